// A corpus states no dialect, so our fastest engine finds out where a program gives its output.
#ifndef BENCH_SURVEY_H
#define BENCH_SURVEY_H

#include "tasks/task.h"

typedef struct {
  const task *job;
  bf_dialect chosen;
  bool too_slow;      // in the chosen dialect
  bool solved;        // it gives its output in `working`
  bf_dialect working; // the chosen one if that fits, otherwise the nearest that was found
  double limit_s;     // for a trial in a contender's dialect
} survey;

// Takes at most twice the time limit.
survey survey_task(const task *job, const bf_dialect *chosen, double timeout_s);

// Why a dialect cannot run the program, as a new string. Null if it can, and also if no dialect is
// known that can: a wrong .out file must show as a failure.
char *survey_obstacle(const survey *found, const bf_dialect *dialect);

#endif
