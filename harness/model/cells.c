// Faults in the arithmetic of a cell. A run of '+' or '-' acts as its single commands would.
#include "model/machine.h"

static uint64_t modulo(uint64_t value, int64_t amount, int64_t modulus) {
  return (value % (uint64_t)modulus + (uint64_t)(amount % modulus + modulus)) % (uint64_t)modulus;
}

static void carry(Machine *state) {
  uint64_t *cell = state->tape.cell;
  if (cell + 1 < state->tape.cells + state->tape.length)
    cell[1] = (cell[1] + 1) & state->largest;
}

static uint64_t past_an_end(Machine *state, uint64_t wrapped, bool upward) {
  if (has(state, CELL_OVERFLOW_FAILS) &&
      state->value[CELL_OVERFLOW_FAILS] != (upward ? LOW_END : HIGH_END))
    halt(state, MODEL_FAILED);
  if (has(state, upward ? CELL_STICKS_AT_TOP : CELL_STICKS_AT_ZERO))
    return upward ? state->largest : 0;
  if (upward && has(state, CELL_CARRIES))
    carry(state);
  return wrapped;
}

void add_to_cell(Machine *state, int64_t amount) {
  uint64_t *cell = state->tape.cell;
  const bool upward = amount > 0;
  if (*cell > state->largest) // as EOF_BELOW_ZERO leaves it: the first step leads to an end
    *cell = upward ? state->largest : 0;
  const uint64_t before = *cell, sum = before + (uint64_t)amount;
  const bool wraps = upward ? sum < before || sum > state->largest : sum > before;
  if (wraps || sum > INT8_MAX)
    note_trait(state, TRAIT_HIGH_VALUE | (wraps ? TRAIT_WRAP : 0) |
                          (wraps && !upward ? TRAIT_BELOW_ZERO : 0));

  if (has(state, CELL_MODULUS))
    *cell = modulo(before, amount, state->value[CELL_MODULUS]);
  else if (upward && sum >= UINT8_MAX && has(state, PLUS_WRAPS_EARLY))
    *cell = modulo(before < UINT8_MAX ? before : UINT8_MAX - 1, amount, UINT8_MAX);
  else
    *cell = wraps ? past_an_end(state, sum & state->largest, upward) : sum;
}
