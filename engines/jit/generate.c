// Machine code for loops, guards and I/O.
#include "jit/emitter.h"

#include <stdlib.h>

enum { MOST_PADDING = 12, MAX_ALIGNED_LOOP_OPS = 40, SEEK_TRIAL_TURNS = 3 };

// What the end of a loop or an if needs to know about its start.
typedef struct {
  Forward skip;
  uint32_t top;
  bool pinned;
  Cache carried;
} Opened;

typedef struct {
  Emitter *emitter;
  const Op *ops;
  Opened *stack;
  size_t depth;
  Cache *at_handover;             // what each one finds in registers
  Cache when_skipped[MAX_HEIGHT]; // by the height of each open loop
} Walk;

static void forget_unpinned(Emitter *emitter) {
  emitter->cache.holding = emitter->cache.pinned;
  emitter->knows_zero = false;
}

static void test_cell(Emitter *emitter, int32_t cell) {
  const Operand place = bf_locate_cell(emitter, cell);
  if (place.is_memory)
    bf_x86_alu_immediate(&emitter->code, CMP, emitter->cell_bytes, place, 0);
  else
    bf_x86_test(&emitter->code, emitter->cell_bytes, place, place.reg);
}

static Forward emit_skip(Emitter *emitter, const Op *op) {
  if (op->flags & ENTERED)
    return (Forward){0};
  test_cell(emitter, op->cell);
  return bf_x86_jump_forward(&emitter->code, ZERO, false);
}

static void move_frame(Emitter *emitter, int32_t stride) {
  if (stride == 0)
    return;
  bf_x86_alu_immediate(&emitter->code, ADD, 8, in(FRAME), stride * (int32_t)emitter->cell_bytes);
  for (int slot = 0; slot < CELL_REGISTERS; slot++)
    emitter->cache.cells[slot] -= emitter->cache.holding >> slot & 1 ? stride : 0;
}

static void emit_checks(Emitter *emitter, const Op *guard, unsigned sides) {
  Buffer *code = &emitter->code;
  const size_t stub =
      emitter->routines.handovers + (size_t)emitter->plan->count * HANDOVER_STUB_BYTES;
  for (unsigned side = CHECKS_LOW; side <= CHECKS_HIGH; side *= 2) {
    if (!(sides & side))
      continue;
    const bool low = side == CHECKS_LOW;
    bf_x86_lea(code, 8, RAX, cell_memory(emitter, low ? guard->low : guard->high));
    bf_x86_alu(code, CMP, 8, in(RAX), low ? TAPE_START : TAPE_END);
    bf_x86_jump(code, low ? BELOW : NOT_BELOW, stub);
  }
}

// The stepper may hand back here, having done anything to the cells.
static void emit_guard(Walk *walk, const Op *guard, unsigned sides) {
  Emitter *emitter = walk->emitter;
  if (!(guard->flags & GUARD_CHECKS))
    return;
  emit_checks(emitter, guard, sides);
  emitter->knows_zero = false;
  const uint32_t number = bf_plan_add(emitter->plan, guard, (uint32_t)emitter->code.length);
  if (emitter->cache.holding)
    walk->at_handover[number] = emitter->cache;
}

// Gives each handover that expects cells in registers a way in that loads them.
static void emit_entries(const Walk *walk) {
  Emitter *emitter = walk->emitter;
  for (uint32_t number = 0; number < emitter->plan->count; number++) {
    uint32_t *entry = &emitter->plan->handovers[number].entry;
    const size_t start = emitter->code.length;
    if (!walk->at_handover[number].holding)
      continue;
    forget_unpinned(emitter);
    bf_restore_cache(emitter, &walk->at_handover[number]);
    bf_x86_jump(&emitter->code, ALWAYS, *entry);
    *entry = (uint32_t)start;
  }
}

