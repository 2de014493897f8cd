// The regression gate: whether a contender has become slower than it was.
//
// Both kinds of gate hold a speed-up over the baseline against an earlier one. With --compare that
// is in a file, and something may have drifted since. With --against the baseline is the old build
// itself, so the earlier speed-up is exactly 1 and nothing can have drifted.
//
// A slowdown fails if its whole interval lies past the threshold. The intervals are wide enough to
// hold all together, so that twelve workloads give no more false alarms than one. The gate passes
// only if every interval also rules out a gross slowdown. Otherwise it could not tell.
#ifndef BENCH_GATE_H
#define BENCH_GATE_H

#include "gate/earlier.h"

// The results hold the gate's kind and threshold. `stored` is read only for GATE_STORED.

// Before any timing: fails unless the earlier run has a ratio for something that is to be timed.
bool gate_check_overlap(const earlier_run *stored, const results *all, const TextList *workloads,
                        problem *error);

// Whether the contender fails the gate on that workload unless it has a time.
bool gate_expects_time(const earlier_run *stored, const results *all, size_t row, size_t column);

// Raises a contender's need of rounds on each workload to what its verdicts call for.
void gate_needs(const earlier_run *stored, const results *all, size_t column, round_need *needs);

// Adds the verdicts to all->gate.
void gate_conclude(const earlier_run *stored, results *all);

#endif
