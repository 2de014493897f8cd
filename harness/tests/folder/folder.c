// An optimizing interpreter that drops dead code from the end of a program and works out its start
// in advance, with slips that can be switched on. These show only near the ends of a program, so
// they hide in a pack. It has a ring of 65,536 cells of 8 bits, and stores 0 at the end of input.
#include "tests/folder/front.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SLIP(name) name,
enum {
#include "tests/folder/slips.h"
  SLIP_COUNT
};
#undef SLIP

#define SLIP(name) #name,
static const char *const slip_names[SLIP_COUNT + 1] = {
#include "tests/folder/slips.h"
};

static bool has[SLIP_COUNT];

enum {
  CELLS = UINT16_MAX + 1, // so that a uint16_t goes round the ring
  BUDGET = 20000,         // steps at compile time
  LONGEST_DEAD_LOOP = 500 // in tokens, since proving that a loop ends takes quadratic time
};

// ---- Dead code from the end

// The cells whose values may yet be printed, by position.
typedef struct {
  bool at[CELLS];
  bool any;
} Live;

static bool *live_at(Live *live, const Token *token) {
  return &live->at[(uint16_t)token->position];
}

static bool is_silent(const Token *open) {
  int depth = 0;
  for (const Token *now = open + 1; now < partner(open); now++) {
    depth += (now->code == OPEN) - (now->code == CLOSE);
    if (now->code == CLOSE && has[OUTPUT_AFTER_INNER_LOOP_OVERLOOKED])
      break; // taken for the end of this loop
    if (now->code == WRITE && (depth < 2 || !has[DEEP_OUTPUT_OVERLOOKED]))
      return false;
    if (now->code == READ && !has[READ_IN_LOOP_OVERLOOKED])
      return false;
  }
  return true;
}

// An odd step reaches 0 from any value, if nothing else changes the counter.
static bool counts_to_zero(const Token *open) {
  int depth = 0;
  for (const Token *now = open + 1; now < partner(open); now++) {
    depth += (now->code == OPEN) - (now->code == CLOSE);
    if (now->position == open->position && (now->code == READ || (now->code == ADD && depth > 0)))
      return false;
  }
  return step_of(open) % 2 != 0;
}

// A loop that might never end has to stay, and so does one that might move the pointer.
static bool ends_in_place(const Token *open) {
  if (open->value > LONGEST_DEAD_LOOP || !stays_near(open))
    return false;
  for (const Token *now = open; now < partner(open); now++) {
    if (now->code != OPEN)
      continue;
    const bool turns_once = partner(now)[-1].code == CLOSE;
    if (shift_of(now) != 0 || !(turns_once || counts_to_zero(now)))
      return false;
  }
  return true;
}

static bool changes_live_cell(const Token *open, Live *live) {
  for (const Token *now = open + 1; now < partner(open); now++) {
    if (now->code == OPEN && has[INNER_CHANGES_OVERLOOKED])
      now = partner(now);
    if (now->position == open->position && open->value > 2 && has[CLEARED_COUNTER_OVERLOOKED])
      continue; // only the targets are looked at
    if ((now->code == ADD || now->code == READ) && *live_at(live, now))
      return true;
  }
  return false;
}

static void drop(Token *first, const Token *last) {
  for (Token *now = first; now <= last; now++)
    *now = (Token){.code = ADD};
}

// Returns whether it is still known which cells are live before the loop.
static bool sweep_loop(Token *open, Live *live) {
  if (is_scan(open))
    return has[LIVENESS_CROSSES_SCAN];
  if (!ends_in_place(open) || !is_silent(open))
    return false;
  if (!changes_live_cell(open, live)) {
    drop(open, partner(open));
    return true;
  }
  if (!is_arithmetic(open))
    return false;
  if (has[PRODUCT_TAKEN_FOR_STORE])
    for (const Token *now = open + 1; now < partner(open); now++)
      if (now->code == ADD)
        *live_at(live, now) = false;
  const bool is_clear = open->value == 2;
  *live_at(live, open) = !is_clear && !has[COUNTER_NOT_MADE_LIVE];
  return true;
}

