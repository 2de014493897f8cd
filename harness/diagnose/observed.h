// Findings for the failures that no model fits. They say only what was seen.
#ifndef DIAGNOSE_OBSERVED_H
#define DIAGNOSE_OBSERVED_H

#include "diagnose/finding.h"
#include "diagnose/groups.h"

// Takes over the groups.
void find_observed(Inquiry *study, const Suite *cases, GroupList *groups, Diagnosis *found);

// A case's hint is about a wrong result, and would mislead after a crash or a time-out.
const char *hint_for(const TestCase *test, const Observation *seen);

#endif
