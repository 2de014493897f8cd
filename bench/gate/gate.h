// The regression gate: whether a contender has lost ground to the baseline since an earlier run.
#ifndef BENCH_GATE_H
#define BENCH_GATE_H

#include "gate/earlier.h"

typedef struct {
  gate_status status; // GATE_PASS, GATE_SLOWER or GATE_UNCOMPARED
  ratio slowdown;
  bool suspect; // something points to a slowdown, so that more rounds are worth their time
} judgement;

// The decision itself. A slowdown must be over the threshold both in the typical round and in the
// best runs, and its interval must lie above 1.
judgement judge_standing(const gate_standing *then, const gate_standing *now,
                         double max_slowdown_percent);

typedef struct {
  earlier_run then;
  double max_slowdown_percent;
  bool externals_only; // the built-in engines are there only to give a scale
} gate;

// Before any timing: fails unless the earlier run has a ratio for something that is to be timed.
bool gate_check_overlap(const gate *rules, const results *all, const TextList *workloads,
                        problem *error);

// Whether the earlier run has a time for the contender on that workload.
bool gate_expects_time(const gate *rules, const results *all, size_t row, size_t column);

bool gate_suspects(const gate *rules, const results *all, size_t row, size_t column);

// Fills in all->gate. Fails if nothing could be compared and nothing went wrong.
bool gate_conclude(const gate *rules, results *all, problem *error);

#endif
