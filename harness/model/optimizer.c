// The passes of a textbook optimizer. Each goes over the outline of the program as a real one
// would, but changes the operations only where a fault makes it go wrong. So the rest still runs
// command by command, where the other faults can act on it and a replay can follow it.
#include "model/machine.h"

#include <stdlib.h>

void optimize(Machine *state, const Bytes *text) {
  const Outline program = outline_of(text);
  solve_loops(state, program);
  put_off_moves(state, program);
  merge_stores(state, program);
  drop_dead_loops(state, program);
  free(program.items);
}

bool slips_on(Machine *state, FaultKind kind, LoopShape shape) {
  return shape <= SHAPE_COUNTS_UP && has(state, kind) && shape <= (state->value[kind] & SHAPE_BITS);
}

Operation *operation_of(const Machine *state, const Statement *one) {
  size_t low = 0;
  for (size_t high = state->op_count - 1; low < high;) {
    const size_t middle = low + (high - low) / 2;
    if (state->ops[middle].last < one->from)
      low = middle + 1;
    else
      high = middle;
  }
  return &state->ops[low];
}

static bool is_part_of(const Machine *state, const Operation *op, const Statement *one) {
  return op < state->ops + state->op_count && op->first < one->to;
}

void change_amount(Machine *state, const Statement *one, int64_t amount) {
  Operation *first = operation_of(state, one);
  for (Operation *op = first; is_part_of(state, op, one); op++)
    op->count = 0;
  first->count = first->command == '-' ? -amount : amount;
}

void lead_astray(Machine *state, const Statement *one, int64_t distance) {
  for (Operation *op = operation_of(state, one); is_part_of(state, op, one); op++)
    op->astray = is_move(op) ? 0 : distance;
}

void give_short_cut(Machine *state, const Statement *open, LoopKind kind, int64_t step) {
  Operation *op = operation_of(state, open);
  op->step = step;
  op->loop = operation_of(state, open + open->span)->loop = kind;
}

void solve_rightly(Machine *state, const Statement *open) {
  const Turn *turn = &open->turn;
  if (operation_of(state, open)->loop != LOOP_PLAIN)
    return;
  if (turn->shape == SHAPE_SCAN)
    give_short_cut(state, open, LOOP_SCAN, turn->drift);
  else
    give_short_cut(state, open, turn->targets > 0 ? LOOP_MULTIPLY : LOOP_CLEAR, turn->step);
}
