// Folding, and what one turn of each loop does.
#include "model/model.h"

#include <stdlib.h>

enum { FIRST_ROOM = 64 };

static int64_t larger(int64_t a, int64_t b) {
  return a > b ? a : b;
}

static void add_run(Outline *outline, Statement run) {
  Statement *last = outline->count > 0 ? &outline->items[outline->count - 1] : NULL;
  if (last && last->command == run.command && run.command != '[' && run.command != ']') {
    last->to = run.to;
    last->amount += run.amount;
    outline->count -= last->amount == 0;
  } else {
    outline->items[outline->count++] = run;
  }
}

// A bracket, or as many of one other command as stand in a row. Its amount is 0 at the end.
static Statement run_from(const Bytes *program, size_t at) {
  while (at < program->length && !is_command(program->data[at]))
    at++;
  const char command = bytes_text(program)[at];
  Statement run = {.command = (char)(command == '-'   ? '+'
                                     : command == '<' ? '>'
                                                      : command),
                   .from = at};
  for (; at < program->length; at++) {
    if (program->data[at] == command) {
      run.amount += run.command == command ? 1 : -1;
      run.to = at + 1;
    }
    if (command == '[' || command == ']' ||
        (program->data[at] != command && is_command(program->data[at])))
      break;
  }
  return run;
}

static uint64_t bit_of(int64_t cell) {
  return llabs(cell) < WATCHED_CELLS ? UINT64_C(1) << (cell + WATCHED_CELLS) : 0;
}

static void note_change(Statement *change, Turn *turn, uint64_t *changed) {
  const uint64_t bit = bit_of(change->cell);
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
  uint64_t changed = 0, cleared = 0;
  for (Statement *one = open + 1; one < open + open->span; one += 1 + one->span) {
    one->cell = turn->drift;
    turn->drift += one->command == '>' ? one->amount : 0;
    turn->reach = larger(turn->reach, llabs(turn->drift));
    turn->reads |= one->command == ',';
    turn->writes |= one->command == '.';
    if (one->command == '[')
      *(one->turn.shape == SHAPE_CLEAR && one->cell != 0 ? &turn->clears : &turn->nests) = true;
    turn->sets |= one->command == '+' && cleared & bit_of(one->cell);
    cleared |= one->turn.shape == SHAPE_CLEAR ? bit_of(one->cell) : 0;
    if (one->command == '+')
      note_change(one, turn, &changed);
  }
  turn->shape = shape_of(turn);
}

Outline outline_of(const Bytes *program) {
  size_t room = FIRST_ROOM;
  Outline outline = {reallocate(NULL, room, sizeof(Statement)), 0};
  for (Statement run = run_from(program, 0); run.amount != 0; run = run_from(program, run.to)) {
    if (outline.count == room)
      outline.items = reallocate(outline.items, room *= 2, sizeof run);
    add_run(&outline, run);
  }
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
