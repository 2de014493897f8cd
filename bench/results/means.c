#include "results/results.h"

#include <math.h>
#include <stdlib.h>

static size_t count_finished(const Benchmark *all, size_t column) {
  size_t count = 0;
  for (size_t row = 0; row < all->workloads.count; row++)
    count += all->rows[row][column].status == RESULT_OK;
  return count;
}

static void find_covered(const Benchmark *all, MeanTable *means) {
  means->covered = 0;
  for (size_t row = 0; row < all->workloads.count; row++) {
    bool shared = true;
    for (size_t column = 0; column < all->contenders.count; column++)
      shared &= !means->of[column].included || all->rows[row][column].status == RESULT_OK;
    means->covers[row] = shared;
    means->covered += shared;
  }
}

// Of those that finished equally few, the baseline is the last to go.
static void exclude_worst_finisher(const Benchmark *all, MeanTable *means) {
  ContenderMean *worst = NULL;
  for (size_t column = 0; column < all->contenders.count; column++) {
    ContenderMean *own = &means->of[column];
    if (own->included && (!worst || own->finished < worst->finished ||
                          (own->finished == worst->finished && column != all->baseline)))
      worst = own;
  }
  if (worst)
    worst->included = false;
}

static double mean_seconds(const Benchmark *all, const MeanTable *means, size_t column) {
  double logarithms = 0;
  for (size_t row = 0; row < all->workloads.count; row++)
    if (means->covers[row])
      logarithms += log(result_summary(&all->rows[row][column]).median);
  return exp(logarithms / (double)means->covered);
}

static size_t choose_reference(const Benchmark *all, const MeanTable *means) {
  size_t chosen = all->baseline;
  if (means->of[chosen].included)
    return chosen;
  for (size_t column = 0; column < all->contenders.count; column++)
    if (means->of[column].included &&
        (!means->of[chosen].included || means->of[column].seconds > means->of[chosen].seconds))
      chosen = column;
  return chosen;
}

static Ratio mean_speedup(const Benchmark *all, const MeanTable *means, size_t column) {
  Ratio *ratios = allocate(means->covered, sizeof *ratios);
  size_t count = 0;
  for (size_t row = 0; row < all->workloads.count; row++)
    if (means->covers[row])
      ratios[count++] = result_speedup(&all->rows[row][column], &all->rows[row][means->reference]);
  const Ratio mean = geometric_mean(ratios, count);
  free(ratios);
  return mean;
}

MeanTable results_means(const Benchmark *all) {
  const size_t count = all->contenders.count;
  MeanTable means = {.of = allocate(count, sizeof(ContenderMean)),
                     .covers = allocate(all->workloads.count, sizeof(bool)),
                     .reference = all->baseline};
  size_t most = 0;
  for (size_t column = 0; column < count; column++) {
    const size_t finished = count_finished(all, column);
    means.of[column] = (ContenderMean){
        .included = finished > 0, .finished = finished, .speedup = NO_RATIO, .seconds = NAN};
    most = finished > most ? finished : most;
  }
  if (most == 0)
    return means;
  for (find_covered(all, &means); 2 * means.covered < most; find_covered(all, &means))
    exclude_worst_finisher(all, &means);

  for (size_t column = 0; column < count; column++)
    if (means.of[column].included)
      means.of[column].seconds = mean_seconds(all, &means, column);
  means.reference = choose_reference(all, &means);
  for (size_t column = 0; column < count; column++)
    if (means.of[column].included)
      means.of[column].speedup = mean_speedup(all, &means, column);
  return means;
}

bool is_plain_mean(const Benchmark *all, const MeanTable *means) {
  return means->covered == all->workloads.count && means->reference == all->baseline;
}

void mean_table_free(MeanTable *means) {
  free(means->of);
  free(means->covers);
}
