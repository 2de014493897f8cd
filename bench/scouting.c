// What is done before the workloads: probes each contender, picks a size that suits them, and
// forecasts what more techniques would gain.
#include "bench.h"

#include "forecast/forecast.h"
#include "probes/probes.h"
#include "timing/timing.h"

#include <math.h>
#include <stdlib.h>

// A brief report gives advice on the newest contender alone, and that of a gate gives none.
static bool shows_techniques(const BenchOptions *options, const Benchmark *all, size_t column) {
  if (options->action == ACTION_TECHNIQUES)
    return true;
  if (options->corpus || all->facts[column].built_in || all->gate.kind == GATE_AGAINST)
    return false;
  return !is_brief(options) || (column == results_newest(all) && all->gate.kind == GATE_NONE);
}

static bool probe_all(const BenchOptions *options, const Contender *contenders, const char *self,
                      Benchmark *all, problem *error) {
  Progress progress = start_progress();
  bool ok = true;
  for (size_t column = 0; ok && column < all->contenders.count; column++) {
    SpeedProber on = {
        .entrant = &contenders[column], .facts = &all->facts[column], .self = self, .error = error};
    progress_show(&progress, "%s: probing its speed", all->contenders.items[column]);
    measure_start_up(&on);
    // The launch is a part of every start-up, whatever noise its own runs met.
    if (on.facts->start_up_s > 0)
      all->conditions.launch_s = fmin(all->conditions.launch_s, on.facts->start_up_s);
    if (!options->corpus)
      measure_pace(&on);
    if (shows_techniques(options, all, column))
      find_techniques(&on, &progress);
    ok = !on.broke_off;
  }
  progress_end(&progress);
  return ok;
}

// The full size is so long that counting it would take minutes. The quick one stands in for it.
static Census *take_censuses(const Selection *chosen) {
  Census *workloads = allocate(chosen->names.count, sizeof *workloads);
  for (size_t i = 0; i < chosen->names.count; i++) {
    WorkloadTexts texts =
        workload_generate(workload_at(chosen->places[i]),
                          chosen->size == WORKLOAD_FULL ? WORKLOAD_QUICK : chosen->size);
    workloads[i] = take_census(texts.program, texts.input);
    workload_texts_free(&texts);
  }
  return workloads;
}

// A missing technique that would pay on the workload, or else the empty text.
// `workloads` is null if no contender lacks a technique.
static void list_remedies(const Selection *chosen, const Census *workloads, ContenderFacts *facts) {
  for (size_t i = 0; facts->techniques.examined && i < chosen->names.count; i++) {
    ContenderFacts here = *facts;
    if (workloads)
      forecast_gains(&workloads[i], 1, &here);
    const Technique best = next_step(&here.techniques);
    text_list_add(&facts->remedies,
                  best == TECHNIQUE_COUNT ? "" : names_of_technique(best)->adding);
  }
}

static void forecast_all(const Selection *chosen, Benchmark *all) {
  Census *workloads = NULL;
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

bool scout(const BenchOptions *options, const Contender *contenders, const char *self,
           Selection *chosen, Benchmark *all, problem *error) {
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
