// bfbench's command line.
#ifndef BENCH_OPTIONS_H
#define BENCH_OPTIONS_H

#include "support/dialect.h"
#include "support/text_list.h"
#include "workloads/workloads.h"

typedef enum { ACTION_BENCHMARK, ACTION_LIST, ACTION_HELP, ACTION_VERSION } bench_action;
typedef enum { FORMAT_HUMAN, FORMAT_JSON } bench_format;

typedef struct {
  bench_action action;
  text_list engines; // the baseline is among them
  const char *baseline;
  text_list filters; // none: every workload
  workload_size size;
  size_t runs; // 0: chosen for each workload
  double timeout_s;
  bench_format format;
  const char *output; // null: standard output
  dialect_choice dialect;
} bench_options;

extern const char bench_help[];

// Call bench_options_free afterwards, on failure too.
bool parse_bench_options(int argc, char **argv, bench_options *options, problem *error);
void bench_options_free(bench_options *options);

const char *size_name(workload_size size);

#endif