static void sweep_statement(Token *now, bool is_last, Live *live) {
  bool *is_live = live_at(live, now);
  if (now->code == WRITE) {
    if (!live->any && !is_last && has[CUT_TAKES_LAST_OUTPUT])
      drop(now, now);
    if (has[ONLY_NEXT_OUTPUT_IS_LIVE])
      memset(live->at, 0, sizeof live->at);
    *is_live = live->any = true;
  } else if (now->code == READ) {
    if (!*is_live && has[UNUSED_READ_DROPPED])
      drop(now, now);
    *is_live = false;
  } else if (now->code == ADD) {
    if (!*is_live)
      drop(now, now);
    if (has[ADD_TAKEN_FOR_STORE])
      *is_live = false;
  }
}

static void drop_dead_code(Program program) {
  static Live live;
  for (Token *now = program.end; now > program.first;) {
    now--;
    if (now->code == CLOSE) {
      now += now->value;
      if (!sweep_loop(now, &live))
        return;
    } else {
      sweep_statement(now, now + 1 == program.end, &live);
    }
  }
}

// ---- Working out the start

typedef struct {
  int cells[CELLS];
  uint16_t pointer, last_used;
  char output[BUDGET];
  size_t printed;
  int steps;
  const Token *statement; // the one outside all loops at which the work stopped
} Known;

static void mark_used(Known *known, uint16_t cell) {
  if (cell > known->last_used)
    known->last_used = cell;
}

static void fold_add(Known *known, int amount) {
  int sum = known->cells[known->pointer] + amount;
  if (sum < 0 && has[SUBTRACTION_STOPS_AT_ZERO])
    sum = 0;
  known->cells[known->pointer] = sum > 0 && has[ADDITION_DOES_NOT_WRAP] ? sum : (uint8_t)sum;
  mark_used(known, known->pointer);
}

static void fold_product(Known *known, int offset, int product) {
  if (has[LEFT_TARGETS_MIRRORED])
    offset = abs(offset);
  const uint16_t target = (uint16_t)(known->pointer + offset);
  int sum = product + (has[PRODUCT_OVERWRITES] ? 0 : known->cells[target]);
  if (has[NEGATIVE_PRODUCT_WRAPS_WRONGLY])
    sum = abs(sum % 256);
  if (sum > UINT8_MAX && has[PRODUCT_SATURATES])
    sum = UINT8_MAX;
  known->cells[target] = (uint8_t)sum;
  if (!has[TARGETS_NOT_COUNTED_AS_USED])
    mark_used(known, target);
}

// Returns false for a loop that has to be followed turn by turn.
static bool fold_multiply(Known *known, const Token *open) {
  if (!is_arithmetic(open) || (shift_of(open) != 0 && !has[UNBALANCED_BODY_MULTIPLIES]))
    return false;
  const int step = step_of(open), counter = (uint8_t)known->cells[known->pointer];
  const int distance = step < 0 || has[UPWARD_COUNT_NOT_NEGATED] ? counter : (uint8_t)-counter;
  if (step == 0 || (distance % step != 0 && !has[REMAINDER_IGNORED]))
    return false;
  const int turns = has[STEP_IGNORED] ? distance : distance / abs(step);
  for (const Token *now = open + 1; now < partner(open); now++)
    if (now->code == ADD && now->position != open->position)
      fold_product(known, now->position - open->position, turns * now->value);
  if (open->value == 2 || !has[COUNTER_NOT_CLEARED])
    known->cells[known->pointer] = 0;
  return true;
}

// Returns false if the budget is spent first.
static bool fold_scan(Known *known, int stride) {
  if (stride < 0 && has[LEFT_SCAN_IGNORES_STRIDE])
    stride = -1;
  if (stride > 0 && has[RIGHT_SCAN_IGNORES_STRIDE])
    stride = 1;
  if (has[SCAN_MOVES_BEFORE_TEST])
    known->pointer = (uint16_t)(known->pointer + stride);
  for (; known->cells[known->pointer] != 0 && known->steps < BUDGET; known->steps++)
    known->pointer = (uint16_t)(known->pointer + stride);
  return known->cells[known->pointer] == 0;
}

