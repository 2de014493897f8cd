#include "results/results.h"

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

Summary summarize(const double *values, size_t count) {
  if (count == 0)
    return (Summary){NAN, NAN, NAN, NAN};
  double *sorted = allocate(count, sizeof *sorted);
  memcpy(sorted, values, count * sizeof *sorted);
  sort_values(sorted, count);
  const Summary found = {.median = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2,
                         .stddev = sample_stddev(values, count),
                         .min = sorted[0],
                         .max = sorted[count - 1]};
  free(sorted);
  return found;
}

// The chance that Student's t lies within sqrt(degrees) * tan(angle) of 0. For whole degrees of
// freedom that is a finite sum over powers of the cosine.
static double t_coverage(unsigned degrees, double angle) {
  const bool odd = degrees % 2 == 1;
  double sum = 0, term = odd ? cos(angle) : 1;
  const double cosine_squared = cos(angle) * cos(angle);
  for (unsigned power = odd; power + 2 <= degrees; power += 2) {
    sum += term;
    term *= cosine_squared * (power + 1) / (power + 2);
  }
  return odd ? (angle + sin(angle) * sum) / M_PI_2 : sin(angle) * sum;
}

// How many standard errors an interval reaches each way, if it is to miss with this chance.
static double t_quantile(double degrees, double miss) {
  enum { HALVINGS = 40, MOST_DEGREES = 200 }; // more would change it by under 1%
  if (!(degrees >= 1))
    return NAN;
  const unsigned whole = (unsigned)fmin(degrees, MOST_DEGREES);
  double low = 0, high = M_PI_2;
  for (int i = 0; i < HALVINGS; i++) {
    const double middle = (low + high) / 2;
    *(t_coverage(whole, middle) < 1 - miss ? &low : &high) = middle;
  }
  return sqrt(whole) * tan(high);
}

static const double usual_miss = 0.05;

// The centre and its standard error are logarithms.
static Ratio from_logarithm(double centre, double error, double degrees, double miss) {
  const double margin = t_quantile(degrees, miss) * error;
  return (Ratio){exp(centre), exp(centre - margin), exp(centre + margin), degrees};
}

static double standard_error(Ratio estimate) {
  return log(estimate.high / estimate.low) / 2 / t_quantile(estimate.degrees, usual_miss);
}

Ratio ratio_between(double low, double value, double high) {
  return (Ratio){value, low, high, INFINITY};
}

// The interval is Tukey and McLaughlin's: the trimmed values count as the nearest ones kept.
Ratio paired_ratio(const double *numerators, const double *denominators, size_t pairs) {
  double *logarithms = NULL;
  size_t count = 0;
  for (size_t i = 0; i < pairs; i++)
    if (!isnan(numerators[i] / denominators[i]))
      *APPEND(logarithms, count) = log(numerators[i] / denominators[i]);
  if (count == 0)
    return NO_RATIO;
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
  return from_logarithm(centre, error, (double)kept - 1, usual_miss);
}

// The product of the ratios, to the power `exponent`. Its degrees of freedom are Welch and
// Satterthwaite's, so many ratios with wide intervals give one with a narrow interval.
static Ratio product_of(const Ratio *ratios, size_t count, double exponent) {
  double centre = 0, variance = 0, doubt = 0;
  for (size_t i = 0; i < count; i++) {
    const double own = pow(standard_error(ratios[i]), 2);
    centre += log(ratios[i].value);
    variance += own;
    doubt += own * own / ratios[i].degrees;
  }
  // Rounding must not take a whole degree from a single ratio.
  const double degrees = doubt == 0 ? INFINITY : variance * variance / doubt + 1e-9;
  return from_logarithm(centre * exponent, sqrt(variance) * exponent, degrees, usual_miss);
}

Ratio ratio_quotient(Ratio numerator, Ratio denominator) {
  return product_of((const Ratio[]){numerator, ratio_reciprocal(1, denominator)}, 2, 1);
}

Ratio geometric_mean(const Ratio *ratios, size_t count) {
  return count > 0 ? product_of(ratios, count, 1 / (double)count) : NO_RATIO;
}

Ratio ratio_reciprocal(double numerator, Ratio estimate) {
  return (Ratio){numerator / estimate.value, numerator / estimate.high, numerator / estimate.low,
                 estimate.degrees};
}

// Bonferroni's rule: the intervals share the chance of a miss.
Ratio ratio_among(Ratio estimate, size_t count) {
  return from_logarithm(log(estimate.value), standard_error(estimate), estimate.degrees,
                        usual_miss / (double)count);
}

double ratio_margin(Ratio estimate) {
  return estimate.high / estimate.value - 1;
}

bool ratio_is_tie(Ratio estimate) {
  return estimate.low <= 1 && estimate.high >= 1;
}
