// Says how to repeat a case that differed, hung or crashed.
#ifndef DIFFERENTIAL_REPORT_H
#define DIFFERENTIAL_REPORT_H

#include "outcome.h"

typedef struct {
  uint64_t seed;
  const FuzzCase *trial;
  const bf_engine *engine; // null for the player
  unsigned polls;          // as for outcome_of
} Execution;

void report_difference(const Execution *failed, const char *what, const Outcome *reference,
                       const Outcome *actual);

// Until the next call, a crash or SIGALRM prints what *current holds then, and ends the process.
// Null restores the usual handling.
void report_fatal_signals(const Execution *current);

#endif
