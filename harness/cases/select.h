// Narrows a suite to the cases that the user asked for. The others are set aside.
#ifndef CASES_SELECT_H
#define CASES_SELECT_H

#include "cases/suite.h"

// Keeps the cases whose level has its bit in `levels` and whose id or topic matches one of the
// globs. No bits, or no globs, means all. Fails if that would leave none.
bool suite_select(suite *all, const text_list *globs, unsigned levels, problem *error);

typedef struct {
  size_t number; // from 1
  size_t count;
} shard;

// Deals the cases out in turn, which spreads a slow topic, and keeps one hand. It may be empty.
void suite_keep_shard(suite *all, shard part);

#endif
