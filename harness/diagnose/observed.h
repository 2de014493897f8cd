// Findings for the failures that no model fits. They say only what was seen.
#ifndef DIAGNOSE_OBSERVED_H
#define DIAGNOSE_OBSERVED_H

#include "diagnose/finding.h"
#include "diagnose/groups.h"

// Takes over the groups.
void find_observed(inquiry *study, const suite *cases, group_list *groups, diagnosis *found);

// A case's hint is about a wrong result, and would mislead after a crash or a time-out.
const char *hint_for(const test_case *test, const observation *seen);

#endif
