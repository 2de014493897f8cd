// Shortcuts skip many turns of a loop at once, where what the loop will do is plain only at run
// time. The loop itself stays, and always runs the last turn. So a shortcut whose conditions do not
// hold simply does nothing, and one that is near an end of the tape stops short.
// This file describes them; runtime/shortcuts.c takes them.
#ifndef BF_OPTIMIZER_SHORTCUT_H
#define BF_OPTIMIZER_SHORTCUT_H

#include "core/search.h"
#include "optimizer/cycle.h"
#include "optimizer/ir.h"

// A scan for a value other than zero, as in +[->+]-.
typedef struct {
  int32_t stride;  // in bytes
  uint64_t target; // the value that ends it
  Lanes lanes;
} Seek;

typedef enum {
  RULE_LIMITS,  // the streak ends when the cell, which steps by `step`, has reached `value`
  RULE_EQUALS,  // there is no streak unless the cell is `value`
  RULE_DIFFERS, // there is no streak if the cell is `value`
  RULE_ADDS,    // each turn adds `step` to the cell
} RuleKind;

typedef struct {
  RuleKind kind;
  int32_t cell;
  int32_t value;
  int32_t step; // of a limit: 1 or -1
} Rule;

enum { MAX_RULES = 24 };

// Turns in a row that all take one path, on which they only add constants. The first rule is a
// limit, and the additions come last.
typedef struct {
  Rule rules[MAX_RULES];
  unsigned count;
} Streak;

enum { SWEEP_BYTES = 32, MAX_SWEEP_TERMS = 3, MAX_SWEEP_STRIDE = 8 };

// Bytes from elsewhere on the tape, which are added where `lane` is all ones.
typedef struct {
  int32_t distance;
  uint8_t flips; // all ones to subtract them instead; the 1 that this lacks is in the constants
  uint8_t lane[SWEEP_BYTES];
} SweepTerm;

// A walk over an array of bytes in which no turn reads what an earlier one wrote. Several turns
// then change one vector at once: it becomes (itself & kept) + constants + terms.
typedef struct {
  int32_t stride;
  int32_t start;   // of the first vector, from the frame
  int32_t advance; // from one vector to the next: a whole number of strides
  uint8_t kept[SWEEP_BYTES];
  uint8_t constants[SWEEP_BYTES];
  SweepTerm terms[MAX_SWEEP_TERMS];
  unsigned term_count;
  SweepTerm tests; // the cells that the loop tests after each of those turns
  // In a shift, a turn empties a cell, and the next turn adds to it. The vector has those two as
  // one, so the first cell to be filled and the last to be emptied need putting right.
  bool shifts;
  int32_t emptied;
  uint8_t empty_value;
} Sweep;

typedef enum { LEG_ADD, LEG_SET, LEG_WALK, LEG_GUARD } LegKind;

// One piece of a trip's turn.
typedef struct {
  LegKind kind;
  int32_t cell;
  uint64_t value;    // what is added or set, or what a walk stops on
  int32_t stride;    // of a walk, in bytes
  int32_t low, high; // the cells needed: by a guard, or by a walk at each step that it takes
  Lanes lanes;
} Leg;

enum { MAX_LEGS = 48 };

// A loop whose turn walks away and back, and changes cells only by constants.
typedef struct {
  Leg *legs; // from malloc
  uint32_t count;
  int32_t stride; // of the loop's end
} Trip;

typedef enum {
  // The first four belong to a loop, and are taken once a visit.
  SHORTCUT_SEEK,
  SHORTCUT_CYCLE,
  SHORTCUT_TRIP,
  SHORTCUT_SWEEP,
  SHORTCUT_STREAK, // taken by an OP_STREAK
} ShortcutKind;

// A run remembers which shortcuts have paid. Beyond this many, they share entries.
enum { SHORTCUT_SITES = 1024 };

typedef struct Shortcut {
  ShortcutKind kind;
  int32_t cell; // the loop's
  int32_t low;  // the cells that a turn needs
  int32_t high;
  uint32_t site; // its entry among the SHORTCUT_SITES
  uint64_t mask;
  union {
    Seek seek;
    Cycle cycle;
    Trip trip;
    Sweep sweep;
    Streak streak;
  };
} Shortcut;

// The loop's seek or sweep, or null. Such a loop is a *walk*. Most walks are short, so a back end
// runs a few turns before it takes the shortcut.
static inline const Shortcut *walk_shortcut(const Op *loop, const Tables *tables) {
  const Shortcut *shortcut = loop->flags & HAS_SHORTCUT ? &tables->shortcuts[loop->shortcut] : NULL;
  const bool walks =
      shortcut && (shortcut->kind == SHORTCUT_SEEK || shortcut->kind == SHORTCUT_SWEEP);
  return walks ? shortcut : NULL;
}

// Taking a shortcut costs about as much as this many turns. A cycle or a trip is tried if
// the loop's cell holds at least FEWEST_COUNTED_TURNS.
enum { FEWEST_COUNTED_TURNS = 8, FEWEST_STREAK_TURNS = 3, FEWEST_SWEEP_TURNS = 24 };

// Looking a few strides ahead must stay within the margin.
enum { MAX_SEEK_BYTES = TAPE_MARGIN_BYTES / SEARCH_STEPS };
_Static_assert(TAPE_MARGIN_BYTES / MAX_SWEEP_STRIDE >= FEWEST_SWEEP_TURNS, "a sweep looks ahead");

// The finders look at a linked list. *found arrives with its cell and mask, and they fill in
// the rest.
bool bf_find_seek(const Op *loop, const Op *end, Shortcut *found);
bool bf_find_cycle(const Op *loop, const Op *end, Shortcut *found);
bool bf_find_sweep(const Op *loop, const Op *end, Shortcut *found);

// The trip's legs are written to `legs`.
bool bf_find_trip(const Op *loop, const Op *end, Leg legs[MAX_LEGS], Shortcut *found);

enum { MAX_STREAKS = 2 };
unsigned bf_find_streaks(const Op *loop, const Op *end, Shortcut found[MAX_STREAKS]);

#endif
