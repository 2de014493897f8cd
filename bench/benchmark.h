// A whole benchmark run, from the options to the results.
#ifndef BENCH_BENCHMARK_H
#define BENCH_BENCHMARK_H

#include "contenders/contender.h"
#include "options.h"
#include "results/results.h"
#include "selection.h"

// `invoked_as` is argv[0]. May change the size in `chosen`. Call results_free afterwards, on
// failure too. Leaves no process or file behind.
bool run_benchmark(const bench_options *options, selection *chosen, const char *invoked_as,
                   results *all, problem *error);

// ---- scouting.c

// Probes each contender for its start-up, pace and techniques, which go into its facts, and settles
// the size in both `chosen` and `all`. `self` is the path of this command.
bool scout(const bench_options *options, const contender *contenders, const char *self,
           selection *chosen, results *all, problem *error);

#endif
