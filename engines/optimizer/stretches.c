// Programs reach the far end of an array by a scan, come back by another, and soon go again. So a
// run remembers a *stretch* of cells that it has passed, over which a later scan can leap.
//
//   [>>>>>]<<<<<[<<<<<]    stretch from [-5]; scan [0]; stretch to [0]; scan [-5], leap
//
// The cells that a scan can meet are its *lane*. The stretch is kept for the lane of the next scan.
// Offsets tell which writes fall on that lane, and those trim the stretch. Where the lane is lost
// from sight, the stretch is started afresh.
#include "optimizer/passes.h"
#include "optimizer/shortcut.h"

#include <stdlib.h>

// Scans by smaller strides mostly serve as branches, and vectors deal with the long ones.
enum { SMALLEST_STRIDE = 5 };

typedef struct {
  int32_t stride; // from 1; 0: there is no lane
  int32_t cell;   // any one that is on it
} Lane;

static const Lane no_lane = {0, 0};

static bool is_on(Lane lane, int32_t cell) {
  return lane.stride != 0 && (cell - lane.cell) % lane.stride == 0;
}

static bool is_same_lane(Lane a, Lane b) {
  return a.stride == b.stride && is_on(a, b.cell);
}

static bool is_far_scan(const Op *op) {
  return op->kind == OP_SCAN && abs(op->stride) >= SMALLEST_STRIDE;
}

// Of a scan, or of the loop with this end.
static Lane lane_of(const Op *op) {
  return (Lane){abs(op->stride), op->cell};
}

static bool may_zero(const Op *op, Lane lane) {
  return (is_assignment(op) || op->kind == OP_READ) && !(is_set(op) && op->constant != 0) &&
         is_on(lane, op->cell);
}

// Whether the loop walks along the lane, and leaves no zero behind it.
static bool leaves_stretch(const Op *loop, const Op *end, Lane lane) {
  if (loop->kind != OP_LOOP || !is_same_lane(lane_of(end), lane))
    return false;
  for (const Op *op = loop + 2; op < end; op++)
    if (op->kind == OP_GUARD ||
        (may_zero(op, lane) && (end->stride < 0 ? op->cell >= loop->cell : op->cell <= loop->cell)))
      return false;
  return true;
}

// ---- Backward: the lane of the next scan

typedef struct {
  Lane wanted;   // on arrival at the operation
  bool has_scan; // of an opener: there is one inside
  Lane held;     // of an opener: what the stretch is of, on arrival
} Note;

// A streak or a cycle runs the writes of its loop, but not the trims.
static bool writes_unseen(const Op *op, const Tables *tables) {
  if (op->kind == OP_STREAK)
    return op[-1].kind == OP_GUARD;
  return op->flags & FENCED && op->flags & HAS_SHORTCUT &&
         tables->shortcuts[op->shortcut].kind == SHORTCUT_CYCLE;
}

// What a loop's next turn wants is known only from an earlier call.
static void find_wanted(const OpList *list, const Tables *tables, Note *notes) {
  Lane lane = no_lane;
  size_t next_scan = SIZE_MAX, next_write = SIZE_MAX;
  for (size_t at = list->count; at-- > 0; notes[at].wanted = lane) {
    const Op *op = &list->ops[at];
    if (is_far_scan(op)) {
      lane = lane_of(op);
      next_scan = at;
    } else if (op->kind == OP_SCAN && !is_on(lane, lane.cell + op->stride)) {
      lane = no_lane;
    } else if (may_zero(op, lane)) {
      next_write = at;
    } else if (op->kind == OP_END && op->flags & FENCED) {
      const Note *start = &notes[op->partner];
      if (list->ops[op->partner].kind == OP_LOOP && start->has_scan)
        lane = start[1].wanted;
      lane.cell += op->stride;
    } else if (is_opener(op) && op->flags & FENCED) {
      const Op *end = &list->ops[op->partner];
      const Lane after = notes[op->partner + 1].wanted;
      notes[at].has_scan = next_scan < op->partner;
      // To trim on every turn of a walk would cost about as much as the scan.
      const bool spoils =
          op->kind == OP_LOOP && (next_write < op->partner || leaves_stretch(op, end, after));
      if (!notes[at].has_scan && (spoils || !is_same_lane(lane, after)))
        lane = no_lane;
    }
    if (writes_unseen(op, tables))
      lane = no_lane;
  }
}

