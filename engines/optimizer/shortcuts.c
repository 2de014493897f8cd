// Looks for a shortcut at every loop.
#include "optimizer/passes.h"
#include "optimizer/shortcut.h"

#include <stdlib.h>

// Keeps the table small whatever the program; further loops just run as they are.
enum { MAX_SHORTCUTS = 1 << 15 };

static bool adds_constant_to(const Op *op, int32_t cell) {
  return op->kind == OP_CONSTANT && op->flags & ACCUMULATES && op->cell == cell;
}

// Each turn restores the current cell, and offsets the next one so that the target reads as zero.
bool bf_find_seek(const Op *loop, const Op *end, unsigned cell_bytes, Shortcut *found) {
  enum { GUARD = 1, FIRST, SECOND, END };
  if (end != loop + END || !(loop->flags & FENCED) || end->stride == 0 ||
      (unsigned)abs(end->stride) * cell_bytes > MAX_SEEK_BYTES)
    return false;
  const bool in_order = loop[FIRST].cell == loop->cell;
  const Op *here = &loop[in_order ? FIRST : SECOND], *next = &loop[in_order ? SECOND : FIRST];
  if (!adds_constant_to(here, loop->cell) || !adds_constant_to(next, loop->cell + end->stride) ||
      ((here->constant + next->constant) & found->mask) != 0)
    return false;
  const int32_t stride = end->stride * (int32_t)cell_bytes;
  found->low = loop[GUARD].low;
  found->high = loop[GUARD].high;
  found->seek = (Seek){stride, here->constant, bf_search_lanes(stride, cell_bytes)};
  return true;
}

static bool append(OpList *list, const Shortcut *shortcut) {
  const uint32_t count = list->shortcut_count;
  if ((count & (count - 1)) == 0) {
    Shortcut *more = realloc(list->shortcuts, (count ? 2 * count : 1) * sizeof *more);
    if (!more)
      return false;
    list->shortcuts = more;
  }
  list->shortcuts[list->shortcut_count++] = *shortcut;
  return true;
}

bool bf_add_shortcuts(OpList *list, const bf_dialect *dialect) {
  for (Op *op = list->ops; op < list->ops + list->count && list->shortcut_count < MAX_SHORTCUTS;
       op++) {
    if (op->kind != OP_LOOP)
      continue;
    const Op *end = &list->ops[op->partner];
    Shortcut found = {.cell = op->cell, .mask = cell_mask(dialect)};
    found.is_seek = bf_find_seek(op, end, dialect->cell_bits / 8, &found);
    if (!found.is_seek && !bf_find_cycle(op, end, &found))
      continue;
    if (!append(list, &found))
      return false;
    op->flags |= HAS_SHORTCUT;
    op->shortcut = list->shortcut_count - 1;
  }
  return true;
}
