// Machine code for a group of lookups: a jump by the selector's value, to code that has that row's
// constants. Reading the tables would make all that follows wait for the selector, whereas the
// processor runs on past a jump that it can predict.
#include "jit/emitter.h"

#include <assert.h>

static uint64_t entry_of(const Emitter *emitter, const Op *lookup, unsigned row) {
  return emitter->tables->entries[lookup->column + row];
}

// A cell's mask, if it has one, is all ones or none, and comes just before its addition.
static void emit_row(Emitter *emitter, const Op *first, const Op *last, unsigned row) {
  for (const Op *op = first; op < last; op++) {
    const bool sets = op->flags & MASKS && entry_of(emitter, op, row) == 0;
    op += (op->flags & MASKS) != 0;
    bf_change_in_place(emitter, op->cell, !sets, entry_of(emitter, op, row));
  }
  // Within the window, the row tells what the selector is.
  const bool is_known = row < last->window;
  const uint64_t before = is_known ? (uint64_t)last->other + row : 0;
  bf_change_in_place(emitter, last->cell, !is_known,
                     (before + entry_of(emitter, last, row)) & emitter->out.mask);
}

const Op *bf_emit_switch(Emitter *emitter, const Op *first) {
  const Op *last = first;
  while (last[1].kind == OP_LOOKUP)
    last++;
  const unsigned rows = first->window + 1U;
  assert(last->cell == first->source && rows <= MAX_LOOKUP_WINDOW + 1);

  size_t starts[MAX_LOOKUP_WINDOW + 1];
  Forward ends[MAX_LOOKUP_WINDOW + 1];
  Forward past_window;
  const Forward distances =
      EMIT(emitter, dispatch, bf_locate_cell(emitter, first->source), first, &past_window);
  for (unsigned row = 0; row < rows; row++) {
    if (row == first->window)
      land(emitter, past_window);
    starts[row] = here(emitter);
    emit_row(emitter, first, last, row);
    ends[row] = jump_ahead(emitter, ALWAYS);
  }
  land(emitter, distances);
  const size_t table = here(emitter);
  for (unsigned row = 0; row < rows; row++)
    put_number(&emitter->out.code, table - starts[row], 4);
  for (unsigned row = 0; row < rows; row++)
    land(emitter, ends[row]);
  emitter->knows_zero = false;
  return last;
}
