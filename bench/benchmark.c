#include "benchmark.h"

#include "hyperfine.h"
#include "machine.h"
#include "measure.h"
#include "support/alloc.h"
#include "support/files.h"

#include <stdlib.h>

static bool record_conditions(const bench_options *options, const char *folder, conditions *run,
                              problem *error) {
  *run = (conditions){.cpu = describe_cpu(),
                      .system = describe_system(),
                      .hyperfine_version = hyperfine_version(error),
                      .size = size_name(options->size),
                      .dialect = options->dialect.dialect,
                      .timeout_s = options->timeout_s};
  return run->hyperfine_version && measure_launch(folder, &run->launch_s, error);
}

static bool measure_all(const bench_options *options, const selection *chosen,
                        const contender *contenders, const char *folder, results *all,
                        problem *error) {
  progress meter = progress_start(chosen->count);
  const race setup = {.contenders = contenders,
                      .contender_count = all->contenders.count,
                      .runs = options->runs,
                      .timeout_s = options->timeout_s,
                      .folder = folder,
                      .meter = &meter};
  bool ok = true;
  for (size_t i = 0; ok && i < chosen->count; i++) {
    task job = builtin_task(&chosen->items[i], options->size);
    progress_next(&meter, job.name);
    ok = measure_task(&setup, &job, results_add_row(all, job.name), error);
    task_free(&job);
  }
  progress_clear(&meter);
  return ok;
}

static bool check_anything_ran(const results *all, problem *error) {
  if (results_count(all, RESULT_SKIPPED) < all->workloads.count * all->contenders.count)
    return true;
  return FAIL(error, "none of the chosen workloads can run in this dialect (%s: %s)",
              all->workloads.items[0], all->rows[0][0].detail);
}

bool run_benchmark(const bench_options *options, const selection *chosen, const char *self,
                   results *all, problem *error) {
  *all = (results){0};
  char *bf_path = find_bf(self, error);
  if (!bf_path)
    return false;
  const size_t count = options->engines.count;
  contender *contenders = allocate(count, sizeof *contenders);
  for (size_t i = 0; i < count; i++) {
    contenders[i] = engine_contender(bf_path, options->engines.items[i], &options->dialect);
    text_list_add(&all->contenders, contenders[i].name);
  }
  all->baseline = (size_t)name_index(options->baseline, text_list_view(&all->contenders));

  char *folder = temp_folder_create(error);
  const bool ok = folder && record_conditions(options, folder, &all->conditions, error) &&
                  measure_all(options, chosen, contenders, folder, all, error) &&
                  check_anything_ran(all, error);
  temp_folder_remove(folder);
  for (size_t i = 0; i < count; i++)
    contender_free(&contenders[i]);
  free(contenders);
  free(bf_path);
  return ok;
}
