// The outcome of every case on every subject.
#ifndef RUN_SCOREBOARD_H
#define RUN_SCOREBOARD_H

#include "cases/suite.h"
#include "run/subject.h"

// A program of several cases, which a subject passed.
typedef struct {
  TestCase test;
  size_t subject_index;
} SharedRun;

typedef struct {
  const Suite *suite;
  const Subject *subjects;
  size_t subject_count;
  Outcome *outcomes;
  SharedRun *shared_runs;
  size_t shared_run_count;
} Scoreboard;

// Borrows the suite and the subjects. Every outcome starts as pending.
Scoreboard scoreboard_create(const Suite *cases, const Subject *subjects, size_t subject_count);
void scoreboard_free(Scoreboard *all);

// Keeps the arrays out of child processes, or each fork would cost more, the more cases there are.
void hide_scoreboard(const Scoreboard *all, bool hidden);

Outcome *outcome_at(const Scoreboard *all, size_t case_index, size_t subject_index);

// What the outcome is of: the case, or the longer program in which alone it failed.
const TestCase *test_as_run(const Scoreboard *all, size_t case_index, size_t subject_index);

// Whether or not the failure is a known one.
bool has_failed(const Outcome *one);

typedef struct {
  size_t of[VERDICT_COUNT];
  size_t runs;
  size_t fixed;
  double seconds;
} Totals;

void totals_add(Totals *sum, const Outcome *one);
size_t skipped_or_known(Totals sum);
Totals subject_totals(const Scoreboard *all, size_t subject_index);
Totals grand_totals(const Scoreboard *all);

#endif
