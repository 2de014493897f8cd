// Machine code for whatever changes a cell: assignments and ','.
#include "jit/emitter.h"

static Reg load_source(Emitter *emitter, const Op *op, int32_t cell, Reg scratch) {
  const Operand place = bf_locate_cell(emitter, cell);
  if (!place.is_memory)
    return place.reg;
  if (scratch == TERM && cell != op->cell && bf_is_read_soon(op, cell))
    return bf_hold_cell(emitter, cell, true);
  EMIT(emitter, load, scratch, place);
  return scratch;
}

// The whole right-hand side.
static Value emit_value(Emitter *emitter, const Op *op) {
  const uint64_t mask = emitter->out.mask;
  Reg source = load_source(emitter, op, op->source, TERM);
  if (op->kind == OP_PRODUCT) {
    EMIT(emitter, multiply, source, load_source(emitter, op, op->other, SPARE));
    source = TERM;
  }
  Value value = op->kind == OP_TEST
                    ? EMIT(emitter, test_window, source, op)
                    : EMIT(emitter, scale, TERM, source, signed_value(op->factor, mask));
  value.constant = signed_value((uint64_t)value.constant + op->constant, mask);
  return value;
}

static void assign_in_memory(Emitter *emitter, const Op *op, Value value) {
  const bool adds = op->flags & ACCUMULATES;
  if (value.constant != 0 || (value.negated && !adds)) {
    EMIT(emitter, move_value, TERM, value);
    value = (Value){.reg = TERM};
  }
  if (adds)
    EMIT(emitter, add, in_memory(op->cell), value.reg, value.negated);
  else
    EMIT(emitter, store, op->cell, value.reg);
}

static void assign_in_register(Emitter *emitter, const Op *op, Value value) {
  const Reg target = bf_hold_cell(emitter, op->cell, op->flags & ACCUMULATES);
  if (op->flags & ACCUMULATES) {
    EMIT(emitter, add, in_register(target), value.reg, value.negated);
    EMIT(emitter, add_constant, in_register(target), value.constant);
  } else {
    EMIT(emitter, move_value, target, value);
  }
  // A sum of several terms is stored once.
  if (!(is_assignment(op + 1) && op[1].kind != OP_LOOKUP && op[1].cell == op->cell))
    bf_commit_cell(emitter, op->cell, target);
}

void bf_change_in_place(Emitter *emitter, int32_t cell, bool adds, uint64_t constant) {
  const Operand place = bf_locate_cell(emitter, cell);
  if (adds && constant == 0)
    return;
  if (adds)
    EMIT(emitter, add_constant, place, signed_value(constant, emitter->out.mask));
  else
    EMIT(emitter, set, place, constant);
  if (!place.is_memory)
    bf_commit_cell(emitter, cell, place.reg);
}

static void set_constant(Emitter *emitter, const Op *op) {
  if (op->constant == 0) {
    emitter->knows_zero = true;
    emitter->zero_cell = op->cell;
  }
  if (!bf_is_pinned(emitter, op->cell))
    bf_forget_cell(emitter, op->cell);
  bf_change_in_place(emitter, op->cell, false, op->constant);
}

static bool wants_register(Emitter *emitter, const Op *op) {
  return !bf_locate_cell(emitter, op->cell).is_memory || bf_is_read_soon(op, op->cell);
}

void bf_emit_assignment(Emitter *emitter, const Op *op) {
  emitter->knows_zero &= emitter->zero_cell != op->cell;
  if (is_set(op)) {
    set_constant(emitter, op);
  } else if (op->kind == OP_CONSTANT) {
    if (wants_register(emitter, op))
      bf_hold_cell(emitter, op->cell, true);
    bf_change_in_place(emitter, op->cell, true, op->constant);
  } else {
    const Value value = emit_value(emitter, op);
    (wants_register(emitter, op) ? assign_in_register : assign_in_memory)(emitter, op, value);
  }
}

void bf_emit_read(Emitter *emitter, int32_t cell) {
  const Operand place = bf_locate_cell(emitter, cell);
  const bool pinned = bf_is_pinned(emitter, cell);
  emitter->knows_zero = false;
  if (pinned) // the end of input may leave the cell as it is
    EMIT(emitter, store, cell, place.reg);
  EMIT(emitter, read, cell);
  if (pinned)
    EMIT(emitter, load, place.reg, in_memory(cell));
  else
    bf_forget_cell(emitter, cell);
}
