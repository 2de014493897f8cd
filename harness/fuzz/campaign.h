// Compares a subject with the reference engine on random programs, and keeps what differs.
#ifndef FUZZ_CAMPAIGN_H
#define FUZZ_CAMPAIGN_H

#include "run/pool.h"

typedef struct {
  size_t count;
  uint64_t seed;
  run_limits limits;
} fuzz_plan;

// Adds to `found` one shrunk case for the first difference on this subject, if there is one.
// *passed counts the programs that agreed.
bool fuzz_subject(const subject *who, const fuzz_plan *plan, suite *found, size_t *passed,
                  problem *error);

// Adds the cases to a YAML case file, under names that it does not have yet, and creates it if need
// be. Nothing in the file is lost, and it is changed whole or not at all.
bool fuzz_save(const suite *found, const char *path, problem *error);

#endif
