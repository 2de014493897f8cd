// Runs every case on every subject, several at a time.
#ifndef RUN_POOL_H
#define RUN_POOL_H

#include "run/progress.h"
#include "run/scoreboard.h"

enum { DEFAULT_CASE_TIMEOUT_S = 10 };

#define UNFIT_REASON "not run: the implementation fails even the simplest program"
#define INTERRUPTED_REASON "the run was interrupted"

typedef struct {
  size_t jobs;
  double timeout_s;
  bool may_shorten;     // the limit, for a subject that keeps running into it
  bool trusts_timeouts; // they count without a second run
  ProgressStyle progress;
} RunLimits;

// Fills in the outcomes that are pending. Fails on trouble of our own, or on an interrupt. Then no
// child is left, and the cases that were not finished are skipped.
bool run_trials(Scoreboard *all, const RunLimits *limits, problem *error);

// ---- streak.c

// Settles what it can of the pending trials, which must be ones that apply.
void run_streaks(Scoreboard *all, const RunLimits *limits);

#endif
