// Everything that knows hyperfine's command line and export format.
#ifndef BENCH_HYPERFINE_H
#define BENCH_HYPERFINE_H

#include "contenders/launcher.h"
#include "messages.h"

// The installed version as a new string; null if hyperfine is missing or too old.
char *hyperfine_version(problem *error);

typedef struct {
  ProcessResult call; // of hyperfine, whose output is the contender's own
  // These two are known only if the call was not cut short at a limit.
  double seconds;
  int status; // or NO_STATUS
} timed_run;

// Times a single run, so that its output stands alone. Fails if hyperfine does, and on an
// interrupt. The call is the caller's to free, on failure too.
bool hyperfine_time(const launcher *start, ProcessSpec limits, timed_run *run, problem *error);

#endif
