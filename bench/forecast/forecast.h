// Counts the operations that each optimization would save.
#ifndef BENCH_FORECAST_H
#define BENCH_FORECAST_H

#include "results/results.h"

#include <stddef.h>

// ---- census.c
// Runs a program of ours and counts how often each part of it ran. From that follows how many
// operations an interpreter with any set of techniques would need.

typedef struct {
  struct census_step *steps;
  size_t count;
} Census;

// The program gets 8-bit cells. It must stay on the first 30,000, and not read past its input.
Census take_census(const char *program, const char *input);
void census_free(Census *counts);

// The commands that the run obeyed, one at a time.
double census_commands(const Census *counts);

typedef struct {
  bool has[TECHNIQUE_COUNT];
  double write_cost; // of a system call, in operations
} InterpreterModel;

// What the run would cost that interpreter, reading the program included.
double census_operations(const Census *counts, const InterpreterModel *model);

// ---- forecast.c
// Works out what each technique that a contender lacks would gain it on the built-in workloads.

// Whether the contender lacks anything, so that the workloads are worth counting.
bool needs_forecast(const TechniqueCard *card);

// Fills in the gains of the contender's card: for each technique, the geometric mean over the
// workloads of the operations run without it, divided by those run with it.
void forecast_gains(const Census *workloads, size_t count, ContenderFacts *facts);

#endif
