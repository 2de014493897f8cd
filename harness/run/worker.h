// Subjects that are code in this program. Each trial runs in a fork, so that a crash or a hang
// costs only that case, and one fork serves all the dialects of the case.
#ifndef RUN_WORKER_H
#define RUN_WORKER_H

#include "run/subject.h"

typedef struct {
  // Runs the trial's case once, in the fork. `seen` starts as zeros.
  void (*execute)(const Trial *job, const bf_dialect *dialect, Observation *seen);

  // For code that runs other processes, and times them itself: the most that one call may take,
  // beyond the trial's limit. Otherwise 0, and an alarm ends the fork at that limit.
  double overhead_s;
} WorkerCode;

// The name and the code must outlive the subject.
Subject worker_subject(const char *name, const WorkerCode *code, const DialectChoice *choice);

// For subject.run_in_place.
size_t run_worker_in_place(const Trial *job, Observation *seen);

#endif
