// Chooses the steps for each operation of the IR.
#include "threaded/code.h"

#include <stdlib.h>

// What the end of a loop or an if needs to know about its start.
typedef struct {
  size_t skip; // the SKIP slot, if it has one
  Slot repeat; // the step that starts later turns, where they start and what it probes
} Opened;

typedef struct {
  Plan *plan;
  int32_t cell_bytes;
  bool stoppable;
  Slot *slots;
  size_t count;
  Opened *stack;
  size_t depth;
} Selection;

static Slot *emit(Selection *selection, Step step, int32_t cell) {
  Slot *slot = &selection->slots[selection->count++];
  *slot = (Slot){.step = step, .cell = cell * selection->cell_bytes};
  return slot;
}

static Step assignment_step(const Op *op) {
  const bool adds = op->flags & ACCUMULATES;
  if (op->kind == OP_CONSTANT)
    return adds ? STEP_ADD : STEP_SET;
  if (op->kind == OP_LINEAR)
    return adds ? STEP_MULTIPLY : STEP_COPY;
  return op->kind == OP_TEST ? STEP_TEST : STEP_PRODUCT;
}

// Each of these returns the last operation that it used.
static const Op *select_assignment(Selection *selection, const Op *op) {
  Slot *slot = emit(selection, assignment_step(op), op->cell);
  slot->source = op->source * selection->cell_bytes;
  slot->factor = op->factor;
  slot->constant = op->constant;
  slot->other = op->kind == OP_PRODUCT ? op->other * selection->cell_bytes : op->other;
  slot->window = op->window;
  slot->keep = op->flags & ACCUMULATES ? -1 : 0;

  const Op *next = op + 1;
  if (slot->step != STEP_MULTIPLY || !is_set(next) || next->cell != op->source ||
      next->constant > INT32_MAX)
    return op;
  slot->step = STEP_DRAIN;
  slot->other = (int32_t)next->constant;
  return next;
}

static void set_probe(const Selection *selection, Slot *slot, const Op *guard, unsigned side) {
  slot->probe = (side == CHECKS_LOW ? guard->low : guard->high) * selection->cell_bytes;
  slot->handover = selection->plan->count;
}

static void emit_probes(Selection *selection, const Op *guard, unsigned sides) {
  for (unsigned side = CHECKS_LOW; side <= CHECKS_HIGH; side *= 2)
    if (sides & side)
      set_probe(selection, emit(selection, STEP_GUARD, guard->cell), guard, side);
}

// Emits the probes that no other step has taken on, and makes the handover.
static const Op *select_guard(Selection *selection, const Op *guard, unsigned sides) {
  emit_probes(selection, guard, sides);
  if (guard->flags & GUARD_CHECKS)
    bf_plan_add(selection->plan, guard, (uint32_t)selection->count);
  return guard;
}

static const Op *select_scan(Selection *selection, const Op *op) {
  const unsigned ahead = op->stride < 0 ? CHECKS_LOW : CHECKS_HIGH;
  Slot *slot = emit(selection, STEP_SCAN, op->cell);
  slot->stride = op->stride * selection->cell_bytes;
  slot->lanes = bf_search_lanes(slot->stride, (unsigned)selection->cell_bytes);
  set_probe(selection, slot, &op[1], ahead);
  return select_guard(selection, &op[1], op[1].flags & ~ahead);
}

