// Runs the built-in suite, so that a report can show correctness beside speed.
#ifndef BENCH_CONFORMANCE_H
#define BENCH_CONFORMANCE_H

#include "external/lineup.h"
#include "results/results.h"

// Fills in the totals in `facts`, which has an entry for each subject.
bool check_conformance(const lineup *entrants, contender_facts *facts, problem *error);

#endif
