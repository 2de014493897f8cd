// What a benchmark run found: a grid of workloads by contenders, and the figures derived from it.
// It knows neither how the times were taken nor how they are shown. A missing figure is NaN.
#ifndef BENCH_RESULTS_H
#define BENCH_RESULTS_H

#include "statistics.h"
#include "support/text_list.h"

#include <bfengine.h>

typedef enum {
  RESULT_OK,
  RESULT_WRONG,
  RESULT_CRASH,
  RESULT_TIMEOUT,
  RESULT_SKIPPED,
} result_status;

// One contender on one workload. All zeros is a result that is in order so far.
typedef struct {
  result_status status;
  char *detail;  // why the status is not RESULT_OK
  double *times; // seconds, in the order taken; none unless the status is RESULT_OK
  size_t runs;
} result;

// The circumstances of a run.
typedef struct {
  char *cpu;
  char *system;
  char *hyperfine_version;
  const char *size; // borrowed
  bf_dialect dialect;
  double timeout_s;
  double launch_s; // what the launcher adds to every time
} conditions;

typedef struct {
  conditions conditions;
  text_list contenders;
  text_list workloads;
  size_t baseline; // among the contenders
  result **rows;   // rows[workload][contender]
} results;

// The name that reports use: "ok", "wrong" and so on.
const char *result_status_name(result_status status);

// A wrong answer or a crash.
bool result_is_failure(const result *entry);

void result_add_time(result *entry, double seconds);

// Gives a result a status other than RESULT_OK, and drops its times.
void result_reject(result *entry, result_status status, const char *detail);

summary result_summary(const result *entry);
void result_free(result *entry);

// Adds a workload, once all contenders are there, and returns its row.
result *results_add_row(results *all, const char *workload_name);

size_t results_count(const results *all, result_status status);

// The baseline's median over the contender's.
double results_speedup(const results *all, size_t row, size_t column);

// How many workloads the geometric means cover. So that the means compare like with like, these are
// the workloads that every contender finished, not counting contenders that finished none.
size_t results_shared_workloads(const results *all);

double results_mean_speedup(const results *all, size_t column);

void results_free(results *all);

#endif
