// The C for operations that do not jump, and for shortcuts. Trips and sweeps are left out:
// their loops simply run.
#include "emit/writer.h"

#include <stdlib.h>

// C does arithmetic on narrow cells as int, in which a product of two 16-bit values could overflow.
static const char *unsigned_suffix(const Writer *writer, uint64_t factor) {
  return writer->cell_bytes == 2 && factor <= INT32_MAX ? "U" : "";
}

static bool is_negative(const Writer *writer, uint64_t value) {
  return signed_value(value, writer->program->mask) < 0;
}

static uint64_t magnitude(const Writer *writer, uint64_t value) {
  return (is_negative(writer, value) ? -value : value) & writer->program->mask;
}

// "" or, say, " - 3".
static Expression plus(const Writer *writer, uint64_t constant) {
  if (magnitude(writer, constant) == 0)
    return (Expression){""};
  return bf_expression(" %c %s", is_negative(writer, constant) ? '-' : '+',
                       bf_literal(magnitude(writer, constant)).text);
}

// "" or, say, "3 * ", without the factor's sign.
static Expression times(const Writer *writer, uint64_t factor) {
  const uint64_t size = magnitude(writer, factor);
  if (size == 1)
    return (Expression){""};
  return bf_expression("%s%s * ", bf_literal(size).text, unsigned_suffix(writer, size));
}

static Expression term_of(const Writer *writer, const Op *op) {
  const Expression shift = plus(writer, -(uint64_t)op->other);
  if (op->kind == OP_LINEAR)
    return bf_expression("p[%d]", op->source);
  if (op->kind == OP_PRODUCT)
    return bf_expression("%sp[%d] * p[%d]", writer->cell_bytes == 2 ? "(unsigned)" : "", op->source,
                         op->other);
  if (op->kind == OP_LOOKUP)
    return bf_expression("entries[%zu + smaller(p[%d]%s, %d)]", op->column, op->source, shift.text,
                         op->window);
  if (op->window == 1)
    return bf_expression("(Cell)(p[%d] != %s)", op->source,
                         bf_literal((uint64_t)op->other & writer->program->mask).text);
  return bf_expression("(Cell)((Cell)(p[%d]%s) >= %d)", op->source, shift.text, op->window);
}

static void put_assignment(Writer *writer, const Op *op) {
  const bool adds = op->flags & ACCUMULATES;
  if (is_set(op)) {
    bf_put_line(writer, "p[%d] = %s;", op->cell, bf_literal(op->constant).text);
  } else if (op->kind == OP_CONSTANT) {
    bf_put_line(writer, "p[%d] %c= %s;", op->cell, is_negative(writer, op->constant) ? '-' : '+',
                bf_literal(magnitude(writer, op->constant)).text);
  } else if (op->kind == OP_LOOKUP) {
    bf_put_line(writer, "p[%d] %c= %s;", op->cell, adds ? '+' : '&', term_of(writer, op).text);
  } else {
    const bool negates = is_negative(writer, op->factor);
    const char *how = adds ? negates ? "-= " : "+= " : negates ? "= -" : "= ";
    bf_put_line(writer, "p[%d] %s%s%s%s;", op->cell, how, times(writer, op->factor).text,
                term_of(writer, op).text,
                plus(writer, adds && negates ? -op->constant : op->constant).text);
  }
}

static Expression turns_to_limit(const Writer *writer, const Rule *limit) {
  if (limit->step < 0)
    return bf_expression("p[%d]%s", limit->cell, plus(writer, -(uint64_t)limit->value).text);
  return bf_expression("-p[%d]%s", limit->cell, plus(writer, (uint64_t)limit->value).text);
}

static void put_streak(Writer *writer, const Streak *streak) {
  const Rule *const end = streak->rules + streak->count;
  bf_put(writer, "%*sif ((n = %s) >= %d", 2 * writer->depth++, "",
         turns_to_limit(writer, streak->rules).text, FEWEST_STREAK_TURNS);
  for (const Rule *rule = streak->rules; rule < end; rule++)
    if (rule->kind == RULE_EQUALS || rule->kind == RULE_DIFFERS)
      bf_put(writer, " && p[%d] %s %s", rule->cell, rule->kind == RULE_EQUALS ? "==" : "!=",
             bf_literal((uint64_t)rule->value & writer->program->mask).text);
  bf_put(writer, ") { // n turns at once\n");
  for (const Rule *rule = streak->rules + 1; rule < end; rule++) {
    if (rule->kind == RULE_LIMITS)
      bf_put_line(writer, "n = smaller(n, %s);", turns_to_limit(writer, rule).text);
    else if (rule->kind == RULE_ADDS)
      bf_put_line(writer, "p[%d] %c= %sn;", rule->cell,
                  is_negative(writer, (uint64_t)rule->step) ? '-' : '+',
                  times(writer, (uint64_t)rule->step).text);
  }
  bf_put_line(writer, "}");
}

