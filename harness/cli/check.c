// The pipeline of a check: load the cases, examine the subjects, check each of them, and report.
#include "cli/cli.h"

#include "generate/generate.h"

#include <stdlib.h>
#include <string.h>

// One that was cut short changes no list.
bool update_list(const KnownFailures *known, const Session *session, problem *error) {
  const bool ok =
      interrupted() || update_known_failures(known, session->checks, session->count, error);
  for (size_t i = 0; i < session->count; i++) {
    diagnose(&session->checks[i]);
    progress_end(&session->checks[i].runner.progress);
  }
  return ok;
}

static int check_all(const CheckOptions *options, const Suite *cases, const KnownFailures *known,
                     problem *error) {
  Session session;
  bool ok = meet_subjects(options, &session, error);
  for (size_t i = 0; ok && i < session.count; i++) {
    session.checks[i].known = known;
    check_subject(&options->policy, cases, &session.checks[i]);
    ok = !has_trouble(&session.checks[i]);
  }
  // The report is written even if the list could not be, or the whole run would be lost.
  const bool is_listed = !ok || !known->is_outdated || update_list(known, &session, error);
  const int status = ok ? deliver_report(options, &session, error) : EXIT_TROUBLE;
  session_free(&session);
  return is_listed ? status : EXIT_TROUBLE;
}

static bool load_cases(const CheckOptions *options, Suite *cases, KnownFailures *known,
                       problem *error) {
  bool ok = options->suites.count > 0 || add_builtin_cases(cases, error);
  for (size_t i = 0; ok && i < options->suites.count; i++)
    ok = suite_add_path(cases, options->suites.items[i], error);
  for (size_t i = 0; i < cases->unchecked.count; i++)
    print_note("%s: note: left out, because it has no .out file", cases->unchecked.items[i]);
  ok = ok && known_failures_load(known, &options->named, error);
  if (ok)
    note_stray_ids(known, cases);
  ok = ok && suite_filter(cases, &options->filters, error);
  // A generated case has a level only once it is written.
  if (ok && options->levels)
    write_generated_cases(cases);
  ok = ok && suite_keep_levels(cases, options->levels, error);
  const size_t selected = cases->count;
  if (ok)
    suite_keep_shard(cases, options->shard);
  return ok && (cases->count > 0 ||
                FAIL(error, "shard %zu has no case, since only %zu are selected; use fewer shards",
                     options->shard.number, selected));
}

static int list_cases(const CheckOptions *options, const Suite *cases, problem *error) {
  Bytes text = {0};
  for (size_t i = 0; i < cases->count; i++) {
    append_printable(&text, cases->cases[i].id);
    bytes_append_byte(&text, '\n');
  }
  return deliver_text(options->output, &text, error);
}

// The built-in cases are known to hold in the dialects that they claim.
static void survey_cases(const CheckOptions *options, Suite *cases) {
  bool is_named[ENGINE_CLASS_COUNT] = {false};
  for (size_t i = 0; options->suites.count > 0 && i < options->named.engines.count; i++)
    is_named[class_of_engine(options->named.engines.items[i])] = true;
  for (EngineClass engines = 0; engines < ENGINE_CLASS_COUNT; engines++)
    for (size_t i = 0; is_named[engines] && i < cases->count; i++)
      survey_case(&cases->cases[i], engines, &options->dialect,
                  !options->runner.pace.is_timeout_given);
}

int check_job(const CheckOptions *options, problem *error) {
  Suite cases = {0};
  KnownFailures known = {.path = options->known_failures,
                         .is_outdated = options->policy.update_known_failures};
  int status = load_cases(options, &cases, &known, error) ? EXIT_SUCCESS : EXIT_TROUBLE;
  if (status == EXIT_SUCCESS && options->action == ACTION_LIST) {
    status = list_cases(options, &cases, error);
  } else if (status == EXIT_SUCCESS && options->action == ACTION_WRITE_CASES) {
    write_generated_cases(&cases);
    status = write_cases(options, &cases, error);
  } else if (status == EXIT_SUCCESS) {
    write_generated_cases(&cases);
    survey_cases(options, &cases);
    status = check_all(options, &cases, &known, error);
  }
  known_file_free(&known.file);
  suite_free(&cases);
  return status;
}