static const Op *emit_guard_after(Walk *walk, const Op *opener, const Op *guard,
                                  const Opened *opened) {
  Emitter *emitter = walk->emitter;
  const bool skips = opener->flags & SKIPS_GUARD;
  if (!skips) {
    bf_x86_land(&emitter->code, opened->skip);
    forget_unpinned(emitter);
  }
  emit_guard(walk, guard, guard->flags);
  bf_restore_cache(emitter, opener->kind == OP_IF ? &opened->carried : &(Cache){.holding = 0});
  if (skips)
    bf_x86_land(&emitter->code, opened->skip);
  emitter->knows_zero = true;
  emitter->zero_cell = guard->cell;
  return guard;
}

// The call is left out where the loop is about to end anyway.
static void emit_shortcut(Emitter *emitter, const Shortcut *shortcut) {
  Buffer *code = &emitter->code;
  const unsigned size = emitter->cell_bytes;
  Forward too_short[SEEK_TRIAL_TURNS] = {{0}};
  if (shortcut->is_seek) {
    bf_x86_load_immediate(code, RAX, shortcut->seek.target);
    for (int32_t turn = 1; turn <= SEEK_TRIAL_TURNS; turn++) {
      bf_x86_alu(code, CMP, size,
                 at(FRAME, shortcut->cell * (int32_t)size + turn * shortcut->seek.stride), RAX);
      too_short[turn - 1] = bf_x86_jump_forward(code, ZERO, true);
    }
  } else {
    bf_x86_alu_immediate(code, CMP, size, bf_locate_cell(emitter, shortcut->cell),
                         FEWEST_CYCLE_TURNS);
    too_short[0] = bf_x86_jump_forward(code, BELOW, true);
  }
  bf_x86_load_immediate(code, RSI, (uintptr_t)shortcut);
  bf_x86_call(code, emitter->routines.shortcut);
  for (int i = 0; i < SEEK_TRIAL_TURNS; i++)
    bf_x86_land(code, too_short[i]);
  forget_unpinned(emitter);
}

static void align_if_innermost(Buffer *code, const Op *loop, const Op *end) {
  if (end - loop > MAX_ALIGNED_LOOP_OPS)
    return;
  for (const Op *op = loop + 1; op < end; op++)
    if (op->kind == OP_LOOP)
      return;
  const size_t gap = -code->length % LOOP_ALIGNMENT;
  if (gap <= MOST_PADDING)
    bf_x86_pad(code, gap);
}

static void start_fixed_loop(Emitter *emitter, Opened *opened, const Op *loop, const Op *end) {
  opened->pinned = bf_pin_cells(emitter, loop, end);
  forget_unpinned(emitter);
  align_if_innermost(&emitter->code, loop, end);
  opened->top = (uint32_t)emitter->code.length;
}

static void start_fenced_loop(Walk *walk, Opened *opened, const Op *loop, const Op *end) {
  Emitter *emitter = walk->emitter;
  const Op *guard = loop + 1;
  const unsigned every_turn = guard->flags / RECHECKS_LOW;
  emit_checks(emitter, guard, guard->flags & ~every_turn);
  opened->carried = bf_carry_round_loop(emitter, loop, end);
  bf_restore_cache(emitter, &opened->carried);
  emitter->knows_zero = false;
  align_if_innermost(&emitter->code, loop, end);
  opened->top = (uint32_t)emitter->code.length;
  emit_guard(walk, guard, every_turn);
  bf_prepare_carry(emitter, loop, end);
}

// Each of these returns the last operation that it used.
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
  if (op->flags & HAS_SHORTCUT)
    emit_shortcut(emitter, &emitter->plan->shortcuts[op->shortcut]);

  if (op->kind == OP_LOOP && op->flags & FENCED)
    start_fenced_loop(walk, opened, op, end);
  else if (op->kind == OP_LOOP)
    start_fixed_loop(emitter, opened, op, end);
  else if (op->flags & FENCED)
    emit_guard(walk, op + 1, op[1].flags);
  return op->flags & FENCED ? op + 1 : op;
}

static void emit_poll(Emitter *emitter, int32_t cell) {
  Buffer *code = &emitter->code;
  bf_x86_alu_immediate(code, SUB, 4, at(MACHINE, offsetof(Machine, turns_to_poll)), 1);
  const Forward not_yet = bf_x86_jump_forward(code, NOT_ZERO, true);
  bf_x86_lea(code, 8, RCX, cell_memory(emitter, cell));
  bf_x86_call(code, emitter->routines.poll);
  bf_x86_land(code, not_yet);
}

