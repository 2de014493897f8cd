// What each step does. `s` is its slot; the other names are the interpreter's variables.
#ifndef BF_THREADED_STEPS_H
#define BF_THREADED_STEPS_H

#include "threaded/code.h"

#include <stdlib.h>

// Most scans are short, and vector loads are slow right after a store to a cell.
static ALWAYS_INLINE unsigned char *scan(unsigned char *at, const Slot *slot, unsigned cell_bytes) {
#pragma GCC unroll 4
  for (int turn = 0; turn < 4; turn++, at += slot->stride)
    if (cell_load(at, 0, cell_bytes) == 0)
      return at;
  return bf_search_zero(at, slot->stride, slot->lanes, cell_bytes);
}

static ALWAYS_INLINE void bound(Stretch *stretch, const unsigned char *at, int32_t side) {
  if (side < 0)
    stretch->low = (uintptr_t)at;
  else
    stretch->high = (uintptr_t)at;
}

static ALWAYS_INLINE void trim(Stretch *stretch, const unsigned char *at, int32_t side) {
  if (side < 0 ? (uintptr_t)at > stretch->low : (uintptr_t)at < stretch->high)
    bound(stretch, at, side);
}

static ALWAYS_INLINE unsigned char *leap(Stretch *stretch, unsigned char *at, const Slot *slot,
                                         unsigned cell_bytes) {
  if (cell_load(at, 0, cell_bytes) == 0)
    return at;
  const uintptr_t place = (uintptr_t)at - (slot->stride < 0);
  if (place >= stretch->low && place < stretch->high)
    at += (ptrdiff_t)((slot->stride < 0 ? stretch->low : stretch->high) - (uintptr_t)at);
  else
    bound(stretch, at - slot->stride, -slot->stride);
  at = scan(at, slot, cell_bytes);
  bound(stretch, at, slot->stride);
  return at;
}

#define AT(offset) (*(Cell *)(frame + (offset)))
#define TERM(s) ((s).factor * AT((s).source) + (s).constant)
#define KEPT(s) (AT((s).cell) & (uint64_t)(s).keep)

#define JUMP(destination) \
  {                       \
    slot = (destination); \
    goto * slot->handler; \
  }

#define LEAVE(code, s) return (Exit){code, frame + (s).cell};

#define PROBE(s)                                                                      \
  if (UNLIKELY((uintptr_t)frame + (uintptr_t)(s).probe - tape_start >= tape_bytes)) { \
    slot = &(s);                                                                      \
    goto guard_failed;                                                                \
  }

#define RUN_SET(s) AT((s).cell) = (Cell)(s).constant;
#define RUN_ADD(s) AT((s).cell) += (Cell)(s).constant;
#define RUN_COPY(s) AT((s).cell) = (Cell)TERM(s);
#define RUN_MULTIPLY(s) AT((s).cell) += (Cell)TERM(s);
#define RUN_DRAIN(s) RUN_MULTIPLY(s) AT((s).source) = (Cell)(s).other;

#define RUN_TEST(s)                   \
  AT((s).cell) =                      \
      (Cell)(KEPT(s) + (s).constant + \
             ((s).factor & -(uint64_t)((Cell)(AT((s).source) - (Cell)(s).other) >= (s).window)));

#define RUN_PRODUCT(s) \
  AT((s).cell) = (Cell)(KEPT(s) + (s).constant + (s).factor * AT((s).source) * AT((s).other));

#define ROW(s) ((Cell)(AT((s).source) - (Cell)(s).other))
#define ENTRY(s) ((Cell)(s).column[ROW(s) < (s).window ? ROW(s) : (s).window])
#define RUN_LOOKUP(s) AT((s).cell) += ENTRY(s);
#define RUN_MASK(s) AT((s).cell) &= ENTRY(s);

#define RUN_SKIP(s)      \
  if (AT((s).cell) == 0) \
  JUMP((s).target)

#define RUN_AGAIN(s)     \
  if (AT((s).cell) != 0) \
  JUMP((s).target)

#define RUN_MOVE(s) frame += (s).stride;
#define RUN_GUARD(s) PROBE(s)

#define RUN_REPEAT(s)      \
  RUN_MOVE(s)              \
  if (AT((s).cell) != 0) { \
    PROBE(s)               \
    JUMP((s).target)       \
  }

#define RUN_ADVANCE(s) RUN_MOVE(s) RUN_AGAIN(s)

#define RUN_SHORTCUT(s)                 \
  if (AT((s).cell) >= (Cell)(s).source) \
    frame = bf_take_shortcut(machine, (s).shortcut, frame);

#define TRY_WALK_SHORTCUT(s)                                   \
  if ((s).walk && is_walk_promising(machine, (s).walk, frame)) \
    frame = bf_take_shortcut(machine, (s).walk, frame);

#define TURNS_LEFT(s, streak) ((Cell)turns_to_limit((streak).rules, AT((s).cell)))

#define RUN_STREAK(s)                                               \
  if (TURNS_LEFT(s, (s).shortcut->streak) >= FEWEST_STREAK_TURNS && \
      is_rested(machine, (s).shortcut))                             \
    bf_take_streak(machine, (s).shortcut, frame);

#define STRETCH (&shortcut_state(machine)->stretch)
#define RUN_BOUND(s) bound(STRETCH, frame + (s).cell, (s).stride);
#define RUN_TRIM(s) trim(STRETCH, frame + (s).cell, (s).stride);

#define RUN_LEAP(s)                                                       \
  frame = leap(STRETCH, frame + (s).cell, &(s), sizeof(Cell)) - (s).cell; \
  PROBE(s)

#define RUN_SCAN(s)                                              \
  frame = scan(frame + (s).cell, &(s), sizeof(Cell)) - (s).cell; \
  PROBE(s)

#define RUN_READ(s)                                \
  if (!bf_machine_read(machine, frame + (s).cell)) \
  LEAVE(EXIT_IO_FAILED, s)

#define RUN_WRITE(s)                         \
  if (!machine_write(machine, AT((s).cell))) \
  LEAVE(EXIT_IO_FAILED, s)

#define RUN_POLL(s)                 \
  if (machine_should_stop(machine)) \
  LEAVE(EXIT_STOPPED, s)

#define RUN_POLLED_SCAN(s)                                         \
  {                                                                \
    const unsigned char *start = frame;                            \
    frame = scan(frame + (s).cell, &(s), sizeof(Cell)) - (s).cell; \
    machine_count_work(machine, (size_t)llabs(frame - start));     \
    RUN_POLL(s)                                                    \
    PROBE(s)                                                       \
  }

#define RUN_LEAVE(s) LEAVE((s).handover, s)

#endif