static const char *end_towards(int32_t side) {
  return side < 0 ? "low" : "high";
}

static void put_bound(Writer *writer, const Op *bound) {
  const char *end = end_towards(bound->stride);
  if (bound->flags & RECALLS)
    bf_put_line(writer, "if (&p[%d] %c %s) %s = &p[%d];", bound->cell,
                bound->stride < 0 ? '>' : '<', end, end, bound->cell);
  else
    bf_put_line(writer, "%s = &p[%d];", end, bound->cell);
}

void bf_put_statement(Writer *writer, const Op *op) {
  if (is_assignment(op))
    put_assignment(writer, op);
  else if (op->kind == OP_READ)
    bf_put_line(writer, "p[%d] = get(p[%d]);", op->cell, op->cell);
  else if (op->kind == OP_WRITE)
    bf_put_line(writer, "put(p[%d]);", op->cell);
  else if (op->kind == OP_BOUND)
    put_bound(writer, op);
  else
    put_streak(writer, &writer->program->tables.shortcuts[op->shortcut].streak);
}

void bf_put_scan(Writer *writer, const Op *scan) {
  const int32_t cell = scan->cell, stride = scan->stride;
  if (scan->flags & RECALLS) {
    const int32_t place = cell - (stride < 0);
    bf_put_line(writer, "if (low <= &p[%d] && &p[%d] < high) p += %s - &p[%d];", place, place,
                end_towards(stride), cell + stride);
    bf_put_line(writer, "else %s = &p[%d];", end_towards(-stride), cell - stride);
  }
  if (cell == 0)
    bf_put_line(writer, "p = scan(p, %d);", scan->stride);
  else
    bf_put_line(writer, "p = scan(&p[%d], %d) %c %d;", cell, scan->stride, cell < 0 ? '+' : '-',
                abs(cell));
  if (scan->flags & RECALLS)
    put_bound(writer, &(Op){.cell = cell, .stride = stride});
}

void bf_put_seek(Writer *writer, const Op *loop) {
  const Shortcut *shortcut = shortcut_of(writer, loop, SHORTCUT_SEEK);
  if (!shortcut)
    return;
  const int32_t stride = shortcut->seek.stride / (int32_t)writer->cell_bytes;
  const Expression room = stride < 0 ? bf_expression("&p[%d] - first", shortcut->low)
                                     : bf_expression("first + cells - 1 - &p[%d]", shortcut->high);
  bf_put_line(writer, "p += seek(&p[%d], %d, %s, %s);", shortcut->cell, stride,
              bf_literal(shortcut->seek.target).text, room.text);
}

void bf_put_cycle(Writer *writer, const Op *loop) {
  static const char *const roles[] = {
      [CELL_SUMS] = "CELL_SUMS", [CELL_RESETS] = "CELL_RESETS", [CELL_FIXED] = "CELL_FIXED"};
  const Shortcut *shortcut = shortcut_of(writer, loop, SHORTCUT_CYCLE);
  if (!shortcut)
    return;
  const Cycle *cycle = &shortcut->cycle;
  const uint64_t mask = shortcut->mask;
  bf_put_line(writer, "if (p[%d] >= %d && &p[%d] >= first && &p[%d] < first + cells) {",
              shortcut->cell, FEWEST_COUNTED_TURNS, shortcut->low, shortcut->high);
  bf_put_line(writer, "static const Cycle cycle = {{");
  for (const CycleCell *cell = cycle->cells; cell < cycle->cells + cycle->count; cell++)
    bf_put_line(writer, "{%d, %s, %s, %s},", cell->cell, roles[cell->role],
                bf_literal(cell->per_miss & mask).text, bf_literal(cell->on_hit & mask).text);
  bf_put_line(writer, "}, %u, %s, %u, %d, %s};", cycle->count, bf_literal(cycle->hit & mask).text,
              cycle->source, cycle->has_exception, bf_literal(cycle->exception & mask).text);
  bf_put_line(writer, "skip_turns(p, &cycle);");
  bf_put_line(writer, "}");
}
