// The faults, with their parameters, that are worth trying against what is not yet explained.
#ifndef DIAGNOSE_CANDIDATES_H
#define DIAGNOSE_CANDIDATES_H

#include "diagnose/inquiry.h"

// Enough for every byte, and the usual ones again.
enum { MAX_CANDIDATE_VALUES = 256 + MAX_LISTED_VALUES };

typedef struct {
  int64_t items[MAX_CANDIDATE_VALUES];
  size_t count;
} ValueList;

// A smaller limit is some other fault, and a larger one would take too long a probe.
enum { SMALLEST_LIMIT = 2, LARGEST_LIMIT = 2000000 };

bool is_unexplained(const Evidence *item);

// The likeliest first. Each had a chance to show in an exhibit that is unexplained.
ValueList candidate_values(const Inquiry *study, FaultKind kind);

#endif
