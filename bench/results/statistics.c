#include "results/statistics.h"

#include "support/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static int compare_values(const void *left, const void *right) {
  const double a = *(const double *)left;
  const double b = *(const double *)right;
  return (a > b) - (a < b);
}

static double sample_stddev(const double *values, size_t count) {
  if (count < 2)
    return NAN;
  double mean = 0;
  for (size_t i = 0; i < count; i++)
    mean += values[i] / (double)count;
  double squares = 0;
  for (size_t i = 0; i < count; i++)
    squares += (values[i] - mean) * (values[i] - mean);
  return sqrt(squares / (double)(count - 1));
}

static void sort_values(double *values, size_t count) {
  qsort(values, count, sizeof *values, compare_values);
}

summary summarize(const double *values, size_t count) {
  if (count == 0)
    return (summary){NAN, NAN, NAN, NAN};
  double *sorted = allocate(count, sizeof *sorted);
  memcpy(sorted, values, count * sizeof *sorted);
  sort_values(sorted, count);
  const summary found = {.median = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2,
                         .stddev = sample_stddev(values, count),
                         .min = sorted[0],
                         .max = sorted[count - 1]};
  free(sorted);
  return found;
}

// Student's t for a two-sided 95% interval.
static double t_quantile(size_t degrees) {
  static const double table[] = {NAN, 12.71, 4.30, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26};
  return degrees < COUNT_OF(table) ? table[degrees] : 1.96 + 2.6 / (double)degrees;
}

static ratio from_logarithm(double centre, double margin) {
  return (ratio){.value = exp(centre), .low = exp(centre - margin), .high = exp(centre + margin)};
}

static double logarithmic_margin(ratio estimate) {
  return log(estimate.high / estimate.low) / 2;
}

// The interval is Tukey and McLaughlin's: the trimmed values count as the nearest ones kept.
ratio paired_ratio(const double *numerators, const double *denominators, size_t pairs) {
  double *logarithms = NULL;
  size_t count = 0;
  for (size_t i = 0; i < pairs; i++)
    if (!isnan(numerators[i] / denominators[i]))
      *APPEND(logarithms, count) = log(numerators[i] / denominators[i]);
  if (count == 0)
    return (ratio){NAN, NAN, NAN};
  sort_values(logarithms, count);

  const size_t trimmed = count / 5; // from each end
  const size_t kept = count - 2 * trimmed;
  double centre = 0;
  for (size_t i = trimmed; i < trimmed + kept; i++)
    centre += logarithms[i] / (double)kept;
  for (size_t i = 0; i < trimmed; i++) {
    logarithms[i] = logarithms[trimmed];
    logarithms[count - 1 - i] = logarithms[count - 1 - trimmed];
  }
  const double error = sample_stddev(logarithms, count) * sqrt((double)count) / (double)kept;
  free(logarithms);
  return from_logarithm(centre, t_quantile(kept - 1) * error);
}

ratio ratio_quotient(ratio numerator, ratio denominator) {
  return from_logarithm(log(numerator.value / denominator.value),
                        hypot(logarithmic_margin(numerator), logarithmic_margin(denominator)));
}

ratio geometric_mean(const ratio *ratios, size_t count) {
  if (count == 0)
    return (ratio){NAN, NAN, NAN};
  double centre = 0;
  double margin = 0;
  for (size_t i = 0; i < count; i++) {
    centre += log(ratios[i].value);
    margin = hypot(margin, logarithmic_margin(ratios[i]));
  }
  return from_logarithm(centre / (double)count, margin / (double)count);
}

double ratio_margin(ratio estimate) {
  return estimate.high / estimate.value - 1;
}

bool ratio_is_tie(ratio estimate) {
  return estimate.low <= 1 && estimate.high >= 1;
}
