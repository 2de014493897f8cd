// Decides how often each contender runs. Contenders take turns in rounds, so that a spell of noise
// on the machine hits them alike; a turn is one call of hyperfine.
#ifndef BENCH_SCHEDULE_H
#define BENCH_SCHEDULE_H

#include <stddef.h>

typedef struct {
  size_t rounds;
  size_t fixed_runs; // each contender's total; 0: as many as its speed allows
} schedule;

typedef struct {
  size_t warmups;
  size_t runs;
  double timeout_s; // for any one run
  double limit_s;   // for the whole turn, after which it is ended
} turn;

// Roughly how long the turn of a contender takes whose single run takes `run_s`.
double turn_seconds(double run_s);

// `round_s` is the sum of turn_seconds over the contenders.
schedule plan_schedule(size_t fixed_runs, double round_s);

turn plan_turn(const schedule *plan, size_t round_index, double run_s, double timeout_s);

#endif
