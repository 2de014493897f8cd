#include "optimizer/shortcut.h"

#include <stdlib.h>

void bf_tables_free(Tables *tables) {
  for (uint32_t number = 0; number < tables->shortcut_count; number++)
    if (tables->shortcuts[number].kind == SHORTCUT_TRIP)
      free(tables->shortcuts[number].trip.legs);
  free(tables->handovers);
  free(tables->shortcuts);
  free(tables->entries);
}

bool bf_ops_reserve(OpList *list, size_t count) {
  if (count <= list->capacity)
    return true;
  const size_t capacity = count + count / 2;
  const bool possible = !list->out_of_memory && capacity <= SIZE_MAX / sizeof(Op);
  Op *ops = possible ? realloc(list->ops, capacity * sizeof(Op)) : NULL;
  if (!ops) {
    list->out_of_memory = true;
    return false;
  }
  list->ops = ops;
  list->capacity = capacity;
  return true;
}

void bf_ops_append_all(OpList *list, const Op *ops, size_t count) {
  for (size_t i = 0; i < count; i++)
    ops_append(list, ops[i]);
}

void bf_ops_link(OpList *list) {
  // Until it is closed, an opener points to the one around it. Index 0 is never an opener.
  uint32_t innermost = 0;
  size_t depth = list->depth = 0;
  for (uint32_t at = 0; at < list->count; at++) {
    Op *op = &list->ops[at];
    if (is_opener(op)) {
      op->partner = innermost;
      op->height = op->flags & FENCED ? MAX_HEIGHT : 0;
      innermost = at;
      list->depth += ++depth > list->depth;
    } else if (op->kind == OP_END) {
      Op *opener = &list->ops[innermost];
      depth--;
      op->partner = innermost;
      op->height = opener->height;
      innermost = opener->partner;
      opener->partner = at;
      Op *outer = &list->ops[innermost];
      if (innermost != 0 && outer->height <= op->height)
        outer->height = op->height < MAX_HEIGHT ? op->height + 1 : MAX_HEIGHT;
    }
  }
}
