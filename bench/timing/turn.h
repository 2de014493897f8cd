// One contender's turn: a few timed runs, of which each is checked as the first run was.
#ifndef BENCH_TURN_H
#define BENCH_TURN_H

#include "contenders/verify.h"
#include "timing/schedule.h"

// Adds the times to `entry` as a round, or rejects it if any run goes wrong. Fails if hyperfine
// does, and on an interrupt.
bool time_turn(const verification *check, const launcher *start, turn next, result *entry,
               problem *error);

#endif
