#include "formats/formats.h"

#include <math.h>

// Beyond this ratio, a linear scale squeezes the small values against zero.
static const double widest_linear_range = 12;

static Axis linear_axis(double most) {
  const double rough = most / (MAX_TICKS - 2);
  const double unit = pow(10, floor(log10(rough)));
  const double step = unit * (rough <= 2 * unit ? 2 : rough <= 5 * unit ? 5 : 10);
  Axis scale = {.tick_count = (size_t)ceil(most / step) + 1};
  for (size_t i = 0; i < scale.tick_count; i++)
    scale.ticks[i] = step * (double)i;
  return scale;
}

static Axis logarithmic_axis(double least, double most) {
  const double first = floor(log10(least));
  const double decades = ceil(log10(most)) - first;
  const double step = ceil(decades / (MAX_TICKS - 1));
  Axis scale = {.logarithmic = true, .tick_count = (size_t)ceil(decades / step) + 1};
  for (size_t i = 0; i < scale.tick_count; i++)
    scale.ticks[i] = pow(10, first + step * (double)i);
  return scale;
}

Axis axis_covering(double least, double most) {
  return most > least * widest_linear_range ? logarithmic_axis(least, most) : linear_axis(most);
}

double axis_percent(const Axis *scale, double value) {
  const double first = scale->ticks[0];
  const double last = scale->ticks[scale->tick_count - 1];
  const double inside = fmin(fmax(value, first), last);
  return 100 * (scale->logarithmic ? log(inside / first) / log(last / first) : inside / last);
}
