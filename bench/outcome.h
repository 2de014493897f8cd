// The exit status that a finished run deserves. It is 0 only if all that was to be checked is
// right.
#ifndef BENCH_OUTCOME_H
#define BENCH_OUTCOME_H

#include "messages.h"
#include "results/results.h"

// Appends a line for stderr on each failure, since the report may go to a file. With EXIT_TROUBLE,
// `error` says what is left undone.
int judge_outcome(const results *all, Bytes *complaints, problem *error);

#endif
