// Cuts the code into functions, and writes their loops, ifs and guards.
//
// C lets a compiler assume that a loop ends, unless its condition is a constant. So every loop that
// might not end is a `for (;;)` or a `goto`.
#include "emit/writer.h"

#include <stdlib.h>

enum {
  PART_OPS = 1000, // a part ends once it has this many, and no block in it has more
  MAX_LEVELS = 30, // each takes up to four of the 127 levels of blocks that C11 promises
};

// A guard is written together with the loop, if, end or scan before it.
static const Op *guard_of(const Op *op) {
  const bool has_one =
      op->kind == OP_SCAN || ((is_opener(op) || op->kind == OP_END) && op->flags & FENCED);
  return has_one ? op + 1 : NULL;
}

static bool mark_flat_loops(const OpList *list, Position *positions) {
  uint32_t *levels_inside = calloc(list->depth + 1, sizeof *levels_inside), *open = levels_inside;
  if (!levels_inside)
    return false;
  for (uint32_t at = 0; at < list->count; at++) {
    const Op *op = &list->ops[at];
    if (is_opener(op))
      *++open = 0;
    if (op->kind != OP_END)
      continue;
    const uint32_t levels = *open-- + 1;
    *open = levels > *open ? levels : *open;
    positions[at].is_flat = positions[op->partner].is_flat =
        levels > MAX_LEVELS || at - op->partner > PART_OPS;
  }
  free(levels_inside);
  return true;
}

Position *bf_cut_into_parts(const OpList *list) {
  Position *positions = calloc(list->count, sizeof *positions);
  if (!positions || !mark_flat_loops(list, positions)) {
    free(positions);
    return NULL;
  }
  uint32_t part = 0;
  for (size_t at = 0, start = 0, open_blocks = 0; at < list->count; at++) {
    const Op *op = &list->ops[at];
    if (at - start >= PART_OPS && open_blocks == 0 && op->kind != OP_GUARD) {
      part++;
      start = at;
    }
    positions[at].part = part;
    open_blocks += is_opener(op) && !positions[at].is_flat;
    open_blocks -= op->kind == OP_END && !positions[at].is_flat;
  }
  return positions;
}

static const Position *position_of(const Writer *writer, const Op *op) {
  return &writer->positions[op - writer->program->list.ops];
}

static const Op *partner_of(const Writer *writer, const Op *op) {
  return &writer->program->list.ops[op->partner];
}

// Handovers have the first labels. After them, each end of a flat loop may have one.
static uint32_t label_of(const Writer *writer, const Op *op) {
  return writer->program->tables.handover_count + (uint32_t)(op - writer->program->list.ops);
}

// Whether the other end of a flat loop or if jumps to this one.
static bool is_jumped_to(const Writer *writer, const Op *op) {
  return position_of(writer, op)->is_flat &&
         (op->kind == OP_END ? !(partner_of(writer, op)->flags & ENTERED) : op->kind == OP_LOOP);
}

static bool is_in_one_part(const Writer *writer, const Op *op) {
  return position_of(writer, op)->part == position_of(writer, partner_of(writer, op))->part;
}

static void put_label(Writer *writer, uint32_t label) {
  bf_put(writer, "at_%u:;\n", label);
}

static void put_jump_to_partner(Writer *writer, const Op *op) {
  const Op *partner = partner_of(writer, op);
  const char *negation = op->kind == OP_END ? "" : "!";
  if (is_in_one_part(writer, op))
    bf_put_line(writer, "if (%sp[%d]) goto at_%u;", negation, op->cell, label_of(writer, partner));
  else
    bf_put_line(writer, "if (%sp[%d]) return (Next){p, %u, %u};", negation, op->cell,
                position_of(writer, partner)->part, label_of(writer, partner));
}

static bool has_handover(const Op *op) {
  return op && op->kind == OP_GUARD && op->handover != NO_HANDOVER;
}

// The checks that a loop repeats stand at its top, and the others before that.
static void put_checks(Writer *writer, const Op *guard, bool repeated) {
  if (!has_handover(guard))
    return;
  const Handover *handover = &writer->program->tables.handovers[guard->handover];
  for (unsigned i = 0; i < handover->check_count; i++)
    if (handover->checks[i].on_later_turns == repeated)
      bf_put_line(writer, "HAND_OVER_IF(&p[%d] %s, %u);", handover->checks[i].cell,
                  handover->checks[i].is_low ? "< first" : ">= first + cells", guard->handover);
}

static void put_guard(Writer *writer, const Op *guard, bool repeated) {
  put_checks(writer, guard, repeated);
  if (has_handover(guard))
    put_label(writer, guard->handover);
}

