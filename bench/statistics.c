#include "statistics.h"

#include "support/alloc.h"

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

summary summarize(const double *values, size_t count) {
  if (count == 0)
    return (summary){NAN, NAN, NAN, NAN};
  double *sorted = allocate(count, sizeof *sorted);
  memcpy(sorted, values, count * sizeof *sorted);
  qsort(sorted, count, sizeof *sorted, compare_values);
  const summary found = {.median = (sorted[(count - 1) / 2] + sorted[count / 2]) / 2,
                         .stddev = sample_stddev(values, count),
                         .min = sorted[0],
                         .max = sorted[count - 1]};
  free(sorted);
  return found;
}
