// One contender on one task, made ready for timing: staged, built and verified.
#ifndef BENCH_LANE_H
#define BENCH_LANE_H

#include "contenders/launcher.h"
#include "contenders/verify.h"
#include "tasks/survey.h"

// All zeros is the empty value.
typedef struct {
  StagedProgram staged;
  launcher start;
} lane;

// Rejects `entry` if the contender cannot or does not do the task. `found` is null unless the task
// is from a corpus. Fails only if the job cannot be done. Call lane_close afterwards in any case.
bool lane_open(const verification *check, const survey *found, lane *own, result *entry,
               problem *error);

void lane_close(lane *own);

#endif
