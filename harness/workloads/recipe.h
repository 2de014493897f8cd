// What the file of one workload provides.
#ifndef WORKLOADS_RECIPE_H
#define WORKLOADS_RECIPE_H

#include "builder.h"
#include "workloads.h"

typedef struct workload_recipe {
  void (*emit)(Builder *b); // one program serves every size
  void (*make_input)(WorkloadSize size, Bytes *input);
  void (*model)(const char *input, Bytes *output); // plain C: it never runs Brainfuck
} WorkloadRecipe;

extern const Workload mandelbrot_workload;
extern const Workload sieve_workload;
extern const Workload product_workload;
extern const Workload sort_workload;
extern const Workload words_workload;
extern const Workload interpreter_workload;
extern const Workload collatz_workload;
extern const Workload counters_workload;
extern const Workload automaton_workload;
extern const Workload coprimes_workload;
extern const Workload machine_workload;
extern const Workload queue_workload;

#endif
