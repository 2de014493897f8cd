// Compares results with earlier ones.
#ifndef BENCH_GATE_H
#define BENCH_GATE_H

#include "messages.h"
#include "results/results.h"
#include "subject/command.h"

// ---- earlier.c
// The results of an earlier run, read back from its JSON report.

typedef struct {
  const char *path; // borrowed
  json_t *document;
} EarlierRun;

// How a contender stood on a workload. Without a time for the baseline too, the ratio is NaN.
typedef struct {
  bool timed;
  bool mostly_start_up; // its time or the baseline's
  Ratio speedup;        // over the baseline
} GateStanding;

// Fails unless the file is a JSON report of bfbench. Call earlier_free afterwards, on failure too.
bool earlier_load(const char *path, EarlierRun *then, problem *error);

// The name of that run's size; empty if the file gives none.
const char *earlier_size(const EarlierRun *then);

// Fails unless that run had the same baseline, dialect and kind of workloads as this one.
bool earlier_check_settings(const EarlierRun *then, const Conditions *now, const char *baseline,
                            problem *error);

GateStanding earlier_standing(const EarlierRun *then, const char *workload_name, const char *name,
                              const char *baseline);

// As results_contention gave it. A file that does not say is taken to be from an idle machine.
double earlier_contention(const EarlierRun *then);

// Gives results that an earlier release stored the names of this one.
void earlier_migrate(EarlierRun *then, const NamedSubjects *named);

void earlier_free(EarlierRun *then);

// ---- gate.c
// The regression gate: whether a contender has become slower than it was.
//
// Both kinds of gate hold a speed-up over the baseline against an earlier one. With --compare that
// is in a file, and something may have drifted since. With --against the baseline is the old build
// itself, so the earlier speed-up is exactly 1 and nothing can have drifted.
//
// A slowdown fails if its whole interval lies past the threshold. The intervals are wide enough to
// hold all together, so that twelve workloads give no more false alarms than one. The gate passes
// only if every interval also rules out a gross slowdown. Otherwise it could not tell.

// The results hold the gate's kind and threshold. `stored` is read only for GATE_STORED.

// Before any timing: fails unless the earlier run has a ratio for something that is to be timed.
bool gate_check_overlap(const EarlierRun *stored, const Benchmark *all, const TextList *workloads,
                        problem *error);

// Whether the contender fails the gate on that workload unless it has a time.
bool gate_expects_time(const EarlierRun *stored, const Benchmark *all, size_t row, size_t column);

// Raises a contender's need of rounds on each workload to what its verdicts call for.
void gate_needs(const EarlierRun *stored, const Benchmark *all, size_t column, RoundNeed *needs);

// Adds the verdicts to all->gate.
void gate_conclude(const EarlierRun *stored, Benchmark *all);

#endif