// ---- Forward: the operations that keep the stretch true

typedef struct {
  const Op *ops;
  Note *notes;
  OpList *out;
  Lane held;
  int32_t side; // the end of the stretch that the pointer was at last
  bool needs_trim;
  int32_t trim_cell; // the written cell that lies deepest in the stretch
} Walk;

static void put_bound(Walk *walk, int32_t cell, int32_t side, uint8_t flags) {
  ops_append(walk->out, (Op){.kind = OP_BOUND, .flags = flags, .cell = cell, .stride = side});
}

// Before the frame moves or two paths meet: makes the stretch true of this lane, if there is one.
static void settle(Walk *walk, Lane lane, int32_t pointer) {
  if (lane.stride != 0 && !is_same_lane(walk->held, lane)) {
    put_bound(walk, pointer, -1, 0);
    put_bound(walk, pointer, 1, 0);
  } else if (lane.stride != 0 && walk->needs_trim) {
    put_bound(walk, walk->trim_cell, walk->side, RECALLS);
  }
  walk->needs_trim = false;
  walk->held = lane;
}

// Copies a scan or a walk up to its guard, and makes a new stretch of what it passes.
static size_t start_stretch(Walk *walk, size_t first, size_t last) {
  const Op *mover = &walk->ops[last];
  settle(walk, no_lane, mover->cell);
  put_bound(walk, mover->cell - mover->stride, -mover->stride, 0);
  bf_ops_append_all(walk->out, &walk->ops[first], last + 2 - first);
  put_bound(walk, mover->cell, mover->stride, 0);
  walk->held = lane_of(mover);
  walk->side = mover->stride;
  return last + 1;
}

// Returns the index of the last operation that it used.
static size_t visit(Walk *walk, size_t at) {
  Op op = walk->ops[at];
  Note *note = &walk->notes[at];
  if (!is_same_lane(walk->held, note->wanted))
    settle(walk, no_lane, op.cell);

  if (may_zero(&op, walk->held)) {
    if (!walk->needs_trim || (op.cell > walk->trim_cell) == (walk->side < 0))
      walk->trim_cell = op.cell;
    walk->needs_trim = true;
  } else if (op.kind == OP_SCAN) {
    settle(walk, walk->held, op.cell);
    if (is_far_scan(&op) && walk->held.stride != 0) {
      op.flags |= RECALLS;
      walk->side = op.stride;
    } else if (is_same_lane(lane_of(&op), note[1].wanted)) {
      return start_stretch(walk, at, at);
    }
  } else if (is_opener(&op) && op.flags & FENCED) {
    if (leaves_stretch(&walk->ops[at], &walk->ops[op.partner], walk->notes[op.partner + 1].wanted))
      return start_stretch(walk, at, op.partner);
    settle(walk, op.kind == OP_LOOP && note->has_scan ? note[1].wanted : walk->held, op.cell);
    note->held = walk->held;
  } else if (op.kind == OP_END && op.flags & FENCED) {
    Lane lane = walk->notes[op.partner].held;
    if (walk->ops[op.partner].kind == OP_IF && !is_same_lane(lane, note[1].wanted))
      lane = no_lane;
    settle(walk, (Lane){lane.stride, lane.cell + op.stride}, op.cell);
    walk->held = lane;
  }
  ops_append(walk->out, op);
  return at;
}

void bf_track_stretches(const OpList *in, const Tables *tables, OpList *out) {
  Walk walk = {.ops = in->ops, .notes = calloc(in->count, sizeof(Note)), .out = out, .side = -1};
  if (!walk.notes) {
    out->out_of_memory = true;
    return;
  }
  find_wanted(in, tables, walk.notes);
  find_wanted(in, tables, walk.notes);
  for (size_t at = 0; at < in->count; at++)
    at = visit(&walk, at);
  free(walk.notes);
}
