// The flawed interpreter with some flaws, examined and put through the built-in suite.
#ifndef FLAWED_SPECIMEN_H
#define FLAWED_SPECIMEN_H

#include "diagnose/diagnose.h"
#include "tests/simulation.h"

typedef struct {
  const char *flawed; // the path of the command
  Suite cases;        // the written ones first
  size_t written;
  // Otherwise only detection starts processes. The cases and the probes go to the same code in this
  // process, which is many times faster.
  bool all_processes;
} Laboratory;

typedef struct {
  Simulation simulation;
  Implementation command;
  Runner runner;
  problem error;
} Specimen;

// Both exit on trouble. The specimen must stay in place.
void specimen_examine(const Laboratory *lab, const Model *spec, Specimen *made);
void specimen_check(const Laboratory *lab, Specimen *tested, Check *made);

void specimen_free(Specimen *tested);

// Whether taking one flaw away changes what happens on a case that applies and fails. With no
// subject, the cases are those of the model's own dialect.
bool flaw_shows(const Laboratory *lab, const Model *spec, size_t index, const Subject *subject);

#endif
