// The outcome of every case on every subject.
#ifndef RUN_RESULTS_H
#define RUN_RESULTS_H

#include "cases/suite.h"
#include "run/subject.h"

typedef struct {
  const suite *suite;
  const subject *subjects;
  size_t subject_count;
  outcome *outcomes;
} results;

// Borrows the suite and the subjects.
results results_create(const suite *cases, const subject *subjects, size_t subject_count);
void results_free(results *all);

outcome *outcome_at(const results *all, size_t case_index, size_t subject_index);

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
totals subject_totals(const results *all, size_t subject_index);
totals grand_totals(const results *all);

#endif
