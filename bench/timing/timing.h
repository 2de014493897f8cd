// Times the contenders in rounds.
#ifndef BENCH_TIMING_H
#define BENCH_TIMING_H

#include "contenders/contenders.h"
#include "gate/gate.h"
#include "messages.h"
#include "results/results.h"
#include "tasks/tasks.h"
#include "workloads/workloads.h"

// ---- hyperfine.c
// Everything that knows hyperfine's command line and export format.

// The installed version as a new string; null if hyperfine is missing or too old.
char *hyperfine_version(problem *error);

typedef struct {
  ProcessResult call; // of hyperfine, whose output is the contender's own
  // These two are known only if the call was not cut short at a limit.
  double seconds;
  int status; // or NO_STATUS
} TimedRun;

// Times a single run, so that its output stands alone. Fails if hyperfine does, and on an
// interrupt. The call is the caller's to free, on failure too.
bool hyperfine_time(const Launcher *start, ProcessSpec limits, TimedRun *run, problem *error);

// ---- schedule.c
// Decides who runs when, and how often.
//
// In a round, the contenders take turns on one workload, so that a spell of noise on the machine
// hits them alike. Every workload has its first round before any
// has its second, so that no spell covers all the rounds of one. After the first few, a round is
// only for the results that need it, and for the baseline that they are held against.

typedef struct {
  size_t fixed_runs; // each contender's total; 0: as many as its figures need
  bool is_stored;    // a later gate may rest on the figures
  bool is_gated;
} Effort;

typedef struct {
  size_t least_rounds, most_rounds;
  size_t fixed_runs;
  double wanted_margin; // of a speed-up, as ratio_margin gives it
  // A result that has this need gets rounds while it and the baseline have run for less than this.
  double budget_s[NEED_PRESSING + 1];
  bool counts_checks;
} Schedule;

Schedule plan_schedule(Effort wanted);

typedef struct {
  size_t warmups;
  size_t runs;
} Turn;

Turn plan_turn(const Schedule *plan, size_t round_index, double run_s);

// Whether the run that checked a contender's output can stand as its first turn.
bool check_is_a_turn(const Schedule *plan, double run_s);

typedef struct {
  Schedule plan;
  const EarlierRun *stored;
  // Adds a round to the result, or rejects it. Returns false if the job cannot be done.
  bool (*take_turn)(void *context, size_t row, size_t column, size_t round_index);
  void *context;
} Timetable;

// On the workload that was added last, for those that have no time there yet.
bool hold_first_round(const Timetable *table, Benchmark *all);

// Once every workload has had its first.
bool hold_later_rounds(const Timetable *table, Benchmark *all);

// ---- measure.c
// Takes the contenders through the tasks: verifies each, and times those that pass.

typedef struct {
  const Contender *contenders; // one for each of the results' contenders
  const char *self;            // the path of this command
  Effort effort;
  const EarlierRun *stored;
  size_t task_count;
  const double *commands; // about how many each task obeys, or 0
  Task (*make_task)(const void *source, size_t index);
  const void *source;
} Race;

// Adds a row to the results for each task. What a contender does wrong is a result; this fails only
// if the job cannot be done, and on an interrupt.
bool measure_tasks(const Race *setup, Benchmark *all, problem *error);

// The best time of a launcher that starts nothing.
bool measure_launch(double *seconds, problem *error);

// ---- sizing.c
// Fits the work to the contenders, going by their pace.

// The size for the slowest external contender, which it notes in the conditions. One that is too
// slow for any size decides only if there is no other.
WorkloadSize pick_size(Benchmark *all);

// Whether a contender would be so far over the time limit on the last workload of the results that
// it need not try. It always tries until it has been over the limit twice. `commands` has the count
// of each workload.
bool is_hopeless(const Benchmark *all, size_t column, const double *commands);

// Marks the time-outs of those under test that cannot be put down to slowness: those of a workload
// that should take only a fraction of the limit, or whose length is not known.
void mark_hangs(Benchmark *all, const double *commands);

// ---- turn.c
// One contender's turn: a few timed runs, of which each is checked as the first run was.

// Adds the times to `entry` as a round, or rejects it if any run goes wrong. Fails if hyperfine
// does, and on an interrupt.
bool time_turn(const Verification *check, const Launcher *start, Turn next, Entry *entry,
               problem *error);

#endif
