// Checks a contender's answer, which comes before any timing.
#ifndef BENCH_VERIFY_H
#define BENCH_VERIFY_H

#include "results.h"
#include "support/bytes.h"
#include "support/problem.h"

// Runs a launcher once, and rejects `entry` unless it ends well and prints what is expected.
// *seconds is roughly how long it took. Fails if the contender cannot start, and on an interrupt.
bool verify(const char *launcher, const bytes *expected, double timeout_s, result *entry,
            double *seconds, problem *error);

#endif
