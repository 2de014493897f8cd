#include "report.h"

#include "support/dialect.h"
#include "support/json.h"

#include <math.h>

enum { FORMAT_VERSION = 1 };

static json_t *figure(double value) {
  return isfinite(value) ? json_real(value) : json_null();
}

static json_t *result_object(const results *all, size_t row, size_t column) {
  const result *entry = &all->rows[row][column];
  const summary figures = result_summary(entry);
  json_t *times = json_array();
  for (size_t i = 0; i < entry->runs; i++)
    json_array_append_new(times, figure(entry->times[i]));

  json_t *object = json_object();
  json_object_set_new(object, "workload", json_text(all->workloads.items[row]));
  json_object_set_new(object, "engine", json_text(all->contenders.items[column]));
  json_object_set_new(object, "status", json_string(result_status_name(entry->status)));
  if (entry->detail)
    json_object_set_new(object, "detail", json_text(entry->detail));
  json_object_set_new(object, "median_s", figure(figures.median));
  json_object_set_new(object, "stddev_s", figure(figures.stddev));
  json_object_set_new(object, "min_s", figure(figures.min));
  json_object_set_new(object, "max_s", figure(figures.max));
  json_object_set_new(object, "speedup", figure(results_speedup(all, row, column)));
  json_object_set_new(object, "runs", json_integer((json_int_t)entry->runs));
  json_object_set_new(object, "times_s", times);
  return object;
}

static json_t *result_array(const results *all) {
  json_t *array = json_array();
  for (size_t row = 0; row < all->workloads.count; row++)
    for (size_t column = 0; column < all->contenders.count; column++)
      json_array_append_new(array, result_object(all, row, column));
  return array;
}

static json_t *mean_array(const results *all) {
  json_t *array = json_array();
  for (size_t column = 0; column < all->contenders.count; column++) {
    const double mean = results_mean_speedup(all, column);
    const size_t covered = isnan(mean) ? 0 : results_shared_workloads(all);
    json_array_append_new(array, json_pack("{so so sI}", "engine",
                                           json_text(all->contenders.items[column]), "speedup",
                                           figure(mean), "workloads", (json_int_t)covered));
  }
  return array;
}

void report_json(bytes *out, const results *all) {
  const conditions *run = &all->conditions;
  json_t *document = json_object();
  json_object_set_new(document, "version", json_integer(FORMAT_VERSION));
  json_object_set_new(
      document, "machine",
      json_pack("{so so}", "cpu", json_text(run->cpu), "system", json_text(run->system)));
  json_object_set_new(
      document, "tools",
      json_pack("{ss so}", "bfbench", BF_VERSION, "hyperfine", json_text(run->hyperfine_version)));
  json_object_set_new(document, "size", json_string(run->size));
  json_object_set_new(document, "dialect", dialect_json(&run->dialect));
  json_object_set_new(document, "baseline", json_text(all->contenders.items[all->baseline]));
  json_object_set_new(document, "timeout_s", figure(run->timeout_s));
  json_object_set_new(document, "launch_s", figure(run->launch_s));
  json_object_set_new(document, "results", result_array(all));
  json_object_set_new(document, "geometric_means", mean_array(all));
  append_json(out, document);
}
