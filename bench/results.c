#include "results.h"

#include "support/alloc.h"

#include <math.h>
#include <stdlib.h>

const char *result_status_name(result_status status) {
  static const char *const names[] = {[RESULT_OK] = "ok",
                                      [RESULT_WRONG] = "wrong",
                                      [RESULT_CRASH] = "crash",
                                      [RESULT_TIMEOUT] = "timeout",
                                      [RESULT_SKIPPED] = "skipped"};
  return names[status];
}

bool result_is_failure(const result *entry) {
  return entry->status == RESULT_WRONG || entry->status == RESULT_CRASH;
}

void result_add_time(result *entry, double seconds) {
  *APPEND(entry->times, entry->runs) = seconds;
}

void result_reject(result *entry, result_status status, const char *detail) {
  result_free(entry);
  *entry = (result){.status = status, .detail = copy_text(detail)};
}

summary result_summary(const result *entry) {
  return summarize(entry->times, entry->runs);
}

void result_free(result *entry) {
  free(entry->detail);
  free(entry->times);
}

result *results_add_row(results *all, const char *workload_name) {
  const size_t row = all->workloads.count;
  all->rows = grow_array(all->rows, row, sizeof(result *));
  all->rows[row] = allocate(all->contenders.count, sizeof(result));
  text_list_add(&all->workloads, workload_name);
  return all->rows[row];
}

size_t results_count(const results *all, result_status status) {
  size_t count = 0;
  for (size_t row = 0; row < all->workloads.count; row++)
    for (size_t column = 0; column < all->contenders.count; column++)
      count += all->rows[row][column].status == status;
  return count;
}

double results_speedup(const results *all, size_t row, size_t column) {
  const result *entries = all->rows[row];
  return result_summary(&entries[all->baseline]).median / result_summary(&entries[column]).median;
}

static bool finished_any(const results *all, size_t column) {
  for (size_t row = 0; row < all->workloads.count; row++)
    if (all->rows[row][column].status == RESULT_OK)
      return true;
  return false;
}

static bool is_shared(const results *all, size_t row) {
  for (size_t column = 0; column < all->contenders.count; column++)
    if (all->rows[row][column].status != RESULT_OK &&
        (column == all->baseline || finished_any(all, column)))
      return false;
  return true;
}

size_t results_shared_workloads(const results *all) {
  size_t count = 0;
  for (size_t row = 0; row < all->workloads.count; row++)
    count += is_shared(all, row);
  return count;
}

double results_mean_speedup(const results *all, size_t column) {
  double logarithms = 0;
  for (size_t row = 0; row < all->workloads.count; row++)
    if (is_shared(all, row))
      logarithms += log(results_speedup(all, row, column));
  const size_t count = results_shared_workloads(all);
  return count > 0 ? exp(logarithms / (double)count) : NAN;
}

void results_free(results *all) {
  for (size_t row = 0; row < all->workloads.count; row++) {
    for (size_t column = 0; column < all->contenders.count; column++)
      result_free(&all->rows[row][column]);
    free(all->rows[row]);
  }
  free(all->rows);
  free(all->conditions.cpu);
  free(all->conditions.system);
  free(all->conditions.hyperfine_version);
  text_list_free(&all->workloads);
  text_list_free(&all->contenders);
}
