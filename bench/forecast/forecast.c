#include "forecast/forecast.h"

#include "support/process.h"

#include <fcntl.h>
#include <math.h>
#include <unistd.h>

static bool is_open_to(const TechniqueCard *card, Technique which) {
  return card->has[which] == ANSWER_NO &&
         (basis_of(which) == TECHNIQUE_COUNT || card->has[basis_of(which)] == ANSWER_YES);
}

bool needs_forecast(const TechniqueCard *card) {
  for (Technique which = 0; which < TECHNIQUE_COUNT; which++)
    if (is_open_to(card, which))
      return true;
  return false;
}

// Timed runs write to /dev/null, so that is what a buffer would save them.
static double seconds_per_write(void) {
  static const double WRITES = 2000;
  const int sink = open("/dev/null", O_WRONLY);
  if (sink < 0)
    return 0;
  const double start = monotonic_seconds();
  for (int i = 0; i < WRITES && write(sink, "", 1) == 1; i++)
    continue;
  const double seconds = (monotonic_seconds() - start) / WRITES;
  close(sink);
  return seconds;
}

static double gain_of(Technique added, const InterpreterModel *now, const Census *workloads,
                      size_t count) {
  InterpreterModel better = *now;
  better.has[added] = true;
  double logarithms = 0;
  for (size_t i = 0; i < count; i++)
    logarithms +=
        log(census_operations(&workloads[i], now) / census_operations(&workloads[i], &better));
  return exp(logarithms / (double)count);
}

void forecast_gains(const Census *workloads, size_t count, ContenderFacts *facts) {
  TechniqueCard *card = &facts->techniques;
  InterpreterModel now = {.write_cost = seconds_per_write() * facts->pace};
  for (Technique which = 0; which < TECHNIQUE_COUNT; which++)
    now.has[which] = card->has[which] == ANSWER_YES;
  for (Technique which = 0; which < TECHNIQUE_COUNT; which++)
    if (is_open_to(card, which))
      card->gains[which] = gain_of(which, &now, workloads, count);
}
