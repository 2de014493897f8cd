// The sentences that reports share. They are plain text with users' names in it, which each
// report escapes in its own way.
#ifndef BENCH_PROSE_H
#define BENCH_PROSE_H

#include "report/figures.h"
#include "results/means.h"

typedef struct {
  TextList summary;
  char *machine;
  char *workloads;
  char *tools;
  char *coverage;    // which workloads the geometric means cover
  char *gate;        // null unless there was a comparison
  TextList reasons;  // why results have no time
  TextList verdicts; // of the gate, as many as it has and in its order
  TextList method;   // how to read the figures, and the run's notes
} prose;

prose compose_prose(const results *all, const mean_table *means);
void prose_free(prose *words);

// "97 of 100 pass"; missing if the suite was not run.
figure conformance_text(const conformance *totals);

#endif
