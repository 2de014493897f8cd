// Machine code for loops and guards, and the walk over the IR.
#include "jit/emitter.h"

#include <stdlib.h>

enum { MAX_ALIGNED_LOOP_OPS = 40, PEELED_TURNS = 3 };

// What the end of a loop or an if needs to know about its start.
typedef struct {
  Forward skip;
  Forward early_ends[PEELED_TURNS];
  uint32_t top;
  bool pinned;
  Cache carried; // past an if
  Window window;
  Forward off_tape[2]; // the ways out of a loop with a window, which has to be stored first
} Opened;

typedef struct {
  Emitter *emitter;
  const Op *ops;
  Opened *stack;
  size_t depth;
  Cache *at_handover;             // what each one finds in registers
  Cache when_skipped[MAX_HEIGHT]; // by the height of each open loop
} Walk;

static Condition test_cell(Emitter *emitter, int32_t cell, Relation to_zero) {
  return EMIT(emitter, compare, bf_locate_cell(emitter, cell), to_zero, 0);
}

static Forward emit_skip(Emitter *emitter, const Op *op) {
  if (op->flags & ENTERED)
    return (Forward){0};
  return jump_ahead(emitter, test_cell(emitter, op->cell, IS_EQUAL));
}

static void move_frame(Emitter *emitter, int32_t stride) {
  if (stride == 0)
    return;
  EMIT(emitter, move_frame, stride);
  for (unsigned left = emitter->cache.holding; left; left &= left - 1)
    emitter->cache.cells[__builtin_ctz(left)] -= stride;
}

static size_t handover_stub(const Emitter *emitter, const Op *op) {
  return emitter->out.routines.handovers + (size_t)op->handover * emitter->target->stub_bytes;
}

// The checks that a loop repeats stand at its top, and the others before that.
static void emit_checks(Emitter *emitter, const Op *guard, bool repeated) {
  const Handover handover = handover_of_guard(emitter->tables, guard);
  for (const Check *check = handover.checks; check < handover.checks + handover.check_count;
       check++)
    if (check->on_later_turns == repeated)
      jump_to(emitter, EMIT(emitter, is_off_tape, check), handover_stub(emitter, guard));
}

// The stepper may hand back here, having done anything to the cells.
static void emit_guard(Walk *walk, const Op *guard, bool repeated) {
  Emitter *emitter = walk->emitter;
  if (guard->handover == NO_HANDOVER)
    return;
  emit_checks(emitter, guard, repeated);
  emitter->knows_zero = false;
  emitter->entries[guard->handover] = here(emitter);
  if (emitter->cache.holding)
    walk->at_handover[guard->handover] = emitter->cache;
}

// Gives each handover that expects cells in registers a way in that loads them.
static void emit_entries(const Walk *walk) {
  Emitter *emitter = walk->emitter;
  for (uint32_t number = 0; number < emitter->tables->handover_count; number++) {
    const uint32_t start = here(emitter);
    if (!walk->at_handover[number].holding)
      continue;
    bf_forget_unpinned(emitter);
    bf_restore_cache(emitter, &walk->at_handover[number]);
    jump_to(emitter, ALWAYS, emitter->entries[number]);
    emitter->entries[number] = start;
  }
}

static const Op *emit_guard_after(Walk *walk, const Op *opener, const Op *guard,
                                  const Opened *opened) {
  Emitter *emitter = walk->emitter;
  const bool skips = opener->flags & SKIPS_GUARD;
  if (!skips)
    land(emitter, opened->skip);
  // The body's cells may lie outside this guard's range, so a way in must not load them.
  if (!skips || guard->handover != NO_HANDOVER)
    bf_forget_unpinned(emitter);
  emit_guard(walk, guard, false);
  bf_restore_cache(emitter, opener->kind == OP_IF ? &opened->carried : &(Cache){.holding = 0});
  if (skips)
    land(emitter, opened->skip);
  emitter->knows_zero = true;
  emitter->zero_cell = guard->cell;
  return guard;
}

