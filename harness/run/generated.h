// Runs generated cases. There are thousands, so they go in packs, and only a pack that differs is
// taken apart. They are judged against the faults that are known already, so that those neither
// fail them all nor hide a further fault.
#ifndef RUN_GENERATED_H
#define RUN_GENERATED_H

#include "run/pool.h"

typedef struct {
  const Model *fitted; // null if no fault has been reproduced
  unsigned triggers;   // traits that set off a fault which no model has

  size_t most_per_pack; // 0: as many as fit
  bool long_packs;
  size_t most_packs;
  double step_s;     // about what a step takes the subject, or 0
  double deadline_s; // on the monotonic clock, after which no more packs are begun
} GeneratedPlan;

// Keeps run_trials away from the generated cases.
void hold_generated(Scoreboard *all);

// The plan for a suite whose written cases have run, with no known faults in it.
GeneratedPlan plan_generated(const Scoreboard *all, size_t subject_index, const RunLimits *limits);

// Settles the cases that were held. Fails as run_trials does.
bool run_generated(Scoreboard *all, size_t subject_index, const GeneratedPlan *plan,
                   const RunLimits *limits, problem *error);

#endif
