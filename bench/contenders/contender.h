// Something to be timed. A built-in engine is a command like any other.
#ifndef BENCH_CONTENDER_H
#define BENCH_CONTENDER_H

#include "external/external.h"
#include "results/results.h"

typedef struct {
  const Subject *subject;   // its name and dialect
  const External *examined; // null for a built-in engine, which has the next two instead
  const char *bf_path;      // apart from the arguments, so that braces in it are no placeholders
  Implementation arguments;
} contender;

// Both borrow what they are given.
contender engine_contender(const Subject *engine, const char *bf_path);
contender external_contender(const Subject *who, const External *examined);

const Implementation *contender_implementation(const contender *entrant);

// For an external contender, the nearest of ours.
const bf_dialect *contender_dialect(const contender *entrant);

// Fills in all but the conformance totals.
void describe_contender(const contender *entrant, contender_facts *facts);

void contender_free(contender *entrant);

#endif
