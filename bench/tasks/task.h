// A workload ready to be run, wherever it came from.
#ifndef BENCH_TASK_H
#define BENCH_TASK_H

#include "subject/subject.h"
#include "workloads/workloads.h"

typedef struct {
  const char *name; // borrowed
  Bytes program;
  Bytes input;
  Bytes expected;
  Requirements needs; // `unstated` for a program of a corpus
} task;

task builtin_task(const workload *chosen, workload_size size);
task corpus_task(const TestCase *chosen);

// Why the task's stated needs rule out a subject, as a new string; null if they do not.
char *task_obstacle(const task *job, const Subject *subject);

void task_free(task *job);

#endif
