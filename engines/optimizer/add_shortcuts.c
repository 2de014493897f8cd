// Looks for shortcuts at every loop, with the finders that shortcut.h lists.
#include "optimizer/passes.h"
#include "optimizer/shortcut.h"

#include <stdlib.h>
#include <string.h>

// Keeps the table small whatever the program; further loops just run as they are.
enum { MAX_SHORTCUTS = 1 << 15 };

typedef struct {
  OpList *in;
  const Excerpt *excerpt;
  Tables *tables;
  OpList *out;
} Pass;

static Shortcut blank_shortcut(const Pass *pass, const Op *op) {
  return (Shortcut){.cell = op->cell, .mask = cell_mask(&pass->excerpt->dialect)};
}

// Returns its number.
static uint32_t keep(const Pass *pass, const Shortcut *shortcut) {
  Tables *tables = pass->tables;
  const uint32_t count = tables->shortcut_count;
  if ((count & (count - 1)) == 0) {
    Shortcut *more = realloc(tables->shortcuts, (count ? 2 * count : 1) * sizeof *more);
    if (!more) {
      pass->out->out_of_memory = true;
      return 0;
    }
    tables->shortcuts = more;
  }
  Shortcut *kept = &tables->shortcuts[count];
  *kept = *shortcut;
  kept->site = count % SHORTCUT_SITES;
  if (kept->kind == SHORTCUT_TRIP) {
    const size_t bytes = kept->trip.count * sizeof(Leg);
    if ((kept->trip.legs = malloc(bytes)))
      memcpy(kept->trip.legs, shortcut->trip.legs, bytes);
    else
      pass->out->out_of_memory = true;
  }
  return tables->shortcut_count++;
}

static void give(const Pass *pass, Op *loop, const Shortcut *shortcut) {
  loop->flags |= HAS_SHORTCUT;
  loop->shortcut = keep(pass, shortcut);
}

// The guard of a fenced body takes on a streak's cells, so that the streak needs no check.
static bool cover_streak(const Pass *pass, Op *guard, const Shortcut *streak) {
  if ((pass->excerpt->tight_sides & LOW_SIDE && streak->low < guard->low) ||
      (pass->excerpt->tight_sides & HIGH_SIDE && streak->high > guard->high))
    return false;
  guard->low = streak->low < guard->low ? streak->low : guard->low;
  guard->high = streak->high > guard->high ? streak->high : guard->high;
  return true;
}

// Returns the last operation that it used.
static Op *visit_loop(const Pass *pass, Op *loop) {
  const Op *end = &pass->in->ops[loop->partner];
  Shortcut found[MAX_STREAKS] = {blank_shortcut(pass, loop)};
  Leg legs[MAX_LEGS];
  if (bf_find_seek(loop, end, found) || bf_find_sweep(loop, end, found) ||
      bf_find_trip(loop, end, legs, found)) {
    give(pass, loop, found);
    ops_append(pass->out, *loop);
    return loop;
  }

  // Streaks skip the turns between two hits of a cycle too, so a back end may take either.
  found[0] = blank_shortcut(pass, loop);
  if (bf_find_cycle(loop, end, found))
    give(pass, loop, found);
  found[0] = blank_shortcut(pass, loop);
  const unsigned count = bf_find_streaks(loop, end, found);
  const bool fenced = loop->flags & FENCED;
  bool covered[MAX_STREAKS];
  for (unsigned i = 0; i < count; i++)
    covered[i] = !fenced || cover_streak(pass, loop + 1, &found[i]);
  bf_ops_append_all(pass->out, loop, 1 + (size_t)fenced);
  for (unsigned i = 0; i < count; i++)
    if (covered[i])
      ops_append(pass->out,
                 (Op){.kind = OP_STREAK, .cell = loop->cell, .shortcut = keep(pass, &found[i])});
  return loop + fenced;
}

void bf_add_shortcuts(OpList *in, const Excerpt *excerpt, Tables *tables, OpList *out) {
  const Pass pass = {in, excerpt, tables, out};
  for (Op *op = in->ops; op < in->ops + in->count && !out->out_of_memory; op++) {
    if (op->kind == OP_LOOP && tables->shortcut_count < MAX_SHORTCUTS)
      op = visit_loop(&pass, op);
    else
      ops_append(out, *op);
  }
}
