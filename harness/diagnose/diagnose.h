// Explains a subject's failures: by faults that make the model behave alike, and otherwise by what
// was seen. It costs nothing if nothing failed.
#ifndef DIAGNOSE_DIAGNOSE_H
#define DIAGNOSE_DIAGNOSE_H

#include "diagnose/finding.h"
#include "run/generated.h"
#include "run/known_failures.h"

// The diagnosis is all zeros, or is an earlier one of the same subject and is brought up to date.
// May run further programs on the subject, except after an interrupt. Fails on trouble of our own;
// the diagnosis is the caller's to free then too. `left_out` is as for fit_model.
bool diagnose(const Scoreboard *all, size_t subject_index, double timeout_s, FaultKind left_out,
              Diagnosis *found, problem *error);

// Moves the findings to another suite, in which each has one case, from `first` on.
void give_one_case_each(Diagnosis *found, const Suite *cases, size_t first);

void diagnosis_free(Diagnosis *found);

// Has generated cases look past the faults that were found. The plan borrows from the diagnosis.
void look_past(const Diagnosis *found, GeneratedPlan *plan);

// Diagnoses the written cases, runs the generated ones with what that has shown, and diagnoses
// those too. Fails on trouble of our own, but not on an interrupt.
bool check_further(Scoreboard *all, size_t subject_index, const RunLimits *limits, Diagnosis *found,
                   problem *error);

// What an external subject was judged against: its dialect, with the guesses that fill any gap.
Model right_model_of(const Subject *who, const Diagnosis *found);

// ---- excuse.c

// The listed failures must have been marked.
void excuse_by_findings(const KnownFailures *known, Scoreboard *all, size_t subject_index,
                        const Diagnosis *found);

#endif
