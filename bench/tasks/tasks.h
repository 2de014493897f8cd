// A program to run, built in or from a corpus.
#ifndef BENCH_TASKS_H
#define BENCH_TASKS_H

#include "dialect_search.h"
#include "subject/subject.h"
#include "workloads/workloads.h"

// ---- task.c
// A workload ready to be run, wherever it came from.

typedef struct {
  const char *name; // borrowed
  Bytes program;
  Bytes input;
  Bytes expected;
  Requirements needs; // `unstated` for a program of a corpus
} Task;

Task builtin_task(const Workload *chosen, WorkloadSize size);
Task corpus_task(const TestCase *chosen);

// Why the task's stated needs rule out a subject, as a new string; null if they do not.
char *task_obstacle(const Task *job, const Subject *subject);

void task_free(Task *job);

// ---- survey.c
// A corpus states no dialect, so our fastest engine finds out where a program gives its output.

typedef struct {
  const Task *job;
  bf_dialect chosen;
  Tried in_chosen;
  bool solved;        // it gives its output in `working`
  bf_dialect working; // the chosen one if that fits, otherwise the nearest that was found
  uint64_t polls;     // that it takes there
} DialectSurvey;

// Each dialect gets about the time limit at most.
DialectSurvey survey_task(const Task *job, const bf_dialect *chosen, double timeout_s);

// Why a dialect cannot run the program, as a new string. Null if it can, and also if no dialect is
// known that can: a wrong .out file must show as a failure.
char *survey_obstacle(const DialectSurvey *found, const bf_dialect *dialect);

#endif
