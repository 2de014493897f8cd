// Lets written cases share a run on a subject that is slow to start. If the shared run passes, so
// do they; otherwise each runs by itself.
#ifndef RUN_SHARING_H
#define RUN_SHARING_H

#include "run/pool.h"

bool is_slow_to_start(const Subject *who);

// Settles some of the pending trials, and keeps the runs that passed in the scoreboard. Fails as
// run_trials does.
bool run_shared(Scoreboard *all, const RunLimits *limits, problem *error);

#endif
