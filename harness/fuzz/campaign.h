// Compares a subject with the reference engine on random programs, and keeps each fault once.
#ifndef FUZZ_CAMPAIGN_H
#define FUZZ_CAMPAIGN_H

#include "cases/case.h"
#include "diagnose/finding.h"
#include "run/pool.h"

typedef struct {
  size_t count;
  uint64_t seed;
  RunLimits limits;
  double seconds; // after which no more programs are begun; 0 for no limit
} FuzzPlan;

typedef struct {
  size_t drawn, compared;
  size_t first_case, case_count; // its own among the cases that were found
  Diagnosis found;               // of an external subject: a finding for each of those, in order
} FuzzResult;

// Adds to `found` a shrunk case for each fault. An interrupt only ends it early. The diagnosis is
// the caller's to free on failure too.
bool fuzz_subject(const Subject *who, const FuzzPlan *plan, Suite *found, FuzzResult *result,
                  problem *error);

// ---- save.c

// Adds the cases to a YAML case file, under names that it does not have yet, and creates it if need
// be. Nothing in the file is lost, and it is changed whole or not at all.
bool fuzz_save(const Suite *found, const char *path, problem *error);

// ---- emit.c

// Appends a mapping: a block that starts in column 0 and ends with a line break or, with `flow`,
// one line in braces. The name, `about` and program must be UTF-8.
void emit_case(Bytes *out, const TestCase *test, const char *name, bool flow);

#endif
