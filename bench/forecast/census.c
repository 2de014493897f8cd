#include "forecast/forecast.h"

#include "support/support.h"
#include "words.h"

#include <assert.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { TAPE_CELLS = 30000 };

// Costs, where one operation of the interpreter counts as 1.
static const double search_cost = 0.5; // of passing one command in search of a matching bracket
static const double scan_cost = 0.1;   // of one turn of a solved scan

// A run of '+', '-', '<' or '>', or one of the other commands.
typedef struct census_step {
  char command;
  Technique solved_by; // of a '['; TECHNIQUE_COUNT if its loop has to run turn by turn
  int length;
  int distance, change;   // of the pointer and of its cell
  size_t partner;         // of a bracket
  size_t commands_before; // in the program
  uint64_t visits;
  uint64_t jumps; // of a bracket
} Step;

// The technique that would solve a loop, or TECHNIQUE_COUNT if none would:
//   [>>] scan     [-] clear     [->++<] multiply     [->+++[->+<]<] nested
// All but a scan must do no I/O, end where they began, and change their own cell by 1 a turn, not
// from within an inner loop.
static Technique classify(const Step *open, const Step *close) {
  if (close == open + 2 && open[1].distance != 0)
    return TECHNIQUE_SCAN_LOOPS;
  int offset = 0, change = 0, depth = 0;
  bool has_loops = false;
  for (const Step *each = open + 1; each < close; each++) {
    const bool opens = each->command == '[';
    if (each->command == '.' || each->command == ',' ||
        (opens &&
         (each->solved_by == TECHNIQUE_COUNT || each->solved_by == TECHNIQUE_SCAN_LOOPS)) ||
        (offset == 0 && (opens || (depth > 0 && each->change != 0))))
      return TECHNIQUE_COUNT;
    has_loops |= opens;
    depth += opens - (each->command == ']');
    change += offset == 0 ? each->change : 0;
    offset += each->distance;
  }
  if (offset != 0 || abs(change) != 1)
    return TECHNIQUE_COUNT;
  return has_loops           ? TECHNIQUE_NESTED_LOOPS
         : close == open + 2 ? TECHNIQUE_CLEAR_LOOPS
                             : TECHNIQUE_MULTIPLY_LOOPS;
}

static Census parse(const char *program) {
  Step *steps = allocate(strlen(program) + 1, sizeof *steps);
  size_t count = 0, commands = 0;
  size_t innermost = 0; // until it is closed, a '[' points to the one around it
  for (; *program; program++) {
    if (!is_command(*program))
      continue;
    if (count > 0 && steps[count - 1].command == *program && strchr("+-<>", *program))
      steps[count - 1].length++;
    else
      steps[count++] = (Step){*program, TECHNIQUE_COUNT, 1, 0, 0, innermost, commands, 0, 0};
    steps[count - 1].distance += (*program == '>') - (*program == '<');
    steps[count - 1].change += (*program == '+') - (*program == '-');
    commands++;
    if (*program == '[') {
      innermost = count - 1;
    } else if (*program == ']') {
      Step *open = &steps[innermost];
      innermost = open->partner;
      open->partner = count - 1;
      open->solved_by = classify(open, &steps[count - 1]);
    }
  }
  return (Census){steps, count};
}

Census take_census(const char *program, const char *input) {
  const Census counts = parse(program);
  uint8_t *tape = allocate(TAPE_CELLS, sizeof *tape);
  uint8_t *cell = tape;
  for (Step *now = counts.steps, *end = now + counts.count; now < end; now++) {
    now->visits++;
    if (now->command == '[' || now->command == ']') {
      if ((now->command == ']') == (*cell != 0)) {
        now->jumps++;
        now = &counts.steps[now->partner];
      }
    } else if (now->command == ',') {
      *cell = (uint8_t)*input++;
    } else {
      assert(now->distance >= tape - cell && now->distance < tape + TAPE_CELLS - cell);
      cell += now->distance;
      *cell = (uint8_t)(*cell + now->change);
    }
  }
  free(tape);
  return counts;
}

void census_free(Census *counts) {
  free(counts->steps);
}

double census_commands(const Census *counts) {
  double sum = 0;
  for (size_t i = 0; i < counts->count; i++)
    sum += (double)counts->steps[i].visits * counts->steps[i].length;
  return sum;
}

// A clear is a multiply loop with no target.
static bool is_solved(const Step *open, const InterpreterModel *model) {
  return open->solved_by != TECHNIQUE_COUNT &&
         (model->has[open->solved_by] ||
          (open->solved_by == TECHNIQUE_CLEAR_LOOPS && model->has[TECHNIQUE_MULTIPLY_LOOPS]));
}

// One operation for the visit, and if the loop is entered, one for each other cell that it changes.
static double solved_cost(const Step *open, const Step *close) {
  if (open->solved_by == TECHNIQUE_SCAN_LOOPS)
    return (double)open->visits + scan_cost * (double)close->visits;
  double targets = -1;
  for (const Step *each = open + 1; each < close; each++)
    targets += each->change != 0;
  return (double)open->visits + targets * (double)(open->visits - open->jumps);
}

static double step_cost(const Census *counts, size_t at, const InterpreterModel *model) {
  const Step *one = &counts->steps[at];
  const bool folds = model->has[TECHNIQUE_FOLDS_RUNS];
  double cost = (double)one->visits * (folds ? 1 : one->length);
  if (one->command == '.' && !model->has[TECHNIQUE_BUFFERED_OUTPUT])
    cost += (double)one->visits * model->write_cost;
  if (one->jumps > 0 && !model->has[TECHNIQUE_JUMP_TABLE]) {
    const size_t here = folds ? at : one->commands_before;
    const size_t there = folds ? one->partner : counts->steps[one->partner].commands_before;
    cost += (double)one->jumps * search_cost * (double)(here < there ? there - here : here - there);
  }
  return cost;
}

double census_operations(const Census *counts, const InterpreterModel *model) {
  const Step *last = &counts->steps[counts->count - 1];
  double sum = (double)last->commands_before + last->length;
  int pending = 0;     // the moves that offsets have put off
  uint64_t passes = 0; // over the last of them
  for (size_t at = 0; at < counts->count; at++) {
    const Step *one = &counts->steps[at];
    const bool needs_pointer = (one->command == '[' || one->command == ']') &&
                               (!is_solved(one, model) || one->solved_by == TECHNIQUE_SCAN_LOOPS);
    sum += needs_pointer && pending != 0 ? (double)passes : 0;
    pending = needs_pointer ? 0 : pending;
    if (is_solved(one, model)) {
      sum += solved_cost(one, &counts->steps[one->partner]);
      at = one->partner;
    } else if (model->has[TECHNIQUE_OFFSETS] && one->distance != 0) {
      pending += one->distance;
      passes = one->visits;
    } else {
      sum += step_cost(counts, at, model);
    }
  }
  return sum;
}
