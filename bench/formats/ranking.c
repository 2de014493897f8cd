#include "formats/formats.h"

#include <math.h>
#include <stdlib.h>

static Ranking unranked(const Benchmark *all, size_t reference) {
  const Ranking order = {.places = allocate(all->contenders.count, sizeof(Standing)),
                         .count = all->contenders.count,
                         .reference = all->contenders.items[reference]};
  for (size_t column = 0; column < order.count; column++)
    order.places[column] = (Standing){.column = column,
                                      .name = all->contenders.items[column],
                                      .facts = &all->facts[column],
                                      .is_reference = column == reference,
                                      .seconds = {NAN, NAN, NAN, NAN},
                                      .least_speedup = NAN};
  return order;
}

// A speed-up comes from paired rounds, which makes it a better guide than the median.
static double slowness(const Standing *place) {
  if (place->absence)
    return INFINITY;
  return isnan(place->speedup.value) ? place->seconds.median : 1 / place->speedup.value;
}

static int compare_places(const void *left, const void *right) {
  const Standing *a = left;
  const Standing *b = right;
  if (slowness(a) != slowness(b))
    return slowness(a) < slowness(b) ? -1 : 1;
  return (a->column > b->column) - (a->column < b->column);
}

static bool ties_on(const Benchmark *all, const bool *covers, size_t column, size_t other) {
  Ratio *ratios = allocate(all->workloads.count, sizeof *ratios);
  size_t count = 0;
  for (size_t row = 0; row < all->workloads.count; row++)
    if (covers[row])
      ratios[count++] = result_speedup(&all->rows[row][column], &all->rows[row][other]);
  const bool tie = ratio_is_tie(geometric_mean(ratios, count));
  free(ratios);
  return tie;
}

static void sort_and_find_ties(Ranking *order, const Benchmark *all, const bool *covers) {
  qsort(order->places, order->count, sizeof *order->places, compare_places);
  for (size_t i = 0; i < order->count && !order->places[i].absence; i++) {
    Standing *place = &order->places[i];
    if (!place->is_reference && ratio_is_tie(place->speedup))
      place->rival = order->reference;
    else if (i > 0 && ties_on(all, covers, place->column, place[-1].column))
      place->rival = place[-1].name;
    order->has_builds |= place->build_s > 0;
  }
}

static const char no_start[] = "cannot start";

static char *result_absence(const Benchmark *all, const ContenderFacts *facts, const Entry *entry) {
  if (entry->status == RESULT_OK)
    return NULL;
  if (facts->cannot_start)
    return copy_text(no_start);
  if (entry->untried)
    return copy_text("not run: too slow");
  if (entry->status == RESULT_TIMEOUT)
    return format_text("over the limit of %g s", all->conditions.timeout_s);
  return copy_text(entry->status == RESULT_WRONG ? "wrong answer"
                                                 : result_status_name(entry->status));
}

// A compiler may have spent the time limit on building, which says nothing of its run.
static bool ran_over(const Benchmark *all, size_t row, size_t column) {
  const ContenderFacts *facts = &all->facts[column];
  const Entry *entry = &all->rows[row][column];
  return entry->status == RESULT_TIMEOUT && !entry->untried && !facts->build_command &&
         !facts->unfit;
}

Ranking rank_workload(const Benchmark *all, size_t row) {
  Ranking order = unranked(all, all->baseline);
  for (size_t column = 0; column < order.count; column++) {
    const Entry *entry = &all->rows[row][column];
    Standing *place = &order.places[column];
    place->absence = result_absence(all, place->facts, entry);
    if (!place->facts->unfit && !ran_over(all, row, column))
      place->reason = entry->detail;
    place->failed = result_is_failure(entry);
    place->seconds = result_summary(entry);
    place->speedup = results_speedup(all, row, column);
    place->build_s = entry->build_s;
    place->peak_bytes = entry->peak_bytes;
    if (ran_over(all, row, all->baseline))
      place->least_speedup = all->conditions.timeout_s / place->seconds.median;
  }
  bool *covers = allocate(all->workloads.count, sizeof *covers);
  covers[row] = true;
  sort_and_find_ties(&order, all, covers);
  free(covers);
  return order;
}

static void sum_up_workloads(Standing *place, const Benchmark *all, const MeanTable *means) {
  double build_logarithms = 0;
  size_t builds = 0;
  for (size_t row = 0; row < all->workloads.count; row++) {
    const Entry *entry = &all->rows[row][place->column];
    place->failed |= result_is_failure(entry);
    if (!means->covers[row])
      continue;
    if (entry->peak_bytes > place->peak_bytes)
      place->peak_bytes = entry->peak_bytes;
    if (entry->build_s > 0) {
      build_logarithms += log(entry->build_s);
      builds++;
    }
  }
  place->build_s = builds > 0 ? exp(build_logarithms / (double)builds) : 0;
}

Ranking rank_means(const Benchmark *all, const MeanTable *means) {
  Ranking order = unranked(all, means->reference);
  for (size_t column = 0; column < order.count; column++) {
    const ContenderMean *mean = &means->of[column];
    Standing *place = &order.places[column];
    place->seconds.median = mean->seconds;
    place->speedup = mean->speedup;
    sum_up_workloads(place, all, means);
    if (place->facts->cannot_start)
      place->absence = copy_text(no_start);
    else if (!mean->included)
      place->absence =
          format_text("no mean: finished %zu of %zu%s", mean->finished, all->workloads.count,
                      place->failed ? "; failed a workload" : "");
  }
  sort_and_find_ties(&order, all, means->covers);
  return order;
}

Score standing_score(const Standing *place) {
  const Conformance *checked = &place->facts->conformance;
  return checked->known ? checked->score : (Score){.grade = GRADE_UNTESTED};
}

static int compare_verdicts(const void *left, const void *right) {
  const Standing *a = left, *b = right;
  if (a->facts->is_scale != b->facts->is_scale)
    return a->facts->is_scale - b->facts->is_scale;
  const int order = (int)standing_score(a).grade - (int)standing_score(b).grade;
  return order ? order : compare_places(a, b);
}

void rank_by_verdict(Ranking *order) {
  qsort(order->places, order->count, sizeof *order->places, compare_verdicts);
}

void ranking_free(Ranking *order) {
  for (size_t i = 0; i < order->count; i++)
    free(order->places[i].absence);
  free(order->places);
}

Figure standing_spread(const Standing *place) {
  return figure_percent(place->seconds.stddev / place->seconds.median);
}

Figure standing_speedup(const Standing *place) {
  if (isfinite(place->least_speedup))
    return figure_format(">%s", figure_ratio(place->least_speedup).text);
  return figure_ratio(place->speedup.value);
}

Figure standing_range(const Standing *place) {
  return figure_range(place->is_reference ? NAN : place->speedup.low, place->speedup.high);
}

Figure standing_time(const Standing *place) {
  return figure_format("%s%s", figure_time(place->seconds.median).text,
                       is_mostly_start_up(place->facts, place->seconds.median) ? "*" : "");
}
