// The verdicts of the gate as the rows of a table, and the sentences that go with it.
#ifndef BENCH_CHANGES_H
#define BENCH_CHANGES_H

#include "report/figures.h"
#include "results/results.h"

typedef struct {
  const char *name; // of the workload, or "mean"
  // Times against an old build, and otherwise speed-ups. A mean has neither.
  figure before, after;
  figure change, range; // of the time; missing if it has no range
  const char *verdict;
} change_row;

change_row change_row_of(const results *all, const gate_verdict *verdict);

// Whether the verdict is a contender's first, so that a table starts with it.
bool starts_contender(const gate_findings *gate, const gate_verdict *verdict);

// These two are new strings, with users' names in them.
char *describe_gate_outcome(const results *all);
char *describe_gate_table(const results *all);

#endif
