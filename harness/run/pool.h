// Runs every case on every subject, several at a time.
#ifndef RUN_POOL_H
#define RUN_POOL_H

#include "run/scoreboard.h"

enum { DEFAULT_CASE_TIMEOUT_S = 10 };

typedef struct {
  size_t jobs;
  double timeout_s;
  bool may_shorten;    // the limit, for a subject that keeps running into it
  bool shows_progress; // on stderr
} run_limits;

// Fills in the outcomes. Fails if a process cannot start, or on an interrupt; no child is left.
bool run_trials(scoreboard *all, const run_limits *limits, problem *error);

#endif
