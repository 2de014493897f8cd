// Compares every engine with naive on one case.
#ifndef DIFFERENTIAL_COMPARE_H
#define DIFFERENTIAL_COMPARE_H

#include "report.h"

typedef struct {
  uint64_t passed, failed;
  uint64_t finished, faulted, stopped; // how the reference fared
} Tally;

// Prints any difference, and counts how the reference fared.
bool case_passes(Execution *current, Tally *counts);

#endif
