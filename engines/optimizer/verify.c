// The rules that the IR obeys between any two passes. They are checked in tests, and whenever a
// program is written out rather than run (see bf_optimize_source).
#include "optimizer/passes.h"

#include <stdlib.h>

static unsigned allowed_flags(OpKind kind) {
  static const unsigned flags[OP_LEAVE + 1] = {
      [OP_CONSTANT] = ACCUMULATES,
      [OP_LINEAR] = ACCUMULATES,
      [OP_PRODUCT] = ACCUMULATES,
      [OP_TEST] = ACCUMULATES,
      [OP_LOOKUP] = ACCUMULATES | MASKS,
      [OP_LOOP] = FENCED | ENTERED | SKIPS_GUARD | HAS_SHORTCUT,
      [OP_IF] = FENCED | ENTERED | SKIPS_GUARD,
      [OP_END] = FENCED,
      [OP_SCAN] = ENTERED | SKIPS_GUARD | RECALLS,
      [OP_BOUND] = RECALLS,
  };
  return flags[kind];
}

static bool covers(const Op *guard, int32_t cell) {
  return cell >= guard->low && cell <= guard->high;
}

static const char *check_assignment(const Op *op, const Op *guard, uint64_t mask) {
  if (op->constant > mask || (op->kind != OP_LOOKUP && op->factor > mask))
    return "a number is wider than a cell";
  if ((op->kind != OP_CONSTANT && !covers(guard, op->source)) ||
      (op->kind == OP_PRODUCT && !covers(guard, op->other)))
    return "a source is outside its guard";
  if (op->kind == OP_TEST && (op->window == 0 || op->window > MAX_WINDOW))
    return "a test has a bad window";
  return NULL;
}

// The final leave ends the list, so there is always a next operation to look at.
static const char *check_fence(const Op *op) {
  if (op->kind != OP_SCAN && !(op->flags & FENCED))
    return op->kind == OP_END && op->stride != 0 ? "the frame moves with no fence" : NULL;
  if (op[1].kind != OP_GUARD || op[1].cell != op->cell ||
      op[1].place != (is_opener(op) ? IN_LOOP : AFTER_LOOP))
    return "a fence lacks its guard";
  return op->kind == OP_SCAN && op->stride == 0 ? "a scan stands still" : NULL;
}

static const char *check_op(const Op *op, const Op *guard, uint64_t mask) {
  if (op->kind > OP_LEAVE || op->flags & ~allowed_flags(op->kind))
    return "an operation has a wrong kind or flag";
  // The last moves of a fenced loop may lead into the margin, and a bound is only an address.
  if (!covers(guard, op->cell) && op->kind != OP_BOUND &&
      !(op->kind == OP_END && op->flags & FENCED))
    return "a cell is outside its guard";
  return is_assignment(op) ? check_assignment(op, guard, mask) : check_fence(op);
}

static const char *check_nesting(const OpList *list, const Op **open) {
  size_t depth = 0;
  for (const Op *op = list->ops; op < list->ops + list->count; op++) {
    if (op->kind == OP_GUARD && depth > 0 && !(open[depth - 1]->flags & FENCED))
      return "a guard is in a loop with fixed offsets";
    if (is_opener(op))
      open[depth++] = op;
    if (op->kind != OP_END)
      continue;
    if (depth == 0)
      return "an end has no opener";
    const Op *opener = open[--depth];
    if (opener->cell != op->cell || (opener->flags ^ op->flags) & FENCED)
      return "an end does not match its opener";
  }
  return depth == 0 ? NULL : "an opener has no end";
}

const char *bf_verify(const OpList *list, uint64_t mask) {
  if (list->count < 2 || list->ops[0].kind != OP_GUARD ||
      list->ops[list->count - 1].kind != OP_LEAVE)
    return "the code does not start with a guard and end with a leave";
  const char *broken = NULL;
  const Op *guard = list->ops;
  for (const Op *op = list->ops; !broken && op < list->ops + list->count; op++) {
    guard = op->kind == OP_GUARD ? op : guard;
    broken = check_op(op, guard, mask);
  }
  const Op **open = broken ? NULL : calloc(list->count, sizeof(const Op *));
  if (open)
    broken = check_nesting(list, open);
  free(open);
  return broken;
}
