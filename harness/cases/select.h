// Narrows a suite to the cases that the user asked for. The others are set aside.
#ifndef CASES_SELECT_H
#define CASES_SELECT_H

#include "cases/suite.h"

// Keeps the cases whose id or topic matches one of the globs; no globs means all. Fails if a glob
// matches none.
bool suite_filter(Suite *all, const TextList *globs, problem *error);

// Keeps the cases whose level has its bit in `levels`; no bits means all. Fails if none is left.
bool suite_keep_levels(Suite *all, unsigned levels, problem *error);

typedef struct {
  size_t number; // from 1
  size_t count;
} Shard;

// Deals the cases out in turn, which spreads a slow topic, and keeps one hand. It may be empty.
void suite_keep_shard(Suite *all, Shard part);

#endif
