// Most guards need to check one side or none, because earlier guards have proved the rest.
// Afterwards a guard's low..high is everything that the code after it takes for granted.
//
//   [>]+    after the scan, only the high side: the low one was proven before it
#include "optimizer/passes.h"

#include <stdlib.h>

// Offsets from the frame between which all cells are known to be on the tape.
typedef struct {
  int32_t low;
  int32_t high;
} Range;

typedef enum { MOVES_LEFT = 1, MOVES_RIGHT = 2 } Drift;

// Far enough out to satisfy no guard, and to survive any shift without overflow.
enum { NO_LOW = 1 << 29, NO_HIGH = -NO_LOW };

// A guard asks for this many cells more than it needs on a side where the end of the tape is
// likely to be far away, so that the next guards need not check that side again.
enum { SPARE_CELLS = 24, ROOMY_TAPE = 256 };

typedef struct {
  Op *ops;
  Range spare;
  Range proven;
  uint8_t *drifts;   // by the index of a fenced opener: which ways the frame may move inside
  Range *on_arrival; // a stack, for the open fenced loops
  size_t depth;
} Walk;

static uint8_t drift_of(int32_t stride) {
  return stride < 0 ? MOVES_LEFT : stride > 0 ? MOVES_RIGHT : 0;
}

static void find_drifts(const OpList *list, uint8_t *drifts) {
  size_t last_left = 0;
  size_t last_right = 0;
  for (size_t at = 0; at < list->count; at++) {
    const Op *op = &list->ops[at];
    if (op->kind != OP_SCAN && !(op->kind == OP_END && op->flags & FENCED))
      continue;
    last_left = op->stride < 0 ? at : last_left;
    last_right = op->stride > 0 ? at : last_right;
    if (op->kind == OP_END) {
      drifts[op->partner] = (uint8_t)((last_left > op->partner ? MOVES_LEFT : 0) |
                                      (last_right > op->partner ? MOVES_RIGHT : 0));
    }
  }
}

// What is still proven after the frame has moved an unknown distance these ways.
static Range after_drift(Range range, uint8_t drift) {
  return (Range){drift & MOVES_LEFT ? NO_LOW : range.low,
                 drift & MOVES_RIGHT ? NO_HIGH : range.high};
}

static Range after_move(Range range, int32_t stride) {
  return (Range){range.low - stride, range.high - stride};
}

static Range common(Range a, Range b) {
  return (Range){a.low > b.low ? a.low : b.low, a.high < b.high ? a.high : b.high};
}

static uint8_t unproven_sides(Range proven, const Op *guard) {
  return (uint8_t)((guard->low < proven.low ? LOW_SIDE : 0) |
                   (guard->high > proven.high ? HIGH_SIDE : 0));
}

// Widens the guard to what is proven anyway, or by the spare cells on the other sides.
static void widen(Walk *walk, Op *guard, Range proven, uint8_t spare_sides) {
  const uint8_t sides = unproven_sides(proven, guard);
  guard->low =
      sides & LOW_SIDE ? guard->low + (spare_sides & LOW_SIDE ? walk->spare.low : 0) : proven.low;
  guard->high = sides & HIGH_SIDE ? guard->high + (spare_sides & HIGH_SIDE ? walk->spare.high : 0)
                                  : proven.high;
  walk->proven = (Range){guard->low, guard->high};
}

static void place(Walk *walk, Op *guard, Range proven) {
  guard->on_arrival = unproven_sides(proven, guard);
  widen(walk, guard, proven, LOW_SIDE | HIGH_SIDE);
}

// The guard after a loop or scan has two ways in: with no turn at all, and from the last turn.
static void place_exit(Walk *walk, Op *opener, Op *guard, Range skipped, Range ran) {
  opener->flags &= (uint8_t)~SKIPS_GUARD;
  if (opener->flags & ENTERED) {
    place(walk, guard, ran);
  } else if (unproven_sides(skipped, guard)) {
    place(walk, guard, common(skipped, ran));
  } else {
    opener->flags |= SKIPS_GUARD;
    place(walk, guard, ran);
    walk->proven = common(walk->proven, skipped);
    guard->low = walk->proven.low;
    guard->high = walk->proven.high;
  }
}

