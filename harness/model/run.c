// The main loop, and faults in the flow of control.
#include "model/machine.h"

#include <stdlib.h>

typedef struct {
  size_t next;      // the operation to run
  bool loses_first; // of its commands
  int64_t depth;    // of the loops that are running
  int64_t commands; // that have run
} Cursor;

static bool is_true(Machine *state, uint64_t value, int64_t bracket) {
  return value != 0 && !(value > state->largest / 2 && has(state, LOOP_TESTS_POSITIVE) &&
                         state->value[LOOP_TESTS_POSITIVE] & bracket);
}

static void jump_past(Machine *state, Cursor *place, size_t target) {
  state->result->plain_steps += (uint64_t)llabs((int64_t)target - (int64_t)place->next);
  place->next = target + 1;
}

static void meet_lone_bracket(Machine *state, FaultKind lone, bool would_jump) {
  if (state->value[lone] == LONE_IS_FOUND_LATE)
    halt(state, MODEL_UNBALANCED);
  else if (state->value[lone] == LONE_JUMPS_ASTRAY && would_jump)
    halt(state, MODEL_LOST);
}

// Whether the first command after the loop is lost.
static bool overshoots(Machine *state, FaultKind kind, size_t open, size_t close) {
  if (close + 1 >= state->op_count || !has(state, kind))
    return false;
  const int64_t variant = state->value[kind];
  const bool leads = open == 0 && !state->ops[open].after_comment;
  return variant == LOSES_COMMAND ||
         (!state->ops[close + 1].after_comment && (variant == LOSES_BYTE || !leads));
}

static void open_loop(Machine *state, Cursor *place, Operation *op) {
  enum { SIGNED_BYTE_END = 128 };
  const bool enters = is_true(state, *state->tape.cell, AT_OPEN);
  op->entry = state->tape.at;
  if (op->partner == NO_PARTNER) {
    meet_lone_bracket(state, LONE_OPEN, !enters);
  } else if (op->loop != LOOP_PLAIN) {
    jump_past(state, place, op->partner);
    take_short_cut(state, op);
  } else if (enters || has(state, BODY_RUNS_BEFORE_TEST)) {
    if (exceeds(state, RUNNING_DEPTH_LIMIT, ++place->depth))
      halt(state, MODEL_FAILED);
  } else if (state->ops[op->partner].place - op->place == SIGNED_BYTE_END &&
             has(state, SKIP_128_CRASHES)) {
    halt(state, MODEL_CRASHED);
  } else {
    jump_past(state, place, op->partner);
    place->loses_first = overshoots(state, SKIP_OVERSHOOTS, (size_t)(op - state->ops), op->partner);
  }
}

static void close_loop(Machine *state, Cursor *place, const Operation *op) {
  const uint64_t *tested = state->tape.cell;
  if (op->partner == NO_PARTNER) {
    meet_lone_bracket(state, LONE_CLOSE, is_true(state, *tested, AT_CLOSE));
    return;
  }
  const int64_t entry = state->ops[op->partner].entry;
  if (entry != state->tape.at && has(state, LOOP_TESTS_ENTRY_CELL))
    tested = visited_cell(state, entry);
  if (is_true(state, *tested, AT_CLOSE)) {
    jump_past(state, place, op->partner);
    return;
  }
  place->depth -= place->depth > 0;
  place->loses_first = overshoots(state, EXIT_OVERSHOOTS, op->partner, place->next - 1);
}

static void move(Machine *state, Cursor *place, const Operation *op, int64_t count) {
  const Operation *next = place->next < state->op_count ? op + 1 : NULL;
  const bool after_opposite = op > state->ops && is_move(op - 1) && !op->after_comment;
  if (op->command == '<' && count > state->tape.at && clamps_left(state) && next &&
      next->command == '>' && has(state, CLAMP_AFTER_FOLDING)) {
    place->next++;
    count -= next->count;
  }
  move_pointer(state, op->command == '>' ? count : -count, after_opposite);
  if (state->result->end == MODEL_OFF_TAPE && (!next || is_move(next) || next->command == ','))
    note_trait(state, TRAIT_BARE_FAULT);
}

static void do_io(Machine *state, const Operation *op, int64_t count) {
  for (; count > 0 && is_running(state); count--, state->result->operations++) {
    if (op->command == ',')
      read_cell(state);
    else
      write_value(state, *state->tape.cell);
    if (op->command == '.' && has(state, WRITE_CLOBBERS_CELL))
      *state->tape.cell = 1;
  }
}

static void perform(Machine *state, Cursor *place, Operation *op, int64_t count) {
  if (is_move(op))
    move(state, place, op, count);
  else if (is_addition(op))
    add_to_cell(state, op->command == '+' ? count : -count);
  else if (op->command == '[')
    open_loop(state, place, op);
  else if (op->command == ']')
    close_loop(state, place, op);
  else
    do_io(state, op, count);
}

// Most of a diagnosis is spent in this loop.
void run_operations(Machine *state) {
  Cursor place = {0};
  const uint64_t max_operations = state->world->max_operations;
  while (is_running(state) && place.next < state->op_count) {
    Operation *op = &state->ops[place.next++];
    const int64_t count = op->count - place.loses_first;
    place.loses_first = false;
    place.commands += llabs(count);
    if (++state->result->operations > max_operations)
      halt(state, MODEL_RUNS_ON);
    else if (count != 0)
      perform(state, &place, op, count);
    else if (op->command == '[' || op->command == ']')
      halt(state, MODEL_LOST); // what its partner then does depends on how brackets are paired
  }
  state->result->plain_steps += (uint64_t)place.commands;
  halt(state, state->warned ? MODEL_UNBALANCED : MODEL_FINISHED);
}
