// Faults in solving loops:  [-] a clear   [>>] a scan   [->++<] a multiply loop
// Only those are here that measuring a piece cannot show, since they need a wide cell, an end of
// the tape or a loop that never ends.
#include "model/machine.h"

#include <stdlib.h>

static bool is_wide(const Machine *state) {
  return state->largest > UINT8_MAX;
}

static LoopKind take_for_multiply(Machine *state, const Operation *open, const Operation *close) {
  int64_t offset = 0, step = 0;
  bool has_large_factor = false, laps = false;
  for (const Operation *op = open + 1; op < close; op++) {
    if (!is_move(op) && !is_addition(op))
      return LOOP_PLAIN;
    offset += is_move(op) ? amount_of(op) : 0;
    step += is_addition(op) && offset == 0 ? amount_of(op) : 0;
    has_large_factor |= is_addition(op) && op->count > INT8_MAX;
    laps |=
        state->dialect.tape == BF_TAPE_WRAP && (size_t)llabs(offset) >= state->dialect.tape_size;
  }
  if (offset != 0 || step != -1)
    return LOOP_PLAIN;
  if (laps)
    return has(state, MULTIPLY_IGNORES_RING) ? LOOP_MULTIPLY : LOOP_PLAIN;
  return has(state, MULTIPLY_RUNS_ON_ZERO) ||
                 (has_large_factor && is_wide(state) && has(state, MULTIPLY_FACTOR_8_BIT))
             ? LOOP_MULTIPLY
             : LOOP_PLAIN;
}

LoopKind short_cut_for(Machine *state, const Operation *open, const Operation *close) {
  const Operation *body = open + 1;
  if (body == close)
    return has(state, EMPTY_LOOP_REMOVED) ? LOOP_REMOVED : LOOP_PLAIN;
  if (body + 1 < close)
    return take_for_multiply(state, open, close);
  if (is_move(body))
    return is_wide(state) && has(state, SCAN_TESTS_LOW_BYTE) ? LOOP_SCAN : LOOP_PLAIN;
  const bool clears_wrongly = body->count == 1 ? is_wide(state) && has(state, CLEAR_LOW_BYTE)
                                               : has(state, CLEAR_IGNORES_STEP);
  return is_addition(body) && clears_wrongly ? LOOP_CLEAR : LOOP_PLAIN;
}

static void scan(Machine *state, int64_t stride) {
  while (is_running(state) && *state->tape.cell & UINT8_MAX) {
    move_pointer(state, stride, false);
    if (++state->result->operations > state->world->max_operations)
      halt(state, MODEL_RUNS_ON);
  }
}

// Walks the body once, so that it leaves the tape wherever the loop would.
static void multiply(Machine *state, const Operation *open, const Operation *close) {
  const uint64_t turns = *state->tape.cell;
  if (turns == 0 && !has(state, MULTIPLY_RUNS_ON_ZERO))
    return;
  *state->tape.cell = 0;
  state->result->operations += (uint64_t)(close - open);
  int64_t offset = 0;
  for (const Operation *op = open + 1; op < close && is_running(state); op++) {
    int64_t amount = amount_of(op);
    if (is_move(op)) {
      offset += amount;
      move_pointer(state, amount, false);
      continue;
    }
    if (llabs(amount) > INT8_MAX && has(state, MULTIPLY_FACTOR_8_BIT))
      amount = ((amount - INT8_MIN) & UINT8_MAX) + INT8_MIN;
    if (offset != 0)
      add_to_cell(state, (int64_t)((uint64_t)amount * turns));
  }
}

void take_short_cut(Machine *state, const Operation *open) {
  if (open->loop == LOOP_SCAN)
    scan(state, amount_of(open + 1));
  else if (open->loop == LOOP_MULTIPLY)
    multiply(state, open, &state->ops[open->partner]);
  else if (open->loop == LOOP_CLEAR)
    *state->tape.cell &= open[1].count == 1 ? ~(uint64_t)UINT8_MAX : 0;
}
