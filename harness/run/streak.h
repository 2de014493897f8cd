// A fork of our own costs more than most cases do on a subject that starts quickly. So its trials
// first run many to a fork, and only those that are slow or that end the fork get one each.
#ifndef RUN_STREAK_H
#define RUN_STREAK_H

#include "run/pool.h"

// Settles what it can of the pending trials, which must be ones that apply.
void run_streaks(scoreboard *all, const run_limits *limits);

#endif
