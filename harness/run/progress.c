#include "run/progress.h"

#include "support/colour.h"
#include "support/process.h"

#include <stdio.h>
#include <unistd.h>

enum { SECONDS_BETWEEN_LINES = 20, SECONDS_BEFORE_ESTIMATE = 2, MINUTE = 60 };

ProgressStyle progress_style_for_stderr(void) {
  return wants_colour(STDERR_FILENO) ? PROGRESS_LIVE : PROGRESS_LINES;
}

ProgressMeter meter_start(ProgressStyle style) {
  const double now = monotonic_seconds();
  return (ProgressMeter){style, now, now};
}

void meter_show(ProgressMeter *meter, size_t done, size_t total, const char *what) {
  const double now = monotonic_seconds(), spent_s = now - meter->started_s;
  if (meter->style == PROGRESS_NONE ||
      (meter->style == PROGRESS_LINES && now - meter->shown_s < SECONDS_BETWEEN_LINES))
    return;
  meter->shown_s = now;
  const double left_s = done ? spent_s * (double)(total - done) / (double)done : 0;
  const bool in_minutes = left_s >= 2 * MINUTE;
  char estimate[40] = "";
  if (done && spent_s >= SECONDS_BEFORE_ESTIMATE)
    snprintf(estimate, sizeof estimate, ", about %.0f %s left",
             in_minutes ? left_s / MINUTE : left_s + 0.5, in_minutes ? "min" : "s");
  fprintf(stderr, meter->style == PROGRESS_LIVE ? "\r%zu of %zu %s%s\033[K" : "%zu of %zu %s%s\n",
          done, total, what, estimate);
}

void meter_clear(const ProgressMeter *meter) {
  if (meter->style == PROGRESS_LIVE)
    fputs("\r\033[K", stderr);
}
