#include "workloads.h"
#include "recipe.h"
#include "support/support.h"
#include <stdlib.h>

static const workload *const workloads[] = {
    &mandelbrot_workload, &sieve_workload,       &product_workload, &sort_workload,
    &words_workload,      &interpreter_workload, &collatz_workload, &counters_workload,
    &automaton_workload,  &coprimes_workload,    &machine_workload, &queue_workload,
};

const workload *workload_at(size_t index) {
  return index < COUNT_OF(workloads) ? workloads[index] : NULL;
}

workload_texts workload_generate(const workload *chosen, workload_size size) {
  Bytes program = {0};
  Bytes input = {0};
  Bytes expected = {0};
  chosen->recipe->emit(&(builder){.code = &program});
  bytes_append_byte(&program, '\n');
  chosen->recipe->make_input(size, &input);
  chosen->recipe->model(input.data, &expected);
  return (workload_texts){program.data, input.data, expected.data};
}

void workload_texts_free(workload_texts *texts) {
  free(texts->program);
  free(texts->input);
  free(texts->expected);
  *texts = (workload_texts){0};
}
