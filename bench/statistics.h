// Summaries of raw run times.
#ifndef BENCH_STATISTICS_H
#define BENCH_STATISTICS_H

#include <stddef.h>

typedef struct {
  double median;
  double stddev; // of the sample; NaN for a single value
  double min;
  double max;
} summary;

// With no values, every field is NaN.
summary summarize(const double *values, size_t count);

#endif
