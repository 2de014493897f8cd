// Checks a contender's answer, which comes before any timing.
#ifndef BENCH_VERIFY_H
#define BENCH_VERIFY_H

#include "contenders/contender.h"
#include "contenders/launcher.h"
#include "tasks/task.h"

typedef struct {
  const contender *entrant;
  const Bytes *expected;
  double timeout_s;
  const char *self; // the path of this command
} verification;

// Runs a launcher once, and rejects `entry` unless it ends well and prints what is expected. Notes
// the peak memory in `entry`. Fails if a built-in engine cannot start, and on an interrupt.
bool verify(const verification *check, const task *job, launcher *start, result *entry,
            problem *error);

#endif
