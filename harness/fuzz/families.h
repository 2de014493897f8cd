// Families of programs: each sweeps the parameters of an idiom, or crosses idioms on shared cells.
// A member's number sets what is swept, and the rest is random.
#ifndef FUZZ_FAMILIES_H
#define FUZZ_FAMILIES_H

#include "draft.h"

struct Family {
  const char *name;
  const char *about;
  size_t count; // of members: a whole number of sweeps
  int fewest_cells, most_cells;
  bool wanders; // the pointer may end anywhere, so only a run tells which cells to print
  void (*write)(Draft *program, size_t number);
};

extern const Family families[];
extern const size_t family_count;

#endif
