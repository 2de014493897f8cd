// The IR as text, for `bf --dump-ir`.
#include "core/source.h"
#include "optimizer/passes.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { MAX_INDENT = 32 };

typedef struct {
  char text[256];
  size_t length;
} Line;

__attribute__((format(printf, 2, 3))) static void put(Line *line, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  line->length += (size_t)vsnprintf(line->text + line->length, sizeof line->text - line->length,
                                    format, arguments);
  va_end(arguments);
}

static void put_assignment(Line *line, const Op *op, uint64_t mask) {
  const int64_t constant = signed_value(op->constant, mask);
  put(line, "[%d] %s ", op->cell, op->flags & ACCUMULATES ? "+=" : "=");
  if (op->kind == OP_CONSTANT) {
    put(line, "%" PRId64, constant);
    return;
  }
  if (op->factor != 1)
    put(line, "%" PRId64 " * ", signed_value(op->factor, mask));
  if (op->kind == OP_LINEAR)
    put(line, "[%d]", op->source);
  else if (op->kind == OP_PRODUCT)
    put(line, "[%d] * [%d]", op->source, op->other);
  else if (op->window == 1)
    put(line, "([%d] != %d)", op->source, op->other);
  else
    put(line, "([%d] not in %d..%d)", op->source, op->other, op->other + op->window - 1);
  if (constant != 0)
    put(line, " %+" PRId64, constant);
}

static void put_sides(Line *line, const char *label, bool low, bool high) {
  if (low || high)
    put(line, ", %s %s", label, low && high ? "both" : low ? "low" : "high");
}

static void put_op(Line *line, const Op *op, uint64_t mask) {
  static const char *const names[] = {
      [OP_READ] = "read", [OP_WRITE] = "write", [OP_LOOP] = "loop",
      [OP_IF] = "if",     [OP_SCAN] = "scan",   [OP_HALT] = "halt",
  };
  if (is_assignment(op)) {
    put_assignment(line, op, mask);
  } else if (op->kind == OP_GUARD) {
    put(line, "guard %d..%d", op->low, op->high);
    put_sides(line, "check", op->flags & CHECKS_LOW, op->flags & CHECKS_HIGH);
    put_sides(line, "each turn", op->flags & RECHECKS_LOW, op->flags & RECHECKS_HIGH);
  } else if (op->kind == OP_END) {
    put(line, "end");
  } else {
    put(line, "%s [%d]", names[op->kind], op->cell);
  }
  if (op->kind == OP_LOOP && op->flags & HAS_SHORTCUT)
    put(line, ", shortcut");
  if ((op->kind == OP_END || op->kind == OP_SCAN) && op->stride != 0)
    put(line, ", move %d", op->stride);
}

static bool write_ops(const OpList *list, uint64_t mask, bf_write_fn *write, void *context) {
  int depth = 0;
  for (const Op *op = list->ops; op < list->ops + list->count; op++) {
    depth -= op->kind == OP_END;
    Line line = {.length = 0};
    put(&line, "%*s", 2 * (depth < MAX_INDENT ? depth : MAX_INDENT), "");
    put_op(&line, op, mask);
    put(&line, "\n");
    if (!write(context, (const unsigned char *)line.text, line.length))
      return false;
    depth += is_opener(op);
  }
  return true;
}

bf_result bf_dump_ir(const char *source, size_t length, const bf_dialect *dialect,
                     bf_write_fn *write, void *context) {
  if (!write)
    return result_of(BF_INVALID_ARGUMENT);
  Source checked;
  const bf_result result = bf_check_source(source, length, dialect, &checked);
  if (result.status != BF_OK)
    return result;

  size_t count;
  OpList list = {0};
  Token *tokens = bf_tokenize(&checked, &count);
  bf_status status =
      tokens ? bf_optimize(tokens, count, &checked.dialect, &list) : BF_OUT_OF_MEMORY;
  if (status == BF_OK && !write_ops(&list, cell_mask(&checked.dialect), write, context))
    status = BF_IO_ERROR;
  free(list.ops);
  free(list.shortcuts);
  free(tokens);
  return result_of(status);
}
