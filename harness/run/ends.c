// A pack has one start and one end, and an optimizer treats both in ways of its own: it works out
// the start until the first read, and drops what the end does not print. So each case's opening
// also runs in a pack that never reads, and the cases whose ends differ most run alone.
#include "generate/generate.h"
#include "run/run.h"

#include <stdlib.h>
#include <string.h>

// A mark that fewer cases have is not worth one.
enum { FEWEST_WITH_MARK = 5 };
enum { MARK_COUNT = 8, MARK_SLOTS = 1 << 16 };

// The length of the statements before the one that holds the first ','.
static size_t opening_length(const Bytes *program) {
  size_t length = 0, depth = 0;
  for (size_t at = 0; at < program->length && program->data[at] != ','; at++) {
    depth += program->data[at] == '[';
    depth -= program->data[at] == ']';
    length = depth == 0 ? at + 1 : length;
  }
  return length;
}

bool make_opening(const TestCase *test, const Dialect *dialect, TestCase *made) {
  const size_t length = opening_length(&test->program);
  if (length == test->program.length || !memchr(test->program.data, '[', length))
    return false;
  const DefinedBehaviour defined = defined_for_command(dialect);
  Sample opening = {0};
  bytes_append(&opening.program, test->program.data, length);
  show_cells(&opening, &defined);
  const bool ok = sample_to_case(&opening, &defined, made);
  sample_free(&opening);
  if (!ok)
    return false;
  made->place = copy_text(test->place);
  made->about = copy_text("The case up to its first read, with the cells printed.");
  made->is_generated = made->shares_run = true;
  return true;
}

// A number for the kinds of the first `count` runs of one command, from `at` in one direction.
// Moves count only with `keeps_moves`.
static uint64_t spell(const Bytes *program, size_t at, int direction, int count, bool keeps_moves) {
  uint64_t word = 0;
  for (char last = '\0'; at < program->length && count > 0; at += (size_t)direction) {
    const char command = program->data[at];
    if ((command == last && command != '[' && command != ']') ||
        (!keeps_moves && (command == '<' || command == '>')))
      continue;
    word = word << 8 | (uint64_t)(keeps_moves || command != '-' ? command : '+');
    last = command;
    count--;
  }
  return word;
}

// What an optimizer has worked out when it meets the first read, and has to hand over.
static uint64_t describe_handover(const Bytes *program, size_t read) {
  enum { STEPS = 2000, CELLS = 256 };
  const Sample opening = {.program = {program->data, opening_length(program), 0}};
  Trace path = trace_sample(&opening, &(bf_dialect){8, BF_EOF_ZERO, BF_TAPE_WRAP, CELLS}, STEPS);
  const char *loop = program->data + opening.program.length;
  const size_t inside = read - opening.program.length;
  const bool facts[] = {path.pointer == 0,
                        trace_cell(&path, path.pointer) != 0,
                        path.first_changed<path.pointer, path.last_changed> path.pointer,
                        path.largest_value > INT8_MAX,
                        path.repeats > 0,
                        memchr(program->data, '.', opening.program.length),
                        inside > 0,
                        memchr(loop, '.', inside)};
  trace_free(&path);
  uint64_t word = 0;
  for (size_t i = 0; i < COUNT_OF(facts); i++)
    word = word << 1 | facts[i];
  return word;
}

// For the last '.' that is in a loop, how deep that is; and whether any follows it.
static uint64_t describe_last_output(const Bytes *program) {
  uint64_t depth = 0, last_depth = 0, last_inner_depth = 0;
  for (size_t at = 0; at < program->length; at++) {
    depth += program->data[at] == '[';
    depth -= program->data[at] == ']';
    if (program->data[at] == '.') {
      last_depth = depth;
      last_inner_depth = depth > 0 ? depth : last_inner_depth;
    }
  }
  return last_depth << 8 | last_inner_depth;
}

typedef struct {
  uint16_t slots[MARK_COUNT];
} Marks;

static Marks marks_of(const Bytes *program) {
  const size_t read = strcspn(bytes_text(program), ","), last = program->length - 1;
  const uint64_t words[MARK_COUNT] = {
      spell(program, 0, 1, 2, true),      spell(program, 0, 1, 3, false),
      spell(program, read, -1, 3, true),  spell(program, read, -1, 4, false),
      describe_handover(program, read),   spell(program, last, -1, 2, true),
      spell(program, last, -1, 4, false), describe_last_output(program)};
  Marks made;
  for (size_t i = 0; i < MARK_COUNT; i++)
    made.slots[i] = (uint16_t)random_scramble(random_scramble(words[i]) + i);
  return made;
}

// Each time, takes the member with the most marks that no lone one has yet.
void choose_lone_members(Member *members, size_t count) {
  Marks *marks = allocate(count, sizeof *marks);
  size_t *holders = allocate(MARK_SLOTS, sizeof *holders);
  for (size_t i = 0; i < count; i++) {
    marks[i] = marks_of(&members[i].origin->program);
    for (size_t j = 0; j < MARK_COUNT; j++)
      holders[marks[i].slots[j]]++;
  }
  for (size_t chosen = 0; chosen < MOST_LONE; chosen++) {
    size_t best = 0, most_new = 0;
    for (size_t i = 0; i < count; i++) {
      size_t fresh = 0;
      for (size_t j = 0; j < MARK_COUNT; j++)
        fresh += holders[marks[i].slots[j]] >= FEWEST_WITH_MARK;
      if (fresh > most_new) {
        best = i;
        most_new = fresh;
      }
    }
    if (most_new == 0)
      break;
    members[best].may_join = false;
    for (size_t j = 0; j < MARK_COUNT; j++)
      holders[marks[best].slots[j]] = 0;
  }
  free(holders);
  free(marks);
}
