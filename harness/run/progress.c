#include "run/run.h"

#include <stdio.h>
#include <unistd.h>

static const double SECONDS_BEFORE_ESTIMATE = 2, SECONDS_BETWEEN_LINES = 20,
                    SECONDS_BETWEEN_REDRAWS = 0.1;
static const double MINUTE = 60, LONG_RUN_S = 120;

#define ERASE_LINE "\r\033[K"

ProgressStyle progress_style_for_stderr(void) {
  return wants_colour(STDERR_FILENO) ? PROGRESS_LIVE : PROGRESS_LINES;
}

void progress_note(Progress *progress, const char *line) {
  if (progress->style != PROGRESS_LIVE)
    return;
  // With wrapping off it takes one row, so that it can be erased.
  fputs(ERASE_LINE "\033[?7l", stderr);
  print_escaped(stderr, line);
  fputs("\033[?7h\n", stderr);
  progress->notes++;
}

void progress_tell(Progress *progress, const char *line) {
  progress_note(progress, line);
  if (progress->style == PROGRESS_LINES)
    print_note("%s", line);
}

void progress_end(Progress *progress) {
  if (progress->style == PROGRESS_LIVE)
    fputs(ERASE_LINE, stderr);
  if (progress->notes > 0)
    fprintf(stderr, "\033[%zuA\033[J", progress->notes);
  progress->notes = 0;
  fflush(stderr);
}

void show_progress(Runner *runner, const Job *jobs, size_t count) {
  Progress *progress = &runner->progress;
  const bool is_live = progress->style == PROGRESS_LIVE;
  const double spent_s = runner->pace.now() - progress->started_s;
  const bool has_estimate = spent_s >= SECONDS_BEFORE_ESTIMATE;
  if (progress->style == PROGRESS_NONE || spent_s < progress->due_s || !(is_live || has_estimate))
    return;
  size_t done = progress->cases - progress->later_cases;
  double left_s =
      (double)progress->later_lone * expected_seconds(&runner->pace, (Work){0}) +
      (double)progress->later_packs * expected_seconds(&runner->pace, progress->later_work);
  for (const Job *job = jobs; job < jobs + count; job++) {
    if (job->state < JOB_RAN) {
      done -= job->cases;
      left_s += expected_seconds(&runner->pace, job->work);
    }
  }
  left_s /= (double)runner->workers;
  if (has_estimate && progress->suggests_quick && spent_s + left_s > LONG_RUN_S) {
    progress_tell(progress, "This will take a while. For a first look, --quick runs about a tenth "
                            "of the cases.");
    progress->suggests_quick = false;
  }
  // The log of a short run gets no line at all.
  const bool is_shown = is_live || spent_s + left_s > SECONDS_BETWEEN_LINES;
  progress->due_s =
      spent_s + (is_shown && !is_live ? SECONDS_BETWEEN_LINES : SECONDS_BETWEEN_REDRAWS);
  if (!is_shown)
    return;
  const bool in_minutes = left_s >= LONG_RUN_S;
  fprintf(stderr, "%s%zu of %zu cases", is_live ? ERASE_LINE : "", done, progress->cases);
  if (has_estimate)
    fprintf(stderr, ", about %.0f %s left", in_minutes ? left_s / MINUTE : left_s + 0.5,
            in_minutes ? "min" : "s");
  fputs(is_live ? "" : "\n", stderr);
  fflush(stderr);
}
