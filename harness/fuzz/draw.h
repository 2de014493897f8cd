// The random programs of `bfcheck --fuzz`, as cases that are defined for one subject.
#ifndef FUZZ_DRAW_H
#define FUZZ_DRAW_H

#include "fuzz/territory.h"
#include "run/subject.h"

// The territory of the program with this number.
DefinedBehaviour territory_for(const Subject *who, uint64_t seed, size_t number);

// Fills in all but the case's names. Returns false if no program fits the subject.
bool draw_case(const Subject *who, uint64_t seed, size_t number, TestCase *test);

#endif
