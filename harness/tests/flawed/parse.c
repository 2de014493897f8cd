#include "parse.h"

#include "support/alloc.h"

#include <stdlib.h>

static int64_t signed_bits(int64_t value, int bits) {
  const int64_t half = (int64_t)1 << (bits - 1);
  return ((value + half) & (2 * half - 1)) - half;
}

// Opposite moves stay apart, because the first may leave the tape.
static bool folds(const operation *last, op_kind kind, int amount, flaw active) {
  return last->kind == kind &&
         (kind == OP_ADD || (kind == OP_MOVE && (last->amount > 0) == (amount > 0)) ||
          (kind == OP_READ && active == FOLDS_READS) ||
          (kind == OP_WRITE && active == FOLDS_WRITES));
}

static void emit(program *code, op_kind kind, int amount, flaw active) {
  operation *last = code->count > 0 ? &code->ops[code->count - 1] : NULL;
  if (!last || !folds(last, kind, amount, active))
    *APPEND(code->ops, code->count) = (operation){.kind = kind, .amount = amount};
  else
    last->amount += active == FOLD_IGNORES_SIGN && last->amount > 0 ? 1 : amount;
}

static void fold(const bytes *source, flaw active, program *code) {
  for (size_t i = 0; i < source->length; i++) {
    const char byte = source->data[i];
    if (byte == '+' || byte == '-')
      emit(code, OP_ADD, byte == '+' ? 1 : -1, active);
    else if (byte == '>' || byte == '<')
      emit(code, OP_MOVE, byte == '>' ? 1 : -1, active);
    else if (byte == ',' || byte == '.')
      emit(code, byte == ',' ? OP_READ : OP_WRITE, 0, active);
    else if (byte == '[' || byte == ']')
      emit(code, byte == '[' ? OP_OPEN : OP_CLOSE, 0, active);
    else if (active == FOLD_COUNTS_COMMENTS && byte == ' ' && i > 0 && source->data[i - 1] == '+')
      emit(code, OP_ADD, 1, active);
  }
}

static int64_t stored_amount(const operation *op, flaw active) {
  const bool adds = op->kind == OP_ADD;
  if (adds ? active == ADD_COUNT_8_BITS : active == MOVE_128_TURNS_BACK && op->amount == 128)
    return signed_bits(op->amount, 8);
  if (active == (adds ? ADD_COUNT_16_BITS : MOVE_COUNT_16_BITS))
    return signed_bits(op->amount, 16);
  return !adds && active == MOVE_COUNT_8_BITS ? op->amount % 256 : op->amount;
}

static size_t nearest(const program *code, size_t from, op_kind kind) {
  while (code->ops[from].kind != kind)
    from = kind == OP_CLOSE ? from + 1 : from - 1;
  return from;
}

static void pair(program *code, size_t open, size_t close, flaw active) {
  const size_t length = active == JUMP_16_BITS ? (uint16_t)(close - open) : close - open;
  code->ops[open].partner =
      active == SKIP_STOPS_AT_FIRST_CLOSE ? nearest(code, open, OP_CLOSE) : open + length;
  code->ops[close].partner =
      active == BACK_STOPS_AT_FIRST_OPEN ? nearest(code, close, OP_OPEN) : close - length;
  if (active == JUMP_128_TURNS_BACK && length == 128)
    code->ops[open].partner = open - length;
}

static bool overflows_table(flaw active, size_t depth, size_t loops) {
  return (active == DEPTH_LIMIT_256 && depth > 256) ||
         (active == DEPTH_LIMIT_4096 && depth > 4096) || (active == LOOP_LIMIT && loops > 16384);
}

static const char *match_brackets(program *code, flaw active) {
  size_t *open = allocate(code->count + 1, sizeof *open);
  size_t depth = 0, loops = 0;
  const char *refusal = NULL;
  for (size_t i = 0; i < code->count && !refusal; i++) {
    operation *op = &code->ops[i];
    if (op->kind == OP_OPEN) {
      open[depth++] = i;
      refusal = overflows_table(active, depth, ++loops) ? "too many loops" : NULL;
    } else if (op->kind == OP_CLOSE && depth > 0) {
      pair(code, open[--depth], i, active);
    } else if (op->kind == OP_CLOSE) {
      op->kind = OP_ADD;
      refusal = active == ACCEPTS_LONE_CLOSE ? NULL : "unmatched ']'";
    }
  }
  while (depth > 0 && active == ACCEPTS_LONE_OPEN) {
    emit(code, OP_CLOSE, 0, active);
    pair(code, open[--depth], code->count - 1, active);
  }
  free(open);
  return refusal || depth == 0 ? refusal : "unmatched '['";
}

const char *parse(const bytes *source, flaw active, program *code) {
  fold(source, active, code);
  for (size_t i = 0; i < code->count; i++)
    code->ops[i].amount = stored_amount(&code->ops[i], active);
  return match_brackets(code, active);
}
