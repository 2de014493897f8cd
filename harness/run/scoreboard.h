// The outcome of every case on every subject.
#ifndef RUN_SCOREBOARD_H
#define RUN_SCOREBOARD_H

#include "cases/suite.h"
#include "run/subject.h"

typedef struct {
  const suite *suite;
  const subject *subjects;
  size_t subject_count;
  outcome *outcomes;
} scoreboard;

// Borrows the suite and the subjects.
scoreboard scoreboard_create(const suite *cases, const subject *subjects, size_t subject_count);
void scoreboard_free(scoreboard *all);

outcome *outcome_at(const scoreboard *all, size_t case_index, size_t subject_index);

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
