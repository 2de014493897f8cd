// Lets cases share a run on a subject that is slow to start. Each works on fresh cells of its own,
// to the right of the one before. If the shared run passes, so do they; otherwise each runs by
// itself.
#ifndef RUN_SHARING_H
#define RUN_SHARING_H

#include "run/pool.h"

// Settles some of the pending trials, and keeps the runs that passed in the scoreboard. Fails as
// run_trials does.
bool run_shared(scoreboard *all, const run_limits *limits, problem *error);

#endif
