// The behaviour that is defined for a subject, which random programs must stay within.
#ifndef FUZZ_TERRITORY_H
#define FUZZ_TERRITORY_H

#include "run/profile.h"

typedef struct {
  bf_dialect dialect; // what the reference engine runs in
  bool exact;         // the subject has just this dialect, so that even a tape fault is defined
  bool may_wrap;
  uint64_t largest_value; // that a cell may hold, unless it may wrap
  bool may_exhaust_input;
  size_t cells;      // that a program may span
  size_t most_cells; // that one with far moves may
  size_t max_steps;
} DefinedBehaviour;

// A random dialect that has the fixed fields of the choice.
DefinedBehaviour territory_of_choice(const DialectChoice *choice, uint64_t seed);

// What holds for every dialect that the subject may have.
DefinedBehaviour territory_of_profile(const DialectProfile *profile);

// Allows the steps and the cells that a program of this length needs for its far moves.
void make_room(DefinedBehaviour *land, size_t length);

#endif
