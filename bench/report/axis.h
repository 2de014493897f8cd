// The scale of a chart: linear from zero, or logarithmic where the values are too far apart.
#ifndef BENCH_AXIS_H
#define BENCH_AXIS_H

#include <stdbool.h>
#include <stddef.h>

// As many labels as fit side by side on a phone.
enum { MAX_TICKS = 6 };

typedef struct {
  bool logarithmic;
  double ticks[MAX_TICKS]; // round values, rising; the first and the last are the ends
  size_t tick_count;
} axis;

// An axis that holds both values, which are above zero.
axis axis_covering(double least, double most);

// From 0 to 100; a value beyond an end lies on that end.
double axis_percent(const axis *scale, double value);

#endif
