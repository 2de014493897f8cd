// The IR of a whole program in words: all of it for `bf --dump-ir`, and each loop for `--profile`.
#include "optimizer/passes.h"
#include "optimizer/shortcut.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

enum { MAX_INDENT = 32 };

static const char *const names[] = {
    [OP_READ] = "read", [OP_WRITE] = "write",   [OP_LOOP] = "loop",  [OP_IF] = "if",
    [OP_SCAN] = "scan", [OP_STREAK] = "streak", [OP_LEAVE] = "halt",
};
static const char *const shortcuts[] = {[SHORTCUT_SEEK] = "seek",
                                        [SHORTCUT_CYCLE] = "cycle",
                                        [SHORTCUT_TRIP] = "trip",
                                        [SHORTCUT_SWEEP] = "sweep"};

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
  put(line, "[%d] %s ", op->cell, op->flags & ACCUMULATES ? "+=" : op->flags & MASKS ? "&=" : "=");
  if (op->kind == OP_LOOKUP) {
    put(line, "lookup [%d] in %d..%d", op->source, op->other, op->other + op->window - 1);
    return;
  }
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

static void put_sides(Line *line, const char *label, unsigned sides) {
  if (sides)
    put(line, ", %s %s", label, sides == LOW_SIDE ? "low" : sides == HIGH_SIDE ? "high" : "both");
}

static void put_op(Line *line, const Op *op, const Tables *tables, uint64_t mask) {
  if (is_assignment(op)) {
    put_assignment(line, op, mask);
  } else if (op->kind == OP_GUARD) {
    put(line, "guard %d..%d", op->low, op->high);
    put_sides(line, "check", op->on_arrival);
    put_sides(line, "each turn", op->later_turns);
  } else if (op->kind == OP_END) {
    put(line, "end");
  } else if (op->kind == OP_BOUND) {
    put(line, "%s %s [%d]", op->flags & RECALLS ? "trim" : "stretch",
        op->stride < 0 ? "from" : "to", op->cell);
  } else {
    put(line, "%s [%d]", names[op->kind], op->cell);
  }
  if (op->kind == OP_LOOP && op->flags & HAS_SHORTCUT)
    put(line, ", shortcut %s", shortcuts[tables->shortcuts[op->shortcut].kind]);
  if ((op->kind == OP_END || op->kind == OP_SCAN) && op->stride != 0)
    put(line, ", move %d", op->stride);
  if (op->kind == OP_SCAN && op->flags & RECALLS)
    put(line, ", leap");
}

static bool write_ops(const OpList *list, const Tables *tables, uint64_t mask, bf_write_fn *write,
                      void *context) {
  int depth = 0;
  for (const Op *op = list->ops; op < list->ops + list->count; op++) {
    depth -= op->kind == OP_END;
    Line line = {.length = 0};
    put(&line, "%*s", 2 * (depth < MAX_INDENT ? depth : MAX_INDENT), "");
    put_op(&line, op, tables, mask);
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
  Optimized made;
  bf_result result = bf_optimize_source(source, length, dialect, &made);
  if (result.status == BF_OK && !write_ops(&made.list, &made.tables, made.mask, write, context))
    result = result_of(BF_IO_ERROR);
  bf_optimized_free(&made);
  return result;
}

static const char *fate_of(const Op *op, const Tables *tables) {
  if (op->kind != OP_LOOP)
    return names[op->kind];
  if (op->flags & HAS_SHORTCUT)
    return shortcuts[tables->shortcuts[op->shortcut].kind];
  return names[op[op->flags & FENCED ? 2 : 1].kind == OP_STREAK ? OP_STREAK : OP_LOOP];
}

static bool name_fates(const Optimized *made, const char **fates) {
  const char **by_token = calloc(made->token_count, sizeof *by_token);
  if (!by_token)
    return false;
  for (const Op *op = made->list.ops; op < made->list.ops + made->list.count; op++)
    if ((is_opener(op) || op->kind == OP_SCAN) && op->origin != 0)
      by_token[op->origin] = fate_of(op, &made->tables);

  // A loop that is gone has become arithmetic, unless I/O or a loop is left of its body.
  for (size_t at = made->token_count, remnant = at; at-- > 0;) {
    const Token token = made->tokens[at];
    if (by_token[at] || token.kind == TOKEN_READ || token.kind == TOKEN_WRITE)
      remnant = at;
    else if (token.kind == TOKEN_OPEN)
      by_token[at] = remnant > (size_t)token.amount ? "arithmetic" : "merged";
  }
  for (size_t at = 0; at < made->token_count; at++)
    if (by_token[at])
      *fates++ = by_token[at];
  free(by_token);
  return true;
}

bf_result bf_describe_loops(const char *source, size_t length, const bf_dialect *dialect,
                            const char **fates) {
  if (!fates)
    return result_of(BF_INVALID_ARGUMENT);
  Optimized made;
  bf_result result = bf_optimize_source(source, length, dialect, &made);
  if (result.status == BF_OK && !name_fates(&made, fates))
    result = result_of(BF_OUT_OF_MEMORY);
  bf_optimized_free(&made);
  return result;
}
