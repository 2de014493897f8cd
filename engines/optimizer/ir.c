#include "optimizer/ir.h"

#include <stdlib.h>

enum { FIRST_CAPACITY = 256 };

bool bf_ops_grow(OpList *list) {
  const size_t capacity = list->capacity ? list->capacity * 2 : FIRST_CAPACITY;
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
  for (uint32_t at = 0; at < list->count; at++) {
    Op *op = &list->ops[at];
    if (is_opener(op)) {
      op->partner = innermost;
      op->height = op->flags & FENCED ? MAX_HEIGHT : 0;
      innermost = at;
    } else if (op->kind == OP_END) {
      Op *opener = &list->ops[innermost];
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