static void put_skip(Writer *writer, const Op *op) {
  if (op->flags & ENTERED)
    return;
  if (position_of(writer, op)->is_flat)
    put_jump_to_partner(writer, op);
  else
    bf_put_line(writer, "if (p[%d]) {", op->cell);
}

// Ends what put_skip began. `last` is the end, or the scan itself.
static void put_landing(Writer *writer, const Op *opener, const Op *last) {
  if (opener->flags & SKIPS_GUARD)
    put_guard(writer, guard_of(last), false);
  if (is_jumped_to(writer, last))
    put_label(writer, label_of(writer, last));
  else if (!(opener->flags & ENTERED))
    bf_put_line(writer, "}");
  if (!(opener->flags & SKIPS_GUARD))
    put_guard(writer, guard_of(last), false);
}

static void put_opener(Writer *writer, const Op *op) {
  put_skip(writer, op);
  if (op->kind == OP_IF) {
    put_guard(writer, guard_of(op), false);
    return;
  }
  bf_put_cycle(writer, op);
  put_checks(writer, guard_of(op), false);
  if (position_of(writer, op)->is_flat)
    put_label(writer, label_of(writer, op));
  else
    bf_put_line(writer, "for (;;) {");
  put_guard(writer, guard_of(op), true);
  bf_put_seek(writer, op);
}

static void put_end(Writer *writer, const Op *end) {
  const Op *opener = partner_of(writer, end);
  if (end->stride != 0)
    bf_put_line(writer, "p %c= %d;", end->stride < 0 ? '-' : '+', abs(end->stride));
  if (opener->kind == OP_LOOP && position_of(writer, end)->is_flat) {
    put_jump_to_partner(writer, end);
  } else if (opener->kind == OP_LOOP) {
    bf_put_line(writer, "if (!p[%d]) break;", end->cell);
    bf_put_line(writer, "}");
  }
  put_landing(writer, opener, end);
}

static void put_op(Writer *writer, const Op *op) {
  if (is_opener(op)) {
    put_opener(writer, op);
  } else if (op->kind == OP_END) {
    put_end(writer, op);
  } else if (op->kind == OP_SCAN) {
    put_skip(writer, op);
    bf_put_scan(writer, op);
    put_landing(writer, op, op);
  } else if (op->kind == OP_GUARD) {
    put_guard(writer, op, false);
  } else if (op->kind == OP_LEAVE) {
    bf_put_line(writer, "return (Next){p, DONE, 0};"); // a whole program leaves only at its end
  } else {
    bf_put_statement(writer, op);
  }
}

static void put_ways_in(Writer *writer, const Op *first, const Op *end) {
  bf_put_line(writer, "switch (from) {");
  for (const Op *op = first; op < end; op++) {
    const bool from_afar = is_jumped_to(writer, op) && !is_in_one_part(writer, op);
    const uint32_t label = has_handover(op) ? op->handover : label_of(writer, op);
    if (has_handover(op) || from_afar)
      bf_put_line(writer, "case %u: goto at_%u;", label, label);
  }
  bf_put_line(writer, "default: break;");
  bf_put_line(writer, "}");
}

static void put_part(Writer *writer, uint32_t number, const Op *first, const Op *end) {
  bool has_streak = false, has_stretch = false;
  for (const Op *op = first; op < end; op++) {
    has_streak |= op->kind == OP_STREAK;
    has_stretch |= op->kind == OP_BOUND || op->flags & RECALLS;
  }
  bf_put_line(writer, "static Next part_%u(Cell *p, const Cell *first, int from) {", number);
  bf_put_line(writer, "(void)first;");
  if (has_streak)
    bf_put_line(writer, "Cell n;");
  if (has_stretch) {
    bf_put_line(writer,
                "// Between these two, the cells on the way of the next scan are not zero.");
    bf_put_line(writer, "const Cell *low = first + cells, *high = first - 1;");
    bf_put_line(writer, "(void)low, (void)high;");
  }
  put_ways_in(writer, first, end);
  for (const Op *op = first; op < end; op += guard_of(op) ? 2 : 1)
    put_op(writer, op);
  if (end[-1].kind != OP_LEAVE)
    bf_put_line(writer, "return (Next){p, %u, TOP};", number + 1);
  bf_put_line(writer, "}");
  bf_put(writer, "\n");
}

void bf_put_parts(Writer *writer) {
  const OpList *list = &writer->program->list;
  uint32_t count = 0;
  for (size_t first = 0, end = 0; first < list->count; first = end, count++) {
    while (end < list->count && writer->positions[end].part == count)
      end++;
    put_part(writer, count, list->ops + first, list->ops + end);
  }
  bf_put_line(writer, "static Part *const parts[] = {");
  for (uint32_t number = 0; number < count; number++)
    bf_put_line(writer, "part_%u,", number);
  bf_put_line(writer, "};");
}