// The guard that starts a body takes spare cells only on a side that the trial run found it has to
// check on every turn. Elsewhere, asking for less is what lets later turns go unchecked.
static void enter(Walk *walk, size_t at) {
  Op *guard = &walk->ops[at + 1];
  const Range arrival = walk->on_arrival[walk->depth++] = walk->proven;
  if (walk->ops[at].kind == OP_IF) {
    place(walk, guard, arrival);
    return;
  }
  const uint8_t every_turn = guard->later_turns;
  widen(walk, guard, after_drift(arrival, walk->drifts[at]), every_turn);
  guard->on_arrival = unproven_sides(arrival, guard);
}

static void leave(Walk *walk, Op *end) {
  Op *opener = &walk->ops[end->partner];
  const Range ran = after_move(walk->proven, end->stride);
  if (opener->kind == OP_LOOP) {
    // There is another turn only if the loop's cell is not zero, and so not in the margin.
    const Range again = {ran.low < end->cell ? ran.low : end->cell,
                         ran.high > end->cell ? ran.high : end->cell};
    opener[1].later_turns = unproven_sides(again, &opener[1]);
  }
  place_exit(walk, opener, &end[1], walk->on_arrival[--walk->depth], ran);
}

static void walk_ops(Walk *walk, size_t count) {
  walk->proven = (Range){NO_LOW, NO_HIGH};
  for (size_t at = 0; at < count; at++) {
    Op *op = &walk->ops[at];
    if (op->kind == OP_GUARD)
      place(walk, op, walk->proven);
    else if (op->kind == OP_SCAN)
      place_exit(walk, op, &walk->ops[++at], walk->proven,
                 after_drift(after_move(walk->proven, op->stride), drift_of(op->stride)));
    else if (is_opener(op) && op->flags & FENCED)
      enter(walk, at++);
    else if (op->kind == OP_END && op->flags & FENCED)
      leave(walk, &walk->ops[at++]);
  }
}

static Range spare_cells(const Excerpt *excerpt) {
  const bf_dialect *dialect = &excerpt->dialect;
  if (has_fixed_size(dialect->tape) && dialect->tape_size < ROOMY_TAPE)
    return (Range){0, 0};
  // Programs start at a hard left end, and work right up to it.
  return (Range){has_left_end(dialect) || excerpt->tight_sides & LOW_SIDE ? 0 : -SPARE_CELLS,
                 excerpt->tight_sides & HIGH_SIDE ? 0 : SPARE_CELLS};
}

// Walks the code twice. The first walk is a trial, which finds the sides that each loop has to
// check on every turn. It widens the guards, so their ranges are put back before the second.
static void try_and_place(Walk *walk, size_t count, Range *needs) {
  size_t guards = 0;
  for (const Op *op = walk->ops; op < walk->ops + count; op++)
    if (op->kind == OP_GUARD)
      needs[guards++] = (Range){op->low, op->high};
  walk_ops(walk, count);
  for (Op *op = walk->ops; op < walk->ops + count; op++) {
    if (op->kind == OP_GUARD) {
      op->low = needs->low;
      op->high = needs++->high;
    }
  }
  walk_ops(walk, count);
}

bool bf_place_checks(OpList *list, const Excerpt *excerpt) {
  // Room for the worst case. Pages that are never written are never backed by memory.
  Walk walk = {.ops = list->ops,
               .spare = spare_cells(excerpt),
               .drifts = calloc(list->count, sizeof *walk.drifts),
               .on_arrival = calloc(list->depth + 1, sizeof(Range))};
  Range *needs = calloc(list->count, sizeof *needs);
  const bool possible = walk.drifts && walk.on_arrival && needs;
  if (possible) {
    find_drifts(list, walk.drifts);
    try_and_place(&walk, list->count, needs);
  }
  free(needs);
  free(walk.on_arrival);
  free(walk.drifts);
  return possible;
}