// Returns whether that leaves the loop behind.
static bool fold_loop(Known *known, const Token *open) {
  if (is_scan(open))
    return fold_scan(known, open[1].value);
  return known->cells[known->pointer] == 0 || fold_multiply(known, open);
}

// Stops at `end`, at the first read, or when the budget is spent.
static void fold(Known *known, const Token *now, const Token *end) {
  for (int depth = 0;; now++, known->steps++) {
    if (depth == 0)
      known->statement = now;
    if (now == end || now->code == READ || known->steps >= BUDGET)
      return;
    if (now->code == ADD) {
      fold_add(known, now->value);
    } else if (now->code == MOVE) {
      known->pointer = (uint16_t)(known->pointer + now->value);
    } else if (now->code == WRITE) {
      known->output[known->printed++] = (char)known->cells[known->pointer];
    } else if (now->code == OPEN ? fold_loop(known, now) : known->cells[known->pointer] != 0) {
      now = partner(now);
    } else {
      depth += now->code == OPEN ? 1 : -1;
    }
  }
}

// ---- Emitting what is known

typedef struct {
  uint8_t tape[CELLS];
  uint16_t pointer;
  const Token *next;
} Machine;

static void emit_output(const Known *known) {
  size_t length = known->printed;
  if (has[OUTPUT_ENDS_AT_NUL])
    length = strnlen(known->output, length);
  fwrite(known->output, 1, length, stdout);
}

static void emit_tape(const Known *known, Machine *machine) {
  int last = has[TAPE_ENDS_AT_POINTER] ? known->pointer : known->last_used;
  if (has[LAST_CELL_NOT_EMITTED])
    last--;
  for (int i = 0; i <= last; i++) {
    const uint8_t value = (uint8_t)known->cells[i];
    if (value == 0 && has[TAPE_ENDS_AT_ZERO])
      break;
    if (value <= INT8_MAX || !has[HIGH_VALUES_NOT_EMITTED]) // a signed char is tested with > 0
      machine->tape[i] = value;
  }
}

// A loop that cannot be finished is left whole for run time. To undo the turns that were tried, the
// work is done a second time, up to that loop.
static void fold_start(Program program, Machine *machine) {
  static Known tried, kept;
  fold(&tried, program.first, program.end);
  const Token *next = tried.statement;
  fold(&kept, program.first, next);
  if (next < program.end && next->code == OPEN && tried.steps >= BUDGET &&
      has[SPENT_BUDGET_ENDS_LOOP]) {
    kept = tried;
    next = partner(next) + 1;
  } else if (next < program.end && next->code == READ && has[FIRST_READ_SKIPPED]) {
    next++;
  }
  emit_output(has[OUTPUT_NOT_ROLLED_BACK] ? &tried : &kept);
  emit_tape(has[TAPE_NOT_ROLLED_BACK] ? &tried : &kept, machine);
  if (!has[POINTER_NOT_EMITTED])
    machine->pointer = has[POINTER_NOT_ROLLED_BACK] ? tried.pointer : kept.pointer;
  machine->next = next;
}

// ---- Running the rest

static void execute(Machine *machine, const Token *end) {
  uint16_t pointer = machine->pointer;
  for (const Token *now = machine->next; now < end; now++) {
    uint8_t *cell = &machine->tape[pointer];
    if (now->code == ADD)
      *cell = (uint8_t)(*cell + now->value);
    else if (now->code == MOVE)
      pointer = (uint16_t)(pointer + now->value);
    else if (now->code == READ)
      *cell = (uint8_t)read_byte();
    else if (now->code == WRITE)
      putchar(*cell);
    else if ((*cell == 0) == (now->code == OPEN))
      now = partner(now);
  }
}

int main(int argc, char **argv) {
  static Machine machine;
  const Program program = load_program(argc, argv, slip_names, has);
  drop_dead_code(program);
  fold_start(program, &machine);
  execute(&machine, program.end);
  free(program.first);
  return fflush(stdout) != 0;
}
