// Runs the probes' programs on a contender, to find its start-up time, its pace and its techniques.
#ifndef BENCH_PROBE_H
#define BENCH_PROBE_H

#include "contenders/lane.h"
#include "probes/programs.h"
#include "timing/progress.h"

typedef struct {
  const contender *entrant;
  contender_facts *facts;
  const char *self; // the path of this command
  problem *error;
  double idle_s;  // the best that probe_open saw of a program that does nothing
  bool broke_off; // the job cannot be done, as `error` says; nothing more is run
} prober;

typedef struct {
  task job;
  lane own;
  uint64_t turns;
  result_status status; // of the last run
  double best_s;        // of all runs that went well; infinite if none did
} probe;

// Makes the program, and runs it once. Call probe_close afterwards.
probe probe_open(prober *on, probe_kind kind, uint64_t turns, double limit_s);
void probe_run_again(prober *on, probe *one, double limit_s);
void probe_close(probe *one);

// Opens a probe with enough turns to work for `work_s` after the start-up, or with the most that
// there can be. Stops at a run that does not go well.
probe probe_open_lasting(prober *on, probe_kind kind, uint64_t first_turns, double work_s,
                         double limit_s);

// The best time, less the start-up.
double probe_work_s(const prober *on, const probe *one);

// Both leave the figure in `facts` as it is if the contender fails the probe. The second needs the
// first.
void measure_start_up(prober *on);
void measure_pace(prober *on);

// ---- detect.c

// Fills in the answers of the contender's card. It needs the start-up time, and is quicker given
// the pace.
void find_techniques(prober *on, const progress *meter);

#endif
