#include "workloads.h"
#include "recipe.h"
#include "support/support.h"
#include <stdlib.h>

static const Workload *const workloads[] = {
    &mandelbrot_workload, &sieve_workload,       &product_workload, &sort_workload,
    &words_workload,      &interpreter_workload, &collatz_workload, &counters_workload,
    &automaton_workload,  &coprimes_workload,    &machine_workload, &queue_workload,
};

const Workload *workload_at(size_t index) {
  return index < COUNT_OF(workloads) ? workloads[index] : NULL;
}

WorkloadTexts workload_generate(const Workload *chosen, WorkloadSize size) {
  Bytes program = {0};
  Bytes input = {0};
  Bytes expected = {0};
  chosen->recipe->emit(&(Builder){.code = &program});
  bytes_append_byte(&program, '\n');
  chosen->recipe->make_input(size, &input);
  chosen->recipe->model(input.data, &expected);
  return (WorkloadTexts){program.data, input.data, expected.data};
}

void workload_texts_free(WorkloadTexts *texts) {
  free(texts->program);
  free(texts->input);
  free(texts->expected);
  *texts = (WorkloadTexts){0};
}
