#include "support/layout.h"
#include "support/process.h"

#include <stdio.h>
#include <unistd.h>

static const double SECONDS_BETWEEN_LINES = 20;

#define ERASE_LINE "\r\033[K"

Progress start_progress(void) {
  return (Progress){.style = wants_colour(STDERR_FILENO) ? PROGRESS_LIVE : PROGRESS_LINES};
}

// With wrapping off it takes one row, so that it can be erased.
static void draw(const char *line, const char *end) {
  fputs(ERASE_LINE "\033[?7l", stderr);
  print_escaped(stderr, line);
  fprintf(stderr, "\033[?7h%s", end);
  fflush(stderr);
}

void progress_show(Progress *progress, const char *format, ...) {
  Bytes line = {0};
  va_list arguments;
  va_start(arguments, format);
  bytes_vformat(&line, format, arguments);
  va_end(arguments);
  const double now_s = monotonic_seconds();
  if (progress->style == PROGRESS_LIVE) {
    draw(line.data, "");
  } else if (progress->style == PROGRESS_LINES && now_s >= progress->due_s) {
    if (progress->due_s > 0) // the log of a short run gets no line at all
      print_note("%s", line.data);
    progress->due_s = now_s + SECONDS_BETWEEN_LINES;
  }
  bytes_free(&line);
}

void progress_note(Progress *progress, const char *line) {
  if (progress->style != PROGRESS_LIVE)
    return;
  draw(line, "\n");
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