static const Op *emit_end(Walk *walk, const Op *end) {
  Emitter *emitter = walk->emitter;
  const Op *opener = &walk->ops[end->partner];
  const Opened opened = walk->stack[--walk->depth];
  move_frame(emitter, end->stride);
  if (opener->kind == OP_LOOP) {
    if (emitter->stoppable)
      emit_poll(emitter, end->cell);
    if (opened.carried.holding)
      bf_restore_cache(emitter, &opened.carried);
    emitter->carrying = false;
    test_cell(emitter, end->cell);
    bf_x86_jump(&emitter->code, NOT_ZERO, opened.top);
  }
  if (end->flags & FENCED)
    return emit_guard_after(walk, opener, end + 1, &opened);

  if (opened.pinned)
    bf_unpin_cells(emitter, opener, end);
  bf_x86_land(&emitter->code, opened.skip);
  emitter->knows_zero = false;
  if (end->height == MAX_HEIGHT)
    forget_unpinned(emitter);
  else if (!(opener->flags & ENTERED))
    bf_join_caches(&emitter->cache, &walk->when_skipped[end->height]);
  return end;
}

static const Op *emit_scan(Walk *walk, const Op *scan) {
  Emitter *emitter = walk->emitter;
  const Opened opened = {.skip = emit_skip(emitter, scan)};
  forget_unpinned(emitter);
  bf_emit_scan(emitter, scan);
  return emit_guard_after(walk, scan, scan + 1, &opened);
}

static void emit_read(Emitter *emitter, int32_t cell) {
  Buffer *code = &emitter->code;
  const Operand memory = cell_memory(emitter, cell), place = bf_locate_cell(emitter, cell);
  const bool pinned = bf_is_pinned(emitter, cell);
  emitter->knows_zero = false;
  if (pinned) // the end of input may leave the cell as it is
    bf_x86_store(code, emitter->cell_bytes, memory, place.reg);
  bf_x86_lea(code, 8, RCX, memory);
  bf_x86_call(code, emitter->routines.read);
  if (pinned)
    bf_x86_load(code, emitter->cell_bytes, place.reg, memory);
  else
    bf_forget_cell(emitter, cell);
}

static void emit_write(Emitter *emitter, int32_t cell) {
  bf_x86_load(&emitter->code, 1, RAX, bf_locate_cell(emitter, cell));
  bf_x86_call(&emitter->code, emitter->routines.write);
}

static void emit_halt(Emitter *emitter, int32_t cell) {
  bf_x86_lea(&emitter->code, 8, RDX, cell_memory(emitter, cell));
  bf_x86_load_immediate(&emitter->code, RAX, (uint64_t)EXIT_HALTED);
  bf_x86_jump(&emitter->code, ALWAYS, emitter->routines.leave);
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
  case OP_LOOP:
  case OP_IF:
    return emit_opener(walk, op);
  case OP_END:
    return emit_end(walk, op);
  case OP_SCAN:
    return emit_scan(walk, op);
  case OP_GUARD:
    emit_guard(walk, op, op->flags);
    break;
  case OP_READ:
    emit_read(emitter, op->cell);
    break;
  case OP_WRITE:
    emit_write(emitter, op->cell);
    break;
  case OP_HALT:
    emit_halt(emitter, op->cell);
    break;
  }
  return op;
}

bool bf_generate(Emitter *emitter, const OpList *list) {
  Walk walk = {.emitter = emitter,
               .ops = list->ops,
               .stack = calloc(list->depth + 1, sizeof(Opened)),
               .at_handover = calloc(emitter->plan->capacity, sizeof(Cache))};
  const bool possible = walk.stack && walk.at_handover;
  if (possible) {
    bf_emit_routines(emitter);
    for (const Op *op = list->ops; op < list->ops + list->count; op++)
      op = emit_op(&walk, op);
    emit_entries(&walk);
  }
  free(walk.at_handover);
  free(walk.stack);
  return possible && !emitter->code.out_of_memory;
}
