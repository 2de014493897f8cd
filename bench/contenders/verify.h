// Checks a contender's answer: once before any timing, and then in every timed run.
#ifndef BENCH_VERIFY_H
#define BENCH_VERIFY_H

#include "contenders/contender.h"
#include "contenders/launcher.h"
#include "tasks/task.h"

typedef struct {
  const contender *entrant;
  const task *job;
  double timeout_s;
  const char *self; // the path of this command
} verification;

// The time and the output that one run may take.
ProcessSpec limits_of(const verification *check);

// Drops from the output what the contender's interface adds, and rejects `entry` unless the rest is
// what is expected.
void verify_output(const verification *check, ProcessResult *run, result *entry);

// Runs a launcher once, and rejects `entry` unless it ends well and prints what is expected. Notes
// the peak memory in `entry`. Fails if a built-in engine cannot start, and on an interrupt.
bool verify(const verification *check, launcher *start, result *entry, problem *error);

#endif
