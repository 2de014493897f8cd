// How every job starts and ends: it meets the subjects, and delivers a report.
#include "cli/jobs.h"
#include "diagnose/diagnose.h"
#include "report/card.h"
#include "support/interrupt.h"

#include <stdlib.h>
#include <unistd.h>

int deliver_text(const char *path, Bytes *text, problem *error) {
  const bool ok = write_file(path, text, error);
  bytes_free(text);
  return ok ? EXIT_SUCCESS : EXIT_TROUBLE;
}

static Palette colours_for(const char *path) {
  return make_palette(is_standard_output(path) && wants_colour(STDOUT_FILENO));
}

static bool shows_cards_at_once(const CheckOptions *options) {
  return options->action != ACTION_DETECT &&
         (options->write_report == write_human_report || !is_standard_output(options->output));
}

bool meet_subjects(const CheckOptions *options, Lineup *made, problem *error) {
  lineup_start(&options->named, &options->choice, made);
  for (size_t i = 0; i < options->named.external_count; i++) {
    const size_t before = made->count;
    const bool ok =
        lineup_add(&options->named.externals[i], options->limits.timeout_s, made, error);
    if (made->count > before && (ok || interrupted()) && shows_cards_at_once(options)) {
      const Palette colours = colours_for(NULL);
      Bytes card = {0};
      write_short_card(&card, &colours, &made->subjects[before]);
      if (deliver_text(NULL, &card, error) != EXIT_SUCCESS)
        return false;
    }
    if (!ok)
      return interrupted() && made->count > 0;
  }
  return true;
}

static bool write_report(const CheckOptions *options, Report source, ReportWriter *writer,
                         const char *path, problem *error) {
  const bool is_markup = writer == write_markdown_report || writer == write_html_report;
  source.colours = is_markup ? make_palette(false) : colours_for(path);
  source.cards_shown = is_standard_output(path) && shows_cards_at_once(options);
  Bytes text = {0};
  writer(&text, &source);
  return deliver_text(path, &text, error) == EXIT_SUCCESS;
}

static int write_reports(const CheckOptions *options, const Scoreboard *all,
                         const Diagnosis *diagnoses, problem *error) {
  const Report source = {.results = all,
                         .diagnoses = diagnoses,
                         .command = bytes_text(&options->command),
                         .dialect_flags = bytes_text(&options->dialect_flags),
                         .fuzzed = options->action == ACTION_FUZZ,
                         .suggests_fuzz = options->action == ACTION_CHECK &&
                                          !selects_cases(options) && options->named.external_count,
                         .verbose = options->verbose,
                         .interrupted = interrupted()};
  const bool logs = !is_standard_output(options->output) && options->action != ACTION_DETECT;
  if (!write_report(options, source, options->write_report, options->output, error) ||
      (logs && !write_report(options, source, write_log, NULL, error)))
    return EXIT_TROUBLE;
  bool failed = grand_totals(all).of[VERDICT_FAIL] > 0;
  for (size_t i = 0; i < all->subject_count; i++)
    failed |= all->subjects[i].unfit != NULL;
  return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

// A run that was cut short leaves the file as it is.
static bool apply_known(const KnownFailures *known, Scoreboard *all, const Diagnosis *diagnoses,
                        problem *error) {
  KnownFailures list = *known;
  list.update &= !interrupted();
  const bool ok = known_failures_apply(&list, all, error);
  for (size_t i = 0; i < all->subject_count; i++)
    excuse_by_findings(&list, all, i, &diagnoses[i]);
  return ok;
}

int deliver_report(const CheckOptions *options, Scoreboard *all, const Diagnosis *diagnoses,
                   const KnownFailures *known, problem *error) {
  const bool ok = !known || apply_known(known, all, diagnoses, error);
  // The report is written even if the list could not be, or the whole run would be lost.
  const int status = write_reports(options, all, diagnoses, error);
  return ok ? status : EXIT_TROUBLE;
}
