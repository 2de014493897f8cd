// The built-in benchmark workloads, generated in memory when they are asked for.
#ifndef WORKLOADS_WORKLOADS_H
#define WORKLOADS_WORKLOADS_H

#include "cases/cases.h"

typedef enum { WORKLOAD_TINY, WORKLOAD_QUICK, WORKLOAD_FULL } WorkloadSize;

enum { WORKLOAD_SIZE_COUNT = WORKLOAD_FULL + 1 };

// Each constant equals its width, so `cell_widths & dialect.cell_bits` tests one.
enum {
  WORKLOAD_8_BIT = 8,
  WORKLOAD_16_BIT = 16,
  WORKLOAD_32_BIT = 32,
  WORKLOAD_64_BIT = 64,
  WORKLOAD_ANY_WIDTH = WORKLOAD_8_BIT | WORKLOAD_16_BIT | WORKLOAD_32_BIT | WORKLOAD_64_BIT,
};

// No workload reads past the end of its input or moves left of cell 0, so the rule for the end of
// input and the kind of tape do not matter.
typedef struct {
  const char *name;
  const char *about;                    // one line
  unsigned cell_widths;                 // the widths in which it gives the expected output
  size_t min_cells;                     // enough tape for any size
  double commands[WORKLOAD_SIZE_COUNT]; // about how many a run of each size obeys
  const struct workload_recipe *recipe; // for workload_generate
} Workload;

// Three strings of printable ASCII and newlines.
typedef struct {
  char *program;
  char *input;
  char *expected;
} WorkloadTexts;

// Workloads are numbered from 0. Returns null past the last one.
const Workload *workload_at(size_t index);

// The same on every call and every machine. Release the result with workload_texts_free.
WorkloadTexts workload_generate(const Workload *chosen, WorkloadSize size);

void workload_texts_free(WorkloadTexts *texts);

// Each at its tiny size, with the output of its model as the expectation.
void add_workload_cases(Suite *all);

#endif
