// Runs packs of generated cases, and takes apart those that differ.
#ifndef RUN_UNPACK_H
#define RUN_UNPACK_H

#include "run/pack.h"
#include "run/pool.h"

#define KNOWN_FAULT_REASON "it meets a fault that other cases show"
#define TOO_SLOW_REASON "it is too slow for all the generated cases; --timeout gives it more"

typedef struct {
  Scoreboard *all;
  size_t subject_index;
  RunLimits limits;
  double step_s, deadline_s; // as in a generated_plan
  problem *error;
  bool ok; // false after trouble of our own, or an interrupt

  // These start as zeros.
  size_t reruns, timeouts, failures;
  double slowest_s; // of the runs that ended
  bool has_hung;    // on one case by itself, twice
  bool chokes;      // it ran out of time on a pack, and on no part of it
} PackRunner;

// Settles the members of the packs, unless the runner is not ok by then.
void run_packs(PackRunner *runner, const Pack *packs, size_t count);

// Null, or why no more packs should run.
const char *reason_to_stop(const PackRunner *runner);

// Does nothing to a case that is settled.
void skip_held_case(const PackRunner *runner, size_t case_index, const char *reason);

#endif
