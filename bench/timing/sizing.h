// Fits the work to the contenders, going by their pace.
#ifndef BENCH_SIZING_H
#define BENCH_SIZING_H

#include "results/results.h"
#include "workloads/workloads.h"

// The size for the slowest external contender, which it notes in the conditions. One that is too
// slow for any size decides only if there is no other.
workload_size pick_size(results *all);

// Whether a contender would be so far over the time limit on the last workload of the results that
// it need not try. It always tries until it has been over the limit twice. `commands` has the count
// of each workload.
bool is_hopeless(const results *all, size_t column, const double *commands);

// Marks the time-outs of those under test that cannot be put down to slowness: those of a workload
// that should take only a fraction of the limit, or whose length is not known.
void mark_hangs(results *all, const double *commands);

#endif
