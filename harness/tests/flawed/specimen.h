// The flawed interpreter with some flaws, examined and put through the built-in suite.
#ifndef FLAWED_SPECIMEN_H
#define FLAWED_SPECIMEN_H

#include "external/external.h"
#include "model/model.h"
#include "run/pool.h"

typedef struct {
  const char *flawed; // the path of the command
  Suite cases;
  // Otherwise only detection starts processes. The cases and the probes go to the same code in this
  // process, which is many times faster.
  bool all_processes;
} Laboratory;

typedef struct {
  External examined; // first, so that a subject's context leads back here
  Model spec;
  Implementation command;
  Subject who;
  Suite cases;
  Scoreboard board;
} Specimen;

#define SPECIMEN_TIMEOUT_S 1.0

extern const RunLimits specimen_limits;

// Runs the written cases. Exits on trouble. The specimen must stay in place.
void specimen_test(const Laboratory *lab, const Model *spec, Specimen *made);
void specimen_free(Specimen *tested);

// Whether taking one flaw away changes what happens on a case that applies and fails. With no
// specimen, the cases are those of the model's own dialect.
bool flaw_shows(const Laboratory *lab, const Model *spec, size_t index, const Specimen *tested);

#endif
