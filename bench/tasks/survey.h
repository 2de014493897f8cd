// A corpus states no dialect, so our fastest engine finds out where a program gives its output.
#ifndef BENCH_SURVEY_H
#define BENCH_SURVEY_H

#include "dialect_search.h"
#include "tasks/task.h"

typedef struct {
  const task *job;
  bf_dialect chosen;
  Tried in_chosen;
  bool solved;        // it gives its output in `working`
  bf_dialect working; // the chosen one if that fits, otherwise the nearest that was found
  uint64_t polls;     // that it takes there
} survey;

// Each dialect gets about the time limit at most.
survey survey_task(const task *job, const bf_dialect *chosen, double timeout_s);

// Why a dialect cannot run the program, as a new string. Null if it can, and also if no dialect is
// known that can: a wrong .out file must show as a failure.
char *survey_obstacle(const survey *found, const bf_dialect *dialect);

#endif
