// Makes a failing case as small as it can be while it still fails in the same way.
#ifndef FUZZ_SHRINK_H
#define FUZZ_SHRINK_H

#include "fuzz/batch.h"
#include "fuzz/territory.h"

// Replaces the case with a smaller one from the same territory, if there is one. The result does
// not depend on the number of jobs.
bool shrink_case(test_case *test, const territory *land, symptom failure,
                 const batch_runner *runner, problem *error);

#endif
