// Shrinks a failure that the fitted model does not account for.
#ifndef DIAGNOSE_REDUCE_H
#define DIAGNOSE_REDUCE_H

#include "diagnose/inquiry.h"

typedef struct {
  const Evidence *smallest;
  size_t threshold; // the repeats in it, of which one fewer was seen to be too few; or 0
} Reduction;

// Whether two failures show the same trouble.
typedef bool FailureMatch(const Inquiry *study, const Evidence *a, const Evidence *b);

Reduction reduce(Inquiry *study, const Evidence *start, FailureMatch *is_alike);

#endif