static void align_if_innermost(Emitter *emitter, const Op *loop, const Op *end) {
  if (end - loop > MAX_ALIGNED_LOOP_OPS)
    return;
  for (const Op *op = loop + 1; op < end; op++)
    if (op->kind == OP_LOOP)
      return;
  emitter->target->pad(&emitter->out.code, -here(emitter) % LOOP_ALIGNMENT);
}

static void start_fixed_loop(Emitter *emitter, Opened *opened, const Op *loop, const Op *end) {
  opened->pinned = bf_pin_cells(emitter, loop, end);
  bf_forget_unpinned(emitter);
  align_if_innermost(emitter, loop, end);
  opened->top = here(emitter);
}

// The first turns of a walk come before its shortcut, so that a short one pays nothing for that.
static void peel_turns(Emitter *emitter, Opened *opened, const Op *loop, const Op *end) {
  for (int turn = 0; turn < PEELED_TURNS; turn++) {
    emit_checks(emitter, loop + 1, true);
    for (const Op *op = loop + 2; op < end; op++)
      bf_emit_assignment(emitter, op);
    move_frame(emitter, end->stride);
    opened->early_ends[turn] = jump_ahead(emitter, test_cell(emitter, end->cell, IS_EQUAL));
  }
}

static void start_turn_in_window(Emitter *emitter, Opened *opened, const Op *guard) {
  const Handover handover = handover_of_guard(emitter->tables, guard);
  for (unsigned i = 0; i < handover.check_count; i++)
    if (handover.checks[i].on_later_turns)
      opened->off_tape[i] = jump_ahead(emitter, EMIT(emitter, is_off_tape, &handover.checks[i]));
  bf_fill_window(emitter, &opened->window);
}

// If the loop's cell is not zero here, then a check has failed.
static void leave_window(Emitter *emitter, const Opened *opened, const Op *loop) {
  land(emitter, opened->off_tape[0]);
  land(emitter, opened->off_tape[1]);
  bf_close_window(emitter, &opened->window);
  if (loop[1].later_turns)
    jump_to(emitter, test_cell(emitter, loop->cell, IS_UNEQUAL), handover_stub(emitter, &loop[1]));
}

// This and the next few return the last operation that they used.
static const Op *start_fenced_loop(Walk *walk, Opened *opened, const Op *loop, const Op *end) {
  Emitter *emitter = walk->emitter;
  const Op *guard = loop + 1;
  emit_checks(emitter, guard, false);
  if (walk_shortcut(loop, emitter->tables)) {
    peel_turns(emitter, opened, loop, end);
    bf_emit_shortcut(emitter, loop);
  }
  bf_forget_unpinned(emitter);
  opened->window = bf_choose_window(emitter, loop, end);
  if (opened->window.count > 0) {
    emit_guard(walk, guard, true);
    bf_open_window(emitter, &opened->window);
  }
  align_if_innermost(emitter, loop, end);
  opened->top = here(emitter);
  if (opened->window.count > 0)
    start_turn_in_window(emitter, opened, guard);
  else
    emit_guard(walk, guard, true);
  return guard;
}

static const Op *emit_opener(Walk *walk, const Op *op) {
  Emitter *emitter = walk->emitter;
  const Op *end = &walk->ops[op->partner];
  Opened *opened = &walk->stack[walk->depth++];
  *opened = (Opened){.pinned = false};
  if (op->kind == OP_IF)
    opened->carried = bf_carry_past_if(emitter, op, end);
  // After a mispredicted branch, the body then need not wait for a load.
  if (op->kind == OP_IF && bf_is_read_soon(op->flags & FENCED ? op + 1 : op, op->cell))
    bf_hold_cell(emitter, op->cell, true);
  opened->skip = emit_skip(emitter, op);
  if (op->height < MAX_HEIGHT)
    walk->when_skipped[op->height] = emitter->cache;
  if (op->flags & HAS_SHORTCUT && !walk_shortcut(op, emitter->tables))
    bf_emit_shortcut(emitter, op);

  if (op->kind == OP_LOOP && op->flags & FENCED)
    return start_fenced_loop(walk, opened, op, end);
  if (op->kind == OP_LOOP)
    start_fixed_loop(emitter, opened, op, end);
  else if (op->flags & FENCED)
    emit_guard(walk, op + 1, false);
  return op->flags & FENCED ? op + 1 : op;
}

