// Folding, and what one turn of each loop does.
#include "model/model.h"

#include <stdlib.h>

static int64_t larger(int64_t a, int64_t b) {
  return a > b ? a : b;
}

static void add_command(Outline *outline, char command, size_t at) {
  const int amount = command == '-' || command == '<' ? -1 : 1;
  const char kind = (char)(command == '-' ? '+' : command == '<' ? '>' : command);
  Statement *last = outline->count > 0 ? &outline->items[outline->count - 1] : NULL;
  if (last && last->command == kind && kind != '[' && kind != ']') {
    last->to = at + 1;
    last->amount += amount;
    outline->count -= last->amount == 0;
  } else {
    outline->items[outline->count++] =
        (Statement){.command = kind, .amount = amount, .from = at, .to = at + 1};
  }
}

static void note_change(Statement *change, Turn *turn, uint64_t *changed) {
  const uint64_t bit =
      llabs(change->cell) < WATCHED_CELLS ? UINT64_C(1) << (change->cell + WATCHED_CELLS) : 0;
  change->is_second_change = *changed & bit;
  turn->changes_twice |= change->is_second_change;
  *changed |= bit;
  if (change->cell == 0)
    turn->step += change->amount;
  else
    turn->targets++;
}

static LoopShape shape_of(const Turn *turn) {
  if (turn->reads || turn->writes || turn->clears || turn->nests)
    return SHAPE_OTHER;
  if (turn->drift != 0)
    return turn->step == 0 && turn->targets == 0 ? SHAPE_SCAN : SHAPE_OTHER;
  if (llabs(turn->step) != 1)
    return SHAPE_OTHER;
  return turn->targets == 0 ? SHAPE_CLEAR : turn->step < 0 ? SHAPE_COUNTS_DOWN : SHAPE_COUNTS_UP;
}

static void summarize(Statement *open) {
  Turn *turn = &open->turn;
  uint64_t changed = 0;
  for (Statement *one = open + 1; one < open + open->span; one += 1 + one->span) {
    one->cell = turn->drift;
    turn->drift += one->command == '>' ? one->amount : 0;
    turn->reach = larger(turn->reach, llabs(turn->drift));
    turn->reads |= one->command == ',';
    turn->writes |= one->command == '.';
    if (one->command == '[')
      *(one->turn.shape == SHAPE_CLEAR && one->cell != 0 ? &turn->clears : &turn->nests) = true;
    if (one->command == '+')
      note_change(one, turn, &changed);
  }
  turn->shape = shape_of(turn);
}

static size_t count_runs(const Bytes *program) {
  size_t runs = 0;
  for (size_t at = 0, last = 0; at < program->length; at++) {
    const char byte = program->data[at];
    if (!is_command(byte))
      continue;
    runs += runs == 0 || byte != program->data[last] || byte == '[' || byte == ']';
    last = at;
  }
  return runs;
}

Outline outline_of(const Bytes *program) {
  Outline outline = {allocate(count_runs(program), sizeof(Statement)), 0};
  for (size_t at = 0; at < program->length; at++)
    if (is_command(program->data[at]))
      add_command(&outline, program->data[at], at);
  Statement *innermost = NULL;
  bool is_balanced = true;
  for (Statement *one = outline.items; is_balanced && one < outline.items + outline.count; one++) {
    one->loop = innermost;
    is_balanced = one->command != ']' || innermost;
    if (one->command == '[') {
      innermost = one;
    } else if (one->command == ']' && innermost) {
      innermost->span = (size_t)(one - innermost);
      summarize(innermost);
      innermost = innermost->loop;
    }
  }
  outline.count = is_balanced && !innermost ? outline.count : 0;
  return outline;
}