static const Op *select_opener(Selection *selection, const Op *op) {
  Opened *opened = &selection->stack[selection->depth++];
  if (op->flags & HAS_SHORTCUT) {
    Slot *slot = emit(selection, STEP_SHORTCUT, op->cell);
    slot->shortcut = &selection->plan->shortcuts[op->shortcut];
    slot->source = slot->shortcut->is_seek ? 1 : FEWEST_CYCLE_TURNS;
  }
  opened->skip = selection->count;
  if (!(op->flags & ENTERED))
    emit(selection, STEP_SKIP, op->cell);
  opened->repeat = (Slot){.step = STEP_AGAIN, .target_index = selection->count};
  if (!(op->flags & FENCED))
    return op;

  // REPEAT probes one side. If later turns need both, it goes back to the probe of the other.
  const Op *guard = &op[1];
  const unsigned again = guard->flags / RECHECKS_LOW;
  const unsigned in_loop = again == (CHECKS_LOW | CHECKS_HIGH) ? CHECKS_HIGH : 0;
  emit_probes(selection, guard, guard->flags & ~in_loop);
  opened->repeat.target_index = selection->count;
  opened->repeat.step = again ? STEP_REPEAT : STEP_ADVANCE;
  if (again)
    set_probe(selection, &opened->repeat, guard, again & ~in_loop);
  return select_guard(selection, guard, in_loop);
}

static const Op *select_end(Selection *selection, const Op *op, const Op *opener) {
  const Opened *opened = &selection->stack[--selection->depth];
  const int32_t stride = op->stride * selection->cell_bytes;
  if (opener->kind == OP_LOOP) {
    if (selection->stoppable)
      emit(selection, STEP_POLL, op->cell + op->stride);
    Slot *slot = emit(selection, opened->repeat.step, op->cell);
    slot->stride = stride;
    slot->target_index = opened->repeat.target_index;
    slot->probe = opened->repeat.probe;
    slot->handover = opened->repeat.handover;
  } else if (stride != 0) {
    emit(selection, STEP_MOVE, 0)->stride = stride;
  }

  const size_t before_guard = selection->count;
  if (op->flags & FENCED)
    op = select_guard(selection, &op[1], op[1].flags);
  if (!(opener->flags & ENTERED))
    selection->slots[opened->skip].target_index =
        opener->flags & SKIPS_GUARD ? selection->count : before_guard;
  return op;
}

static const Op *select_op(Selection *selection, const Op *ops, const Op *op) {
  switch ((OpKind)op->kind) {
  case OP_CONSTANT:
  case OP_LINEAR:
  case OP_PRODUCT:
  case OP_TEST:
    return select_assignment(selection, op);
  case OP_LOOP:
  case OP_IF:
    return select_opener(selection, op);
  case OP_END:
    return select_end(selection, op, &ops[op->partner]);
  case OP_SCAN:
    return select_scan(selection, op);
  case OP_GUARD:
    return select_guard(selection, op, op->flags);
  case OP_READ:
    emit(selection, STEP_READ, op->cell);
    break;
  case OP_WRITE:
    emit(selection, STEP_WRITE, op->cell);
    break;
  case OP_HALT:
    emit(selection, STEP_HALT, op->cell);
    break;
  }
  return op;
}

// An operation becomes one slot, but for a guard's two probes, a shortcut and a skip, or a poll and
// an end.
static size_t most_slots(const OpList *list, bool stoppable) {
  size_t slots = list->count + list->shortcut_count;
  for (const Op *op = list->ops; op < list->ops + list->count; op++)
    slots +=
        (op->kind == OP_GUARD && op->flags & GUARD_CHECKS) || (op->kind == OP_END && stoppable);
  return slots;
}

Slot *bf_select_steps(const OpList *list, const Source *source, Plan *plan, size_t *count) {
  Selection selection = {
      .plan = plan,
      .cell_bytes = (int32_t)source->dialect.cell_bits / 8,
      .stoppable = source->stoppable,
      .slots = calloc(most_slots(list, source->stoppable), sizeof(Slot)),
      .stack = calloc(list->depth + 1, sizeof(Opened)),
  };
  if (!selection.slots || !selection.stack) {
    free(selection.slots);
    free(selection.stack);
    return NULL;
  }
  for (const Op *op = list->ops; op < list->ops + list->count; op++)
    op = select_op(&selection, list->ops, op);
  free(selection.stack);
  *count = selection.count;
  return selection.slots;
}
