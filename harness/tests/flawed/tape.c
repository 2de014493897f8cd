#include "tape.h"

#include "support/alloc.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_SIZE = 1024, GARBAGE = 0x55 };

static void soil(uint64_t *cells, int64_t from, int64_t to) {
  for (; from < to; from++)
    cells[from] = GARBAGE;
}

tape tape_create(const bf_dialect *dialect, flaw active) {
  const bool bounded = dialect->tape == BF_TAPE_WRAP || dialect->tape == BF_TAPE_ERROR;
  tape memory = {.dialect = *dialect,
                 .active = active,
                 .size = bounded ? (int64_t)dialect->tape_size : FIRST_SIZE,
                 .largest = UINT64_MAX >> (64 - dialect->cell_bits)};
  if (active == SHORT_TAPE || active == SHORT_RING)
    memory.size = active == SHORT_TAPE ? 29999 : 4096;
  memory.cells = allocate((size_t)memory.size, sizeof *memory.cells);
  if (active == DIRTY_TAPE)
    soil(memory.cells, FIRST_SIZE, memory.size);
  return memory;
}

// Doubles the tape on the side where the pointer has left it.
static void grow(tape *memory) {
  const int64_t size = memory->size, shift = memory->at < 0 ? size : 0;
  const int64_t slip = shift && memory->active == LEFT_GROWTH_SHIFTS;
  uint64_t *cells = allocate(2 * (size_t)size, sizeof *cells);
  if (memory->active == GROWTH_IS_DIRTY)
    soil(cells, 0, 2 * size);
  if (memory->active != GROWTH_LOSES_CELLS)
    memcpy(cells + shift - slip, memory->cells, (size_t)size * sizeof *cells);
  free(memory->cells);
  memory->cells = cells;
  memory->size += size;
  memory->at += shift;
}

static int64_t wrapped(const tape *memory) {
  const int64_t at = memory->at, size = memory->size;
  if (memory->active == RING_DROPS_OVERSHOOT)
    return at < 0 ? size - 1 : 0;
  if (memory->active == RING_WRAPS_ONCE)
    return at < 0 ? at + size : at - size;
  const int64_t slip = at < 0 && memory->active == RING_ENDS_DISAGREE;
  return ((at - slip) % size + size) % size;
}

static bool is_on_tape(const tape *memory) {
  return memory->at >= 0 && memory->at < memory->size;
}

bool tape_move(tape *memory, int64_t distance) {
  memory->at += distance;
  if (is_on_tape(memory))
    return true;
  if (memory->active == LEFT_END_CLAMPS && memory->at < 0)
    memory->at = 0;
  if (memory->dialect.tape == BF_TAPE_WRAP)
    memory->at = wrapped(memory);
  if (memory->dialect.tape == BF_TAPE_INFINITE ||
      (memory->dialect.tape == BF_TAPE_GROW && memory->at > 0))
    while (!is_on_tape(memory))
      grow(memory);
  return is_on_tape(memory);
}

static uint64_t modulo(int64_t value, int64_t modulus) {
  return (uint64_t)((value % modulus + modulus) % modulus);
}

static uint64_t reduced(const tape *memory, uint64_t sum) {
  const int64_t value = (int64_t)sum;
  switch (memory->active) {
  case WRAPS_AT_255:
    return modulo(value, 255);
  case WRAPS_AT_257:
    return modulo(value, 257);
  case WRAPS_AT_65535:
    return modulo(value, 65535);
  case SATURATES_AT_ZERO:
    return value < 0 ? 0 : sum & memory->largest;
  case SATURATES_AT_TOP:
    return value > 0 && sum > memory->largest ? memory->largest : sum & memory->largest;
  default:
    return sum & memory->largest;
  }
}

void tape_add(tape *memory, uint64_t amount) {
  uint64_t *cell = tape_cell(memory);
  const uint64_t sum = *cell + amount;
  *cell = reduced(memory, sum);
  if (memory->active == CARRIES_INTO_NEIGHBOUR && sum == memory->largest + 1 &&
      memory->at + 1 < memory->size)
    cell[1] = reduced(memory, cell[1] + 1);
}
