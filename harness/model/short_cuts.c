// Runs a loop at once, as the optimizer has taken it.
#include "model/machine.h"

static void scan(Machine *state, int64_t stride) {
  const uint64_t tested = has(state, SCAN_TESTS_LOW_BYTE) ? UINT8_MAX : UINT64_MAX;
  if (has(state, SCAN_SKIPS_FIRST_CELL))
    move_pointer(state, stride, false);
  while (is_running(state) && *state->tape.cell & tested) {
    move_pointer(state, stride, false);
    if (++state->result->operations > state->world->max_operations)
      halt(state, MODEL_RUNS_ON);
  }
}

static void add_product(Machine *state, const Operation *change, uint64_t turns, LoopShape shape) {
  move_pointer(state, change->astray, false);
  if (slips_on(state, MULTIPLY_OVERWRITES, shape))
    *state->tape.cell = 0;
  add_to_cell(state, (int64_t)((uint64_t)amount_of(change) * turns));
  move_pointer(state, -change->astray, false);
}

static void clear(Machine *state, const Operation *close) {
  if (close->count == 0)
    return;
  move_pointer(state, close->astray, false);
  *state->tape.cell &=
      close->loop == LOOP_CLEAR && has(state, CLEAR_LOW_BYTE) ? ~UINT64_C(0xff) : 0;
  move_pointer(state, -close->astray, false);
}

static bool holds_loop(const Operation *open, const Operation *close) {
  while (++open < close)
    if (open->command == '[')
      return true;
  return false;
}

// Walks the body once, so that it leaves the tape wherever the loop would.
static void multiply(Machine *state, const Operation *open) {
  const Operation *close = &state->ops[open->partner];
  const LoopShape shape = open->step > 0 ? SHAPE_COUNTS_UP : SHAPE_COUNTS_DOWN;
  const uint64_t turns = open->step > 0 ? -*state->tape.cell & state->largest
                                        : *state->tape.cell / (uint64_t)-open->step;
  const bool walks = *state->tape.cell != 0 || has(state, MULTIPLY_RUNS_ON_ZERO) ||
                     (holds_loop(open, close) && slips_on(state, INNER_CLEAR_UNGUARDED, shape));
  clear(state, close);
  state->result->operations += (uint64_t)(close - open);
  int64_t offset = 0, targets = 0;
  for (const Operation *op = open + 1; walks && op < close && is_running(state); op++) {
    if (is_move(op)) {
      offset += amount_of(op);
      move_pointer(state, amount_of(op), false);
    } else if (op->command == '.') {
      write_value(state, *state->tape.cell);
    } else if (op->command == '[' && op->partner != NO_PARTNER) {
      *state->tape.cell = 0;
      op = op < &state->ops[op->partner] ? &state->ops[op->partner] : op;
    } else if (is_addition(op) && offset != 0 && !exceeds(state, MULTIPLY_TARGETS_CUT, ++targets)) {
      add_product(state, op, turns, shape);
    }
  }
  if (state->value[MULTIPLY_IGNORES_DRIFT] & POINTER_STAYS)
    move_pointer(state, -offset, false);
}

void take_short_cut(Machine *state, const Operation *open) {
  if (open->loop == LOOP_SCAN)
    scan(state, open->step);
  else if (open->loop == LOOP_MULTIPLY)
    multiply(state, open);
  else if (open->loop == LOOP_CLEAR)
    clear(state, &state->ops[open->partner]);
}
