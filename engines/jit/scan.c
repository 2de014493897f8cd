// Machine code for scans.
//
// Vectors win by far on long scans. On short ones they lose: a wide load waits for recent stores to
// single cells, and the pointer waits for the result where a predicted branch would not. So each
// scan remembers whether it was long the last time in this run, and goes by that.
#include "jit/emitter.h"

#include <assert.h>

enum {
  FEWEST_LANES = 5, // with fewer cells in a vector, testing them one by one is faster
  UNROLLED_STEPS = 8,
  TRIAL_STEPS = 12, // single steps before a scan counts as long
  SHORT_STEPS = 4,  // a vector scan that ends within these makes it count as short again
  // The full forms take up to 250 bytes, so a huge unit does not get them everywhere.
  MAX_FULL_SCANS = 1 << 14,
};

// Tests several cells for each addition, since every turn has to wait for that.
static void emit_plain_loop(Emitter *emitter, const Op *scan, int32_t cells) {
  assert(cells <= UNROLLED_STEPS);
  Forward found[UNROLLED_STEPS], done[UNROLLED_STEPS];
  const Reg zero = EMIT(emitter, hold_constant, TERM, 0);
  const uint32_t top = here(emitter);
  for (int32_t step = 1; step < cells; step++) {
    const int32_t cell = scan->cell + step * scan->stride;
    found[step] = jump_near(emitter, EMIT(emitter, compare_held, cell, IS_EQUAL, zero));
  }
  EMIT(emitter, move_frame, cells * scan->stride);
  jump_to(emitter, EMIT(emitter, compare_held, scan->cell, IS_UNEQUAL, zero), top);
  for (int32_t step = 1; step < cells; step++) {
    done[step] = jump_near(emitter, ALWAYS);
    land(emitter, found[step]);
    EMIT(emitter, move_frame, step * scan->stride);
  }
  for (int32_t step = 1; step < cells; step++)
    land(emitter, done[step]);
}

static void emit_adaptive(Emitter *emitter, const Op *scan, Lanes lanes) {
  const int32_t was_long = STATE_OFFSET(scan_was_long) + (int32_t)(emitter->scans % SCAN_SITES);
  Forward found[1 + TRIAL_STEPS + 1];
  Forward to_vectors = {0};
  for (int step = 0; step <= TRIAL_STEPS; step++) {
    EMIT(emitter, move_frame, scan->stride);
    found[step] = jump_ahead(emitter, EMIT(emitter, compare, in_memory(scan->cell), IS_EQUAL, 0));
    if (step == 0)
      to_vectors = jump_ahead(emitter, EMIT(emitter, is_flag_set, was_long));
  }
  EMIT(emitter, set_flag, was_long, true);

  land(emitter, to_vectors);
  found[1 + TRIAL_STEPS] =
      jump_near(emitter, EMIT(emitter, scan_vectors, scan, lanes, SHORT_STEPS));
  EMIT(emitter, set_flag, was_long, false);
  for (size_t i = 0; i < sizeof found / sizeof *found; i++)
    land(emitter, found[i]);
}

// Where the end of the stretch on that side is kept.
static int32_t end_towards(int32_t side) {
  return side < 0 ? STATE_OFFSET(shortcuts.stretch.low) : STATE_OFFSET(shortcuts.stretch.high);
}

static Condition is_below_end(Emitter *emitter, int32_t cell, int32_t side) {
  return EMIT(emitter, is_below_address, cell, end_towards(side));
}

void bf_emit_bound(Emitter *emitter, const Op *bound) {
  Forward stays = {0};
  if (bound->flags & RECALLS) {
    const Condition is_below = is_below_end(emitter, bound->cell, bound->stride);
    stays = jump_near(emitter, bound->stride < 0 ? is_below : opposite(is_below));
  }
  EMIT(emitter, store_address, bound->cell, end_towards(bound->stride));
  land(emitter, stays);
}

// Goes to the far end of the stretch if the scan starts in it, and otherwise starts a new one.
// Returns the jump that is taken if the scan is over.
static Forward emit_leap(Emitter *emitter, const Op *scan) {
  const int32_t place = scan->cell - (scan->stride < 0);
  const Forward below = jump_near(emitter, is_below_end(emitter, place, -1));
  const Forward above = jump_near(emitter, opposite(is_below_end(emitter, place, 1)));
  EMIT(emitter, move_to_address, scan->cell, end_towards(scan->stride));
  const Forward over =
      jump_ahead(emitter, EMIT(emitter, compare, in_memory(scan->cell), IS_EQUAL, 0));
  const Forward goes_on = jump_near(emitter, ALWAYS);
  land(emitter, below);
  land(emitter, above);
  EMIT(emitter, store_address, scan->cell - scan->stride, end_towards(-scan->stride));
  land(emitter, goes_on);
  return over;
}

void bf_emit_scan(Emitter *emitter, const Op *scan) {
  Assembly *out = &emitter->out;
  const Lanes lanes =
      bf_lanes(bytes_of(out, scan->stride), out->cell_bytes, out->vector_bytes, FEWEST_LANES);
  const Forward over = scan->flags & RECALLS ? emit_leap(emitter, scan) : (Forward){0};
  if (emitter->stoppable)
    emitter->target->start_counting(out);
  if (++emitter->scans > MAX_FULL_SCANS)
    emit_plain_loop(emitter, scan, 2);
  else if (lanes.advance == 0)
    emit_plain_loop(emitter, scan, UNROLLED_STEPS);
  else
    emit_adaptive(emitter, scan, lanes);
  if (emitter->stoppable)
    EMIT(emitter, poll_after_scan, scan);
  if (scan->flags & RECALLS)
    EMIT(emitter, store_address, scan->cell, end_towards(scan->stride));
  land(emitter, over);
}
