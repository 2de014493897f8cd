// Everything that knows hyperfine's command line and export format.
#ifndef BENCH_HYPERFINE_H
#define BENCH_HYPERFINE_H

#include "contenders/launcher.h"
#include "messages.h"
#include "results/results.h"
#include "timing/schedule.h"

// The installed version as a new string; null if hyperfine is missing or too old.
char *hyperfine_version(problem *error);

// Times one turn of a launcher. Adds the times to `entry` as a round, or rejects it if a run
// crashed or took too long. Fails if hyperfine does, and on an interrupt.
bool hyperfine_time(const launcher *start, const turn *next, result *entry, problem *error);

#endif
