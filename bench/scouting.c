// What is done before the workloads: probes each contender, picks a size that suits them, and
// forecasts what more techniques would gain.
#include "benchmark.h"

#include "forecast/forecast.h"
#include "probes/probe.h"
#include "timing/sizing.h"

#include <stdlib.h>

static bool probe_all(const bench_options *options, const contender *contenders, const char *self,
                      results *all, problem *error) {
  progress meter = progress_start(all->contenders.count);
  bool ok = true;
  for (size_t column = 0; ok && column < all->contenders.count; column++) {
    prober on = {
        .entrant = &contenders[column], .facts = &all->facts[column], .self = self, .error = error};
    const bool only_techniques = options->action == ACTION_TECHNIQUES;
    progress_next(&meter, all->contenders.items[column]);
    progress_show(&meter, "probing its speed");
    measure_start_up(&on);
    if (!options->corpus)
      measure_pace(&on);
    if (only_techniques || !(options->corpus || on.facts->built_in))
      find_techniques(&on, &meter);
    ok = !on.broke_off;
  }
  progress_clear(&meter);
  return ok;
}

// The full size is so long that counting it would take minutes. The quick one stands in for it.
static void forecast_all(const selection *chosen, results *all) {
  const size_t count = chosen->names.count;
  census *workloads = NULL;
  for (size_t column = 0; column < all->contenders.count; column++) {
    if (!needs_forecast(&all->facts[column].techniques))
      continue;
    if (!workloads) {
      workloads = allocate(count, sizeof *workloads);
      for (size_t i = 0; i < count; i++) {
        workload_texts texts =
            workload_generate(workload_at(chosen->places[i]),
                              chosen->size == WORKLOAD_FULL ? WORKLOAD_QUICK : chosen->size);
        workloads[i] = take_census(texts.program, texts.input);
        workload_texts_free(&texts);
      }
    }
    forecast_gains(workloads, count, &all->facts[column]);
  }
  for (size_t i = 0; workloads && i < count; i++)
    census_free(&workloads[i]);
  free(workloads);
}

bool scout(const bench_options *options, const contender *contenders, const char *self,
           selection *chosen, results *all, problem *error) {
  if (!probe_all(options, contenders, self, all, error))
    return false;
  if (options->corpus)
    return true;
  if (!chosen->size_settled) {
    chosen->size = pick_size(all);
    all->conditions.size = size_name(chosen->size);
  }
  forecast_all(chosen, all);
  return true;
}
