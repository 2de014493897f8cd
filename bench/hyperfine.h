// Everything that knows hyperfine's command line and export format.
#ifndef BENCH_HYPERFINE_H
#define BENCH_HYPERFINE_H

#include "results.h"
#include "schedule.h"
#include "support/problem.h"

// The installed version as a new string; null if hyperfine is missing or too old.
char *hyperfine_version(problem *error);

// Times one turn of a launcher, with `folder` for scratch files. Adds the times to `entry`, or
// rejects it if a run crashed or took too long. Fails if hyperfine does, and on an interrupt.
bool hyperfine_time(const char *folder, const char *launcher, const turn *next, result *entry,
                    problem *error);

#endif
