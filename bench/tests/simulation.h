// Runs of a baseline and one contender on simulated times, through the real schedule and gate.
#ifndef BENCH_TESTS_SIMULATION_H
#define BENCH_TESTS_SIMULATION_H

#include "generate/generate.h"
#include "timing/timing.h"

enum { BASELINE, CONTENDER, WORKLOADS = 12 };

typedef struct {
  RandomStream random;
  Effort effort;
  GateKind gate;
  const EarlierRun *stored; // may be null unless the gate has a file
  double seconds[2];        // of an undisturbed run of each
  double start_up_s;        // of the contender
  double slowdown;          // of the contender on the first workload; 0: none
  double noise;             // the most that it adds to any run, as a fraction
  // The chance that a busy neighbour takes the processor for a slice of a run, and so doubles the
  // time of that slice. A short run may get by untouched, and a long one never does.
  double load;
  double drift; // the most that the contender's times all differ by in one run, as a fraction
} World;

// The threshold is 10%. The gate has concluded, if there is one.
Benchmark simulate(World *in);

// The results as --compare would read them back. For the caller to free.
EarlierRun store(const Benchmark *all);

#endif
