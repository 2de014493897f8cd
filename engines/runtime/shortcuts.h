// Takes the shortcuts that optimizer/shortcut.h describes, while a program runs.
#ifndef BF_RUNTIME_SHORTCUTS_H
#define BF_RUNTIME_SHORTCUTS_H

#include "optimizer/shortcut.h"

// The addresses of its two ends, which are no part of it.
typedef struct {
  uintptr_t low, high;
} Stretch;

// It stays empty until both ends have been set.
#define NO_STRETCH ((Stretch){UINTPTR_MAX, 0})

// What shortcuts and scans keep for one run. An optimizing engine's state starts with this.
typedef struct {
  Stretch stretch;
  bool wide_vectors;                 // whether sweeps may use AVX2
  uint8_t rest[SHORTCUT_SITES];      // visits to go until one that did not pay is tried again
  uint8_t last_rest[SHORTCUT_SITES]; // twice the length of that rest; it doubles with each failure
} ShortcutState;

static inline ShortcutState *shortcut_state(Machine *machine) {
  return engine_state(machine);
}

// The shortcut of a loop, before a turn whose cell is not zero. Returns the new frame.
unsigned char *bf_take_shortcut(Machine *machine, const Shortcut *shortcut, unsigned char *frame);

// Returns how far the frame has to move, which is at most `room` cells.
int64_t bf_sweep(const ShortcutState *state, const Sweep *sweep, unsigned char *frame,
                 int64_t room);

// Returns how many turns it skipped.
uint64_t bf_take_trip(Machine *machine, const Shortcut *shortcut, unsigned char *frame);

// Counts a visit to a sweep, a trip or a streak, and says whether it is to be tried.
static inline bool is_rested(Machine *machine, const Shortcut *shortcut) {
  return shortcut_state(machine)->rest[shortcut->site]-- == 0;
}

// Whether a walk that has had a few turns is likely to be long enough for its shortcut.
static inline bool is_walk_promising(Machine *machine, const Shortcut *shortcut,
                                     const unsigned char *frame) {
  return shortcut->kind == SHORTCUT_SEEK ||
         (frame[shortcut->cell + FEWEST_SWEEP_TURNS * shortcut->sweep.stride] != 0 &&
          is_rested(machine, shortcut));
}

// How many turns the rule's cell is from its limit, before that is reduced to a cell's width.
static inline uint64_t turns_to_limit(const Rule *limit, uint64_t value) {
  return ((uint64_t)limit->value - value) * (uint64_t)limit->step;
}

void bf_take_streak(Machine *machine, const Shortcut *shortcut, unsigned char *frame);

#endif
