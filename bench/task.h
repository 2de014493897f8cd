// A workload ready to be run, wherever it came from.
#ifndef BENCH_TASK_H
#define BENCH_TASK_H

#include "support/bytes.h"
#include "workloads/workloads.h"

#include <bfengine.h>

typedef struct {
  const char *name; // borrowed
  bytes program;
  bytes input;
  bytes expected;
  unsigned cell_widths; // as in `workload`
  size_t min_cells;
} task;

task builtin_task(const workload *chosen, workload_size size);

// Why the task cannot run in a dialect, as a new string; null if it can.
char *task_obstacle(const task *job, const bf_dialect *dialect);

void task_free(task *job);

#endif
