// Takes the contenders through one task: verifies each, then times them in interleaved rounds.
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include "contender.h"
#include "progress.h"
#include "results.h"
#include "task.h"

typedef struct {
  const contender *contenders;
  size_t contender_count;
  size_t runs; // 0: chosen for each task
  double timeout_s;
  const char *folder; // for scratch files
  const progress *meter;
} race;

// Fills `row`, one result for each contender. What a contender does wrong is a result; this fails
// only if the job cannot be done, and on an interrupt.
bool measure_task(const race *setup, const task *job, result *row, problem *error);

// The time of a launcher that starts nothing.
bool measure_launch(const char *folder, double *seconds, problem *error);

#endif
