// The outcome of every case on every subject.
#ifndef RUN_SCOREBOARD_H
#define RUN_SCOREBOARD_H

#include "cases/suite.h"
#include "run/subject.h"

// A program of several cases, which a subject passed.
typedef struct {
  test_case test;
  size_t subject_index;
} shared_run;

typedef struct {
  const suite *suite;
  const subject *subjects;
  size_t subject_count;
  outcome *outcomes;
  shared_run *shared_runs;
  size_t shared_run_count;
} scoreboard;

// Borrows the suite and the subjects. Every outcome starts as pending.
scoreboard scoreboard_create(const suite *cases, const subject *subjects, size_t subject_count);
void scoreboard_free(scoreboard *all);

// Keeps the arrays out of child processes, or each fork would cost more, the more cases there are.
void hide_scoreboard(const scoreboard *all, bool hidden);

outcome *outcome_at(const scoreboard *all, size_t case_index, size_t subject_index);

// What the outcome is of: the case, or the longer program in which alone it failed.
const test_case *test_as_run(const scoreboard *all, size_t case_index, size_t subject_index);

// Whether or not the failure is a known one.
bool has_failed(const outcome *one);

typedef struct {
  size_t of[VERDICT_COUNT];
  size_t runs;
  size_t fixed;
  double seconds;
} totals;

void totals_add(totals *sum, const outcome *one);
size_t skipped_or_known(totals sum);
totals subject_totals(const scoreboard *all, size_t subject_index);
totals grand_totals(const scoreboard *all);

#endif
