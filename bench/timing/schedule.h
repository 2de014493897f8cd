// Decides who runs when, and how often.
//
// In a round, the contenders take turns on one workload, so that a spell of noise on the machine
// hits them alike. Every workload has its first round before any
// has its second, so that no spell covers all the rounds of one. After the first few, a round is
// only for the results that need it, and for the baseline that they are held against.
#ifndef BENCH_SCHEDULE_H
#define BENCH_SCHEDULE_H

#include "gate/gate.h"

typedef struct {
  size_t fixed_runs; // each contender's total; 0: as many as its figures need
  bool is_stored;    // a later gate may rest on the figures
  bool is_gated;
} effort;

typedef struct {
  size_t least_rounds, most_rounds;
  size_t fixed_runs;
  double wanted_margin; // of a speed-up, as ratio_margin gives it
  // A result that has this need gets rounds while it and the baseline have run for less than this.
  double budget_s[NEED_PRESSING + 1];
  bool counts_checks;
} schedule;

schedule plan_schedule(effort wanted);

typedef struct {
  size_t warmups;
  size_t runs;
} turn;

turn plan_turn(const schedule *plan, size_t round_index, double run_s);

// Whether the run that checked a contender's output can stand as its first turn.
bool check_is_a_turn(const schedule *plan, double run_s);

typedef struct {
  schedule plan;
  const earlier_run *stored;
  // Adds a round to the result, or rejects it. Returns false if the job cannot be done.
  bool (*take_turn)(void *context, size_t row, size_t column, size_t round_index);
  void *context;
} timetable;

// On the workload that was added last, for those that have no time there yet.
bool hold_first_round(const timetable *table, results *all);

// Once every workload has had its first.
bool hold_later_rounds(const timetable *table, results *all);

#endif
