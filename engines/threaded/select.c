// Chooses the steps for each operation of the IR.
#include "threaded/code.h"

#include <assert.h>
#include <stdlib.h>

// What the end of a loop or an if needs to know about its start.
typedef struct {
  size_t skip;    // the SKIP slot, if it has one
  Slot repeat;    // for its end: the step that jumps back, with its target and its probe
  bool has_cycle; // which leaves too few turns for its streaks to pay
} Opened;

typedef struct {
  const Tables *tables;
  int32_t cell_bytes;
  bool stoppable;
  Slot *slots;
  size_t count;
  size_t capacity;
  Opened *stack;
  size_t depth;
} Selection;

static Slot *emit(Selection *selection, Step step, int32_t cell) {
  assert(selection->count < selection->capacity);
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
  if (op->kind == OP_LOOKUP)
    return adds ? STEP_LOOKUP : STEP_MASK;
  return op->kind == OP_TEST ? STEP_TEST : STEP_PRODUCT;
}

// Each of these returns the last operation that it used.
static const Op *select_assignment(Selection *selection, const Op *op) {
  Slot *slot = emit(selection, assignment_step(op), op->cell);
  slot->source = op->source * selection->cell_bytes;
  if (op->kind == OP_LOOKUP)
    slot->column = &selection->tables->entries[op->column];
  else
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

static void set_probe(const Selection *selection, Slot *slot, const Op *guard, const Check *check) {
  slot->probe = check->cell * selection->cell_bytes;
  slot->handover = guard->handover;
}

static void emit_probe(Selection *selection, const Op *guard, const Check *check) {
  set_probe(selection, emit(selection, STEP_GUARD, guard->cell), guard, check);
}

static const Op *open_way_in(Selection *selection, const Op *guard) {
  if (guard->handover != NO_HANDOVER)
    selection->tables->handovers[guard->handover].entry = &selection->slots[selection->count];
  return guard;
}

static const Op *select_guard(Selection *selection, const Op *guard) {
  const Handover handover = handover_of_guard(selection->tables, guard);
  for (unsigned i = 0; i < handover.check_count; i++)
    emit_probe(selection, guard, &handover.checks[i]);
  return open_way_in(selection, guard);
}

// The scan itself probes the side that it moves towards.
static const Op *select_scan(Selection *selection, const Op *op) {
  const Step step = op->flags & RECALLS ? STEP_LEAP : STEP_SCAN;
  Slot *slot = emit(selection, selection->stoppable ? STEP_POLLED_SCAN : step, op->cell);
  slot->stride = op->stride * selection->cell_bytes;
  slot->lanes = bf_search_lanes(slot->stride, (unsigned)selection->cell_bytes);
  const Op *guard = &op[1];
  const Handover handover = handover_of_guard(selection->tables, guard);
  assert(handover.check_count > 0);
  for (const Check *check = handover.checks; check < handover.checks + handover.check_count;
       check++)
    if (check->is_low == (op->stride < 0))
      set_probe(selection, slot, guard, check);
    else
      emit_probe(selection, guard, check);
  return open_way_in(selection, guard);
}

static void select_shortcut(Selection *selection, const Op *op) {
  const Shortcut *shortcut = &selection->tables->shortcuts[op->shortcut];
  Slot *slot = emit(selection, STEP_SHORTCUT, op->cell);
  slot->shortcut = shortcut;
  switch (shortcut->kind) {
  case SHORTCUT_SEEK:
  case SHORTCUT_SWEEP:
    slot->source = 1;
    break;
  case SHORTCUT_CYCLE:
  case SHORTCUT_TRIP:
    slot->source = FEWEST_COUNTED_TURNS;
    break;
  case SHORTCUT_STREAK:
    slot->step = STEP_STREAK;
    slot->cell = shortcut->streak.rules[0].cell * selection->cell_bytes;
    break;
  }
}

// REPEAT probes one side. If later turns need both, it goes back to the probe of the other.
static const Op *select_body_guard(Selection *selection, const Op *guard, Slot *repeat) {
  const Handover handover = handover_of_guard(selection->tables, guard);
  const Check *in_loop = NULL;
  repeat->step = STEP_ADVANCE;
  for (const Check *check = handover.checks; check < handover.checks + handover.check_count;
       check++) {
    if (check->on_later_turns && repeat->step == STEP_REPEAT) {
      in_loop = check;
      continue;
    }
    if (check->on_arrival)
      emit_probe(selection, guard, check);
    if (check->on_later_turns) {
      repeat->step = STEP_REPEAT;
      set_probe(selection, repeat, guard, check);
    }
  }
  repeat->target_index = selection->count;
  if (in_loop)
    emit_probe(selection, guard, in_loop);
  return open_way_in(selection, guard);
}

static const Op *select_opener(Selection *selection, const Op *op) {
  Opened *opened = &selection->stack[selection->depth++];
  opened->skip = selection->count;
  opened->has_cycle =
      op->flags & HAS_SHORTCUT && selection->tables->shortcuts[op->shortcut].kind == SHORTCUT_CYCLE;
  if (!(op->flags & ENTERED))
    emit(selection, STEP_SKIP, op->cell);
  // The handlers of whole loops take a walk's shortcut, but a loop with a poll has none of those.
  const Shortcut *walk = selection->stoppable ? NULL : walk_shortcut(op, selection->tables);
  if (op->flags & HAS_SHORTCUT && !walk)
    select_shortcut(selection, op);
  opened->repeat = (Slot){.step = STEP_AGAIN, .target_index = selection->count, .walk = walk};
  return op->flags & FENCED ? select_body_guard(selection, &op[1], &opened->repeat) : op;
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
    slot->walk = opened->repeat.walk;
  } else if (stride != 0) {
    emit(selection, STEP_MOVE, 0)->stride = stride;
  }

  const size_t before_guard = selection->count;
  if (op->flags & FENCED)
    op = select_guard(selection, &op[1]);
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
  case OP_LOOKUP:
    return select_assignment(selection, op);
  case OP_LOOP:
  case OP_IF:
    return select_opener(selection, op);
  case OP_END:
    return select_end(selection, op, &ops[op->partner]);
  case OP_SCAN:
    return select_scan(selection, op);
  case OP_GUARD:
    return select_guard(selection, op);
  case OP_STREAK:
    if (!selection->stack[selection->depth - 1].has_cycle)
      select_shortcut(selection, op);
    break;
  case OP_BOUND:
    emit(selection, op->flags & RECALLS ? STEP_TRIM : STEP_BOUND, op->cell)->stride = op->stride;
    break;
  case OP_READ:
    emit(selection, STEP_READ, op->cell);
    break;
  case OP_WRITE:
    emit(selection, STEP_WRITE, op->cell);
    break;
  case OP_LEAVE:
    emit(selection, STEP_LEAVE, op->cell)->handover = op->handover;
    break;
  }
  return op;
}

// An operation becomes at most one slot, but for three that may take two: a guard that probes both
// sides, a loop with a shortcut, and an end with a poll.
static size_t most_slots(const OpList *list, const Tables *tables, bool stoppable) {
  size_t slots = list->count + tables->shortcut_count + tables->handover_count;
  for (const Op *op = list->ops; stoppable && op < list->ops + list->count; op++)
    slots += op->kind == OP_END;
  return slots;
}

Slot *bf_select_steps(const OpList *list, const Source *target, const Tables *tables,
                      size_t *count) {
  const size_t capacity = most_slots(list, tables, target->stoppable);
  Selection selection = {
      .tables = tables,
      .capacity = capacity,
      .cell_bytes = (int32_t)target->dialect.cell_bits / 8,
      .stoppable = target->stoppable,
      .slots = calloc(capacity, sizeof(Slot)),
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
