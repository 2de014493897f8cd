// Findings that need no search: a subject's habits, and its being too slow for some cases.
#ifndef DIAGNOSE_ASIDE_H
#define DIAGNOSE_ASIDE_H

#include "diagnose/finding.h"
#include "run/scoreboard.h"

// `left_out` is as for fit_model.
void find_habit_findings(const Scoreboard *all, size_t subject_index, FaultKind left_out,
                         Diagnosis *found);
void find_slowness(const Scoreboard *all, size_t subject_index, Diagnosis *found);

#endif
