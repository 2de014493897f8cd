// Shrinks a failure that the fitted model does not account for.
#ifndef DIAGNOSE_REDUCE_H
#define DIAGNOSE_REDUCE_H

#include "diagnose/inquiry.h"

typedef struct {
  const exhibit *smallest;
  size_t threshold; // the repeats in it, of which one fewer was seen to be too few; or 0
} reduction;

// Whether two failures show the same trouble.
typedef bool failure_match(const inquiry *study, const exhibit *a, const exhibit *b);

reduction reduce(inquiry *study, const exhibit *start, failure_match *is_alike);

#endif
