// What the file of one workload provides.
#ifndef WORKLOADS_RECIPE_H
#define WORKLOADS_RECIPE_H

#include "builder.h"
#include "workloads.h"

typedef struct workload_recipe {
  void (*emit)(builder *b); // one program serves every size
  void (*make_input)(workload_size size, Bytes *input);
  void (*model)(const char *input, Bytes *output); // plain C: it never runs Brainfuck
} workload_recipe;

extern const workload mandelbrot_workload;
extern const workload sieve_workload;
extern const workload product_workload;
extern const workload sort_workload;
extern const workload words_workload;
extern const workload interpreter_workload;
extern const workload collatz_workload;
extern const workload counters_workload;
extern const workload automaton_workload;
extern const workload coprimes_workload;
extern const workload machine_workload;
extern const workload queue_workload;

#endif
