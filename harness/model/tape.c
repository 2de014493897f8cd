// Faults in the tape and its ends. Only the stretch that a run visits is kept in memory.
#include "model/machine.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_LENGTH = 64, MAX_LENGTH = 1 << 22, GARBAGE = 0x55 };

static bool is_ring(const Machine *state) {
  return state->dialect.tape == BF_TAPE_WRAP && !state->ends_unknown;
}

// The far half of a ring is kept to the left of cell 0, with room for one cell too many.
static int64_t slot_of(const Machine *state, int64_t number) {
  const int64_t size = (int64_t)state->dialect.tape_size;
  return is_ring(state) && number > size / 2 ? number - size - 1 : number;
}

uint64_t *visited_cell(const Machine *state, int64_t number) {
  return &state->tape.cells[slot_of(state, number) - state->tape.first];
}

static void soil(Machine *state, int64_t from_slot, int64_t end_slot) {
  const int64_t lap = is_ring(state) ? (int64_t)state->dialect.tape_size + 1 : 0;
  for (int64_t slot = from_slot; state->active[DIRTY_TAPE] && slot < end_slot; slot++)
    if (slot + (slot < 0 ? lap : 0) >= state->value[DIRTY_TAPE])
      state->tape.cells[slot - state->tape.first] = GARBAGE;
}

void start_tape(Machine *state) {
  ModelTape *tape = &state->tape;
  tape->length = FIRST_LENGTH;
  tape->cell = tape->cells = allocate(FIRST_LENGTH, sizeof *tape->cells);
  soil(state, 0, FIRST_LENGTH);
}

// Doubles the stretch on one side.
static void extend(Machine *state, bool leftward) {
  ModelTape *tape = &state->tape;
  const int64_t length = tape->length, added = tape->first + (leftward ? -length : length);
  uint64_t *cells = allocate(2 * (size_t)length, sizeof *cells);
  memcpy(cells + (leftward ? length : 0), tape->cells, (size_t)length * sizeof *cells);
  free(tape->cells);
  tape->cell = tape->cells = cells;
  tape->first -= leftward ? length : 0;
  tape->length += length;
  state->result->operations += (uint64_t)length / 8;
  soil(state, added, added + length);
}

static void arrive(Machine *state, int64_t number) {
  ModelTape *tape = &state->tape;
  const int64_t slot = slot_of(state, number);
  // One cell more on the right, for a carry to go into.
  while (slot < tape->first || slot + 1 >= tape->first + tape->length) {
    if (tape->length >= MAX_LENGTH) {
      halt(state, MODEL_RUNS_ON);
      return;
    }
    extend(state, slot < tape->first);
  }
  exceeds(state, DIRTY_TAPE, number + 1);
  tape->at = state->result->last_cell = number;
  if (number > state->result->highest_cell)
    state->result->highest_cell = number;
  tape->cell = &tape->cells[slot - tape->first];
}

static int64_t round_the_ring(Machine *state, int64_t number, int64_t size) {
  const int64_t unwrapped = state->tape.unwrapped;
  if (((unwrapped >= size || unwrapped < -size) && has(state, RING_ONLY_LEFTWARD)) ||
      (number < 0 && has(state, RING_ONLY_RIGHTWARD)) ||
      ((number >= 2 * size || number < -size) && has(state, RING_WRAPS_ONCE)))
    halt(state, MODEL_FAILED);
  if ((number < -1 || number > size) && has(state, RING_DROPS_OVERSHOOT))
    number = number < 0 ? -1 : size;
  if (number < 0 && has(state, RING_ENDS_DISAGREE))
    size += size > 1 ? state->value[RING_ENDS_DISAGREE] : 0;
  else if (state->tape.at == size)
    number--; // from the cell too many, one move leads to cell 0
  return (number % size + size) % size;
}

static int64_t past_an_end(Machine *state, int64_t number, int64_t size, bool after_opposite) {
  note_trait(state, TRAIT_TAPE_END);
  if (state->ends_unknown)
    halt(state, MODEL_LOST);
  else if (number < 0 && clamps_left(state))
    return number < -1 && has(state, CLAMP_DROPS_RUN) ? state->tape.at : 0;
  else if (number < 0 && has(state, LEFT_END_CLAMPS))
    return 0;
  else if (number >= size && state->spec->dialect.clamps_right)
    return size - 1;
  else if (is_ring(state))
    return round_the_ring(state, number, size);
  else if (has(state, TAPE_END_IS_SILENT) &&
           (number < 0 || state->value[TAPE_END_IS_SILENT] == EITHER_END))
    halt(state, MODEL_FINISHED);
  else if (!after_opposite || !has(state, MIXED_MOVES_UNCHECKED))
    halt(state, MODEL_OFF_TAPE);
  return number;
}

static int64_t grow(Machine *state, int64_t number) {
  ModelTape *tape = &state->tape;
  if (number >= tape->grown_to && exceeds(state, GROWTH_LOSES_CELLS, number + 1)) {
    memset(tape->cells, 0, (size_t)tape->length * sizeof *tape->cells);
    for (tape->grown_to = state->value[GROWTH_LOSES_CELLS] + !state->value[GROWTH_LOSES_CELLS];
         tape->grown_to <= number;)
      tape->grown_to *= 2;
  }
  if (number >= 0 || tape->grew_left)
    return number;
  tape->grew_left = true;
  note_trait(state, TRAIT_TAPE_END);
  return number - has(state, LEFT_GROWTH_SLIPS);
}

void move_to_new_ground(Machine *state, int64_t distance, bool after_opposite) {
  if (distance == 0)
    return;
  const bf_tape kind = state->dialect.tape;
  const bool bounded = kind == BF_TAPE_WRAP || kind == BF_TAPE_ERROR || state->ends_unknown;
  int64_t number = state->tape.at + distance;
  const int64_t size = bounded ? (int64_t)state->dialect.tape_size : INT64_MAX;
  state->tape.unwrapped += distance;
  if (number >= (int64_t)state->source_length && has(state, CELL_FOR_EACH_BYTE))
    halt(state, MODEL_FAILED);
  if (number >= size || (number < 0 && (bounded || kind != BF_TAPE_INFINITE)))
    number = past_an_end(state, number, size, after_opposite);
  else if (!bounded || state->ends_unknown)
    number = grow(state, number);
  const bool is_plain =
      number == state->tape.at + distance && number < size && slot_of(state, number) == number;
  if (is_running(state))
    arrive(state, number);
  if (is_running(state) && is_plain && number >= state->tape.plain_end)
    state->tape.plain_end = number + 1;
}
