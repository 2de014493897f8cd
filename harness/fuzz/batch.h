// Runs nameless cases on one subject, several at a time.
#ifndef FUZZ_BATCH_H
#define FUZZ_BATCH_H

#include "run/pool.h"

// What is compared to tell whether two failures are of one kind.
typedef struct {
  ending end;
  bool timed_out;
} symptom;

typedef struct {
  const subject *who;
  run_limits limits;
  double slowest_s; // of the runs so far that were not stopped
} batch_runner;

// Names the cases and runs them. Sets *index to the first that fails with the wanted symptom, or to
// the number of cases. If `wanted` is null any failure will do, and a skipped case is an error.
bool first_failure(batch_runner *runner, suite *cases, const symptom *wanted, size_t *index,
                   symptom *shown, problem *error);

#endif
