// Tells on stderr how far a run is, and how long the rest will take.
#ifndef RUN_PROGRESS_H
#define RUN_PROGRESS_H

#include <stddef.h>

typedef enum {
  PROGRESS_NONE,
  PROGRESS_LIVE,  // one line that is rewritten, for a terminal
  PROGRESS_LINES, // a line now and then, for a log
} ProgressStyle;

typedef struct {
  ProgressStyle style;
  double started_s, shown_s;
} ProgressMeter;

ProgressStyle progress_style_for_stderr(void);
ProgressMeter meter_start(ProgressStyle style);

// `what` is counted, as in "12 of 40 runs".
void meter_show(ProgressMeter *meter, size_t done, size_t total, const char *what);
void meter_clear(const ProgressMeter *meter);

#endif
