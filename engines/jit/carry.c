// Keeps chains of arithmetic in registers across branches and from turn to turn.
#include "jit/emitter.h"

#include <stdlib.h>

enum { LOOKAHEAD = 12, MAX_CARRIED = 2 };

static bool assignment_reads(const Op *op, int32_t cell) {
  return is_assignment(op) && ((op->flags & (ACCUMULATES | MASKS) && op->cell == cell) ||
                               (op->kind != OP_CONSTANT && op->source == cell) ||
                               (op->kind == OP_PRODUCT && op->other == cell));
}

bool bf_is_read_soon(const Op *op, int32_t cell) {
  for (const Op *next = op + 1; next <= op + LOOKAHEAD; next++) {
    if (!is_assignment(next))
      return next->cell + (next->kind == OP_END ? next->stride : 0) == cell &&
             next->kind != OP_READ;
    if (assignment_reads(next, cell) || next->cell == cell)
      return assignment_reads(next, cell);
  }
  return false;
}

static void carry(Emitter *emitter, Cache *carried, int32_t cell) {
  for (int slot = 0; slot < MAX_CELL_REGISTERS; slot++) {
    if (emitter->cache.holding >> slot & 1 && emitter->cache.cells[slot] == cell) {
      carried->holding |= 1U << slot;
      carried->cells[slot] = cell;
    }
  }
}

Cache bf_carry_past_if(Emitter *emitter, const Op *opener, const Op *end) {
  Cache carried = {.holding = 0};
  const int32_t cell = emitter->zero_cell;
  // Where the skip lands before the guard, the stepper may arrive there too.
  if (!(opener->flags & FENCED) || !(opener->flags & SKIPS_GUARD) || !emitter->knows_zero ||
      !bf_is_read_soon(end + 1, cell))
    return carried;
  EMIT(emitter, set, in_register(bf_hold_cell(emitter, cell, false)), 0);
  carry(emitter, &carried, cell);
  return carried;
}

// The cells that a one-region body computes at its far end and reads at its near end.
static unsigned find_handed_on(const Op *loop, const Op *end, int32_t cells[MAX_CARRIED]) {
  const Op *first = loop + 2;
  unsigned count = 0;
  if (end - first > LOOKAHEAD || end->stride == 0)
    return 0;
  for (const Op *op = first; op < end; op++)
    if (op->kind == OP_GUARD || op->kind == OP_LOOP)
      return 0;
  for (const Op *op = first; op < end && count < MAX_CARRIED; op++) {
    const int32_t cell = op->cell - end->stride;
    // The first load comes before the guard, so it must land within the margin.
    if (!is_assignment(op) || abs(cell - loop->cell) > MAX_SCAN_BYTES / 8 ||
        (count > 0 && cells[0] == cell))
      continue;
    for (const Op *reader = first; reader < end; reader++) {
      if (assignment_reads(reader, cell)) {
        cells[count++] = cell;
        break;
      }
    }
  }
  return count;
}

Cache bf_carry_round_loop(Emitter *emitter, const Op *loop, const Op *end) {
  Cache carried = {.holding = 0};
  int32_t cells[MAX_CARRIED];
  for (unsigned i = find_handed_on(loop, end, cells); i-- > 0;) {
    bf_hold_cell(emitter, cells[i], true);
    carry(emitter, &carried, cells[i]);
  }
  return carried;
}

void bf_prepare_carry(Emitter *emitter, const Op *loop, const Op *end) {
  int32_t cells[MAX_CARRIED];
  for (unsigned i = find_handed_on(loop, end, cells); i-- > 0;) {
    bf_hold_cell(emitter, cells[i] + end->stride, true);
    emitter->carrying = true;
  }
}