static const Op *emit_end(Walk *walk, const Op *end) {
  Emitter *emitter = walk->emitter;
  const Op *opener = &walk->ops[end->partner];
  const Opened opened = walk->stack[--walk->depth];
  if (opened.window.count > 0)
    bf_slide_window(emitter, &opened.window);
  else
    move_frame(emitter, end->stride);
  if (opener->kind == OP_LOOP) {
    if (emitter->stoppable)
      EMIT(emitter, poll, end->cell);
    jump_to(emitter, test_cell(emitter, end->cell, IS_UNEQUAL), opened.top);
  }
  if (opened.window.count > 0)
    leave_window(emitter, &opened, opener);
  if (walk_shortcut(opener, emitter->tables)) {
    for (int turn = 0; turn < PEELED_TURNS; turn++)
      land(emitter, opened.early_ends[turn]);
    bf_forget_unpinned(emitter);
  }
  if (end->flags & FENCED)
    return emit_guard_after(walk, opener, end + 1, &opened);

  if (opened.pinned)
    bf_unpin_cells(emitter, opener, end);
  land(emitter, opened.skip);
  emitter->knows_zero = false;
  if (end->height == MAX_HEIGHT)
    bf_forget_unpinned(emitter);
  else if (!(opener->flags & ENTERED))
    bf_join_caches(&emitter->cache, &walk->when_skipped[end->height]);
  return end;
}

static const Op *emit_scan(Walk *walk, const Op *scan) {
  Emitter *emitter = walk->emitter;
  const Opened opened = {.skip = emit_skip(emitter, scan)};
  bf_forget_unpinned(emitter);
  bf_emit_scan(emitter, scan);
  return emit_guard_after(walk, scan, scan + 1, &opened);
}

static const Op *emit_op(Walk *walk, const Op *op) {
  Emitter *emitter = walk->emitter;
  switch ((OpKind)op->kind) {
  case OP_CONSTANT:
  case OP_LINEAR:
  case OP_PRODUCT:
  case OP_TEST:
    bf_emit_assignment(emitter, op);
    break;
  case OP_LOOKUP:
    return bf_emit_switch(emitter, op);
  case OP_LOOP:
  case OP_IF:
    return emit_opener(walk, op);
  case OP_END:
    return emit_end(walk, op);
  case OP_SCAN:
    return emit_scan(walk, op);
  case OP_GUARD:
    emit_guard(walk, op, false);
    break;
  case OP_STREAK:
    bf_emit_shortcut(emitter, op);
    break;
  case OP_BOUND:
    bf_emit_bound(emitter, op);
    break;
  case OP_READ:
    bf_emit_read(emitter, op->cell);
    break;
  case OP_WRITE:
    EMIT(emitter, write, bf_locate_cell(emitter, op->cell));
    break;
  case OP_LEAVE:
    bf_store_pinned_cells(emitter);
    jump_to(emitter, ALWAYS, handover_stub(emitter, op));
    break;
  }
  return op;
}

bool bf_generate(Emitter *emitter, const OpList *list) {
  Walk walk = {.emitter = emitter,
               .ops = list->ops,
               .stack = calloc(list->depth + 1, sizeof(Opened)),
               .at_handover = calloc(emitter->tables->handover_count, sizeof(Cache))};
  emitter->sweep_gates = calloc(emitter->tables->shortcut_count + 1, sizeof(Forward));
  const bool possible = walk.stack && walk.at_handover && emitter->sweep_gates;
  if (possible) {
    EMIT(emitter, start, emitter->tables->handover_count);
    for (const Op *op = list->ops; op < list->ops + list->count; op++)
      op = emit_op(&walk, op);
    emit_entries(&walk);
    bf_emit_sweep_calls(emitter);
  }
  free(emitter->sweep_gates);
  free(walk.at_handover);
  free(walk.stack);
  return possible && !emitter->out.code.out_of_memory;
}
