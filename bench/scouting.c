// What is done before the workloads: probes each contender, picks a size that suits them, and
// forecasts what more techniques would gain.
#include "benchmark.h"

#include "forecast/forecast.h"
#include "probes/probe.h"
#include "timing/sizing.h"

#include <math.h>
#include <stdlib.h>

// A brief report gives advice on the newest contender alone, and that of a gate gives none.
static bool shows_techniques(const bench_options *options, const results *all, size_t column) {
  if (options->action == ACTION_TECHNIQUES)
    return true;
  if (options->corpus || all->facts[column].built_in || all->gate.kind == GATE_AGAINST)
    return false;
  return !is_brief(options) || (column == results_newest(all) && all->gate.kind == GATE_NONE);
}

static bool probe_all(const bench_options *options, const contender *contenders, const char *self,
                      results *all, problem *error) {
  progress meter = progress_start(all->contenders.count);
  bool ok = true;
  for (size_t column = 0; ok && column < all->contenders.count; column++) {
    prober on = {
        .entrant = &contenders[column], .facts = &all->facts[column], .self = self, .error = error};
    progress_move(&meter, column, all->contenders.items[column]);
    progress_show(&meter, "probing its speed");
    measure_start_up(&on);
    // The launch is a part of every start-up, whatever noise its own runs met.
    if (on.facts->start_up_s > 0)
      all->conditions.launch_s = fmin(all->conditions.launch_s, on.facts->start_up_s);
    if (!options->corpus)
      measure_pace(&on);
    if (shows_techniques(options, all, column))
      find_techniques(&on, &meter);
    ok = !on.broke_off;
  }
  progress_clear(&meter);
  return ok;
}

// The full size is so long that counting it would take minutes. The quick one stands in for it.
static census *take_censuses(const selection *chosen) {
  census *workloads = allocate(chosen->names.count, sizeof *workloads);
  for (size_t i = 0; i < chosen->names.count; i++) {
    workload_texts texts =
        workload_generate(workload_at(chosen->places[i]),
                          chosen->size == WORKLOAD_FULL ? WORKLOAD_QUICK : chosen->size);
    workloads[i] = take_census(texts.program, texts.input);
    workload_texts_free(&texts);
  }
  return workloads;
}

// A missing technique that would pay on the workload, or else one that we do not probe for.
// `workloads` is null if no contender lacks a technique.
static void list_remedies(const selection *chosen, const census *workloads,
                          contender_facts *facts) {
  for (size_t i = 0; facts->techniques.examined && i < chosen->names.count; i++) {
    contender_facts here = *facts;
    if (workloads)
      forecast_gains(&workloads[i], 1, &here);
    const technique best = next_step(&here.techniques);
    text_list_add(&facts->remedies, best == TECHNIQUE_COUNT
                                        ? workload_at(chosen->places[i])->rewards
                                        : names_of_technique(best)->adding);
  }
}

static void forecast_all(const selection *chosen, results *all) {
  census *workloads = NULL;
  for (size_t column = 0; column < all->contenders.count; column++) {
    if (!needs_forecast(&all->facts[column].techniques))
      continue;
    workloads = workloads ? workloads : take_censuses(chosen);
    forecast_gains(workloads, chosen->names.count, &all->facts[column]);
  }
  for (size_t column = 0; column < all->contenders.count; column++)
    list_remedies(chosen, workloads, &all->facts[column]);
  for (size_t i = 0; workloads && i < chosen->names.count; i++)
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
