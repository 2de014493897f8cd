#include "cli/jobs.h"

#include <stdlib.h>
#include <unistd.h>

int deliver_text(const char *path, bytes *text, problem *error) {
  const bool ok = write_file(path, text, error);
  bytes_free(text);
  return ok ? EXIT_SUCCESS : EXIT_TROUBLE;
}

static bool write_report(const check_options *options, const scoreboard *all, report_writer *writer,
                         const char *path, problem *error) {
  const report source = {
      .results = all,
      .colours = make_palette(is_standard_output(path) && wants_colour(STDOUT_FILENO)),
      .command = bytes_text(&options->command),
      .dialect_flags = bytes_text(&options->dialect_flags),
      .fuzzed = options->action == ACTION_FUZZ,
  };
  bytes text = {0};
  writer(&text, &source);
  return deliver_text(path, &text, error) == EXIT_SUCCESS;
}

int deliver_report(const check_options *options, const scoreboard *all, problem *error) {
  const bool adds_totals = !is_standard_output(options->output) && options->action != ACTION_DETECT;
  if (!write_report(options, all, options->write_report, options->output, error) ||
      (adds_totals && !write_report(options, all, write_totals_line, NULL, error)))
    return EXIT_TROUBLE;
  bool failed = grand_totals(all).of[VERDICT_FAIL] > 0;
  for (size_t i = 0; i < all->subject_count; i++)
    failed |= all->subjects[i].unfit != NULL;
  return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
