// The generated cases of the built-in suite: the members of each family, from fixed seeds. They are
// the same on every machine, and their expected output is that of the reference engine.
#ifndef FUZZ_FIXED_SET_H
#define FUZZ_FIXED_SET_H

#include "cases/suite.h"

// Adds the cases with only their names, which is enough to list or filter them.
void name_generated_cases(Suite *all);

// Completes those that are selected, unless it has done so before.
void write_generated_cases(Suite *all);

#endif
