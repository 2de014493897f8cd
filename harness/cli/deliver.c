// How each action of bfcheck starts and ends: it examines the subjects, and writes a report.
#include "cli/cli.h"
#include "detect/detect.h"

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

bool has_trouble(const Check *check) {
  return check->runner.stopped && !interrupted();
}

bool meet_subjects(const CheckOptions *options, Session *made, problem *error) {
  *made = (Session){0};
  made->subjects = create_subjects(&options->named, &options->dialect, &made->subject_count);
  made->checks = allocate(made->subject_count, sizeof(Check));
  while (made->count < made->subject_count && !interrupted()) {
    Check *check = &made->checks[made->count];
    *check = (Check){.subject = &made->subjects[made->count], .runner = options->runner};
    check->runner.subject = check->subject;
    const bool has_run = examine_subject(check->subject, &check->runner);
    made->count += has_run;
    if (has_trouble(check))
      return false;
    if (has_run && check->subject->kind == SUBJECT_COMMAND && shows_cards_at_once(options)) {
      const Palette colours = colours_for(NULL);
      Bytes card = {0};
      write_short_card(&card, &colours, check->subject);
      if (deliver_text(NULL, &card, error) != EXIT_SUCCESS)
        return false;
    }
  }
  return made->count > 0;
}

void session_free(Session *session) {
  for (size_t i = 0; i < session->subject_count; i++) {
    check_free(&session->checks[i]);
    subject_free(&session->subjects[i]);
  }
  free(session->checks);
  free(session->subjects);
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

// Whether the list of known failures says that it cannot start.
static bool is_excused(const Check *check) {
  return check->results.count > 0 && check->results.items->verdict == VERDICT_KNOWN_FAILURE;
}

static bool has_not_started(const Check *check) {
  return start_failure_of(check->subject) && !is_excused(check);
}

static bool has_run_no_case(const Check *check) {
  const Totals sum = totals_of(&check->results);
  return check->results.count > 0 && !interrupted() &&
         sum.of[VERDICT_SKIP] + sum.of[VERDICT_NOT_RUN] == check->results.count;
}

// One line for all, so that the table stays in view. Returns whether there are any.
static bool name_those(const Session *session, bool (*is_one)(const Check *), const char *trouble,
                       const char *advice) {
  Bytes names = {0};
  for (size_t i = 0; i < session->count; i++)
    if (is_one(&session->checks[i]))
      bytes_format(&names, "%s%s", names.length ? ", " : "", session->subjects[i].name);
  const bool any = names.length > 0;
  if (any)
    print_note("bfcheck: error: %s %s; %s", trouble, names.data, advice);
  bytes_free(&names);
  return any;
}

int deliver_report(const CheckOptions *options, const Session *session, problem *error) {
  const Report source = {.checks = session->checks,
                         .count = session->count,
                         .unmet = session->subjects + session->count,
                         .unmet_count = session->subject_count - session->count,
                         .command = bytes_text(&options->command),
                         .selection = bytes_text(&options->selection),
                         .dialect_flags = bytes_text(&options->dialect_flags),
                         .fuzzed = options->action == ACTION_FUZZ,
                         .program = options->program,
                         .suggests_program = options->suites.count > 0,
                         .suggests_fuzz = options->action == ACTION_CHECK &&
                                          !selects_cases(options) && options->named.external_count,
                         .verbose = options->verbose,
                         .interrupted = interrupted()};
  const bool logs = !is_standard_output(options->output) && options->action != ACTION_DETECT;
  if (!write_report(options, source, options->write_report, options->output, error) ||
      (logs && !write_report(options, source, write_log, NULL, error)) ||
      name_those(session, has_not_started, "cannot start", "the report says why"))
    return EXIT_TROUBLE;
  bool failed = grand_totals(&source).of[VERDICT_FAIL] > 0;
  for (size_t i = 0; i < session->count; i++)
    failed |= session->subjects[i].unfit && !is_excused(&session->checks[i]);
  const bool is_untested = name_those(
      session, has_run_no_case, "none of the selected cases could be run on", "--verbose says why");
  if (failed)
    return EXIT_FAILURE;
  return is_untested ? EXIT_TROUBLE : EXIT_SUCCESS;
}
