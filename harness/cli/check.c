// The pipeline of a check: load the cases, examine the subjects, check each of them, and report.
#include "cli/cli.h"

#include "detect/detect.h"
#include "generate/generate.h"

#include <stdlib.h>
#include <string.h>

// Once so many generated cases have failed, the rest would cost much and say little. A hang costs
// far more to track down than a wrong answer, and counts as so many.
enum { MOST_GENERATED_FAILURES = 400, WEIGHT_OF_HANG = 40 };

// What a check has met so far.
typedef struct {
  const CheckOptions *options;
  Check *check;
  size_t failures;           // that are not known
  size_t generated_failures; // of those, by weight
  TextList shown;            // the summaries of the findings that the terminal has had
} Tally;

static bool has_failed_enough(const Tally *tally) {
  return tally->generated_failures >= MOST_GENERATED_FAILURES &&
         !tally->options->update_known_failures;
}

// The cases pause at the first failure if that is a generated one, so that its finding need not
// wait for thousands more. The written ones are all evidence for a finding, so they go on.
static bool count_failure(void *context, Result *failure) {
  Tally *tally = context;
  const TestCase *test = failure->test;
  if (excuse(tally->check, failure))
    return true;
  if (test->is_generated)
    tally->generated_failures += failure->seen.timed_out ? WEIGHT_OF_HANG : 1;
  if (tally->failures++ == 0) {
    char *line = format_text("FAIL %s: %s", test->id, bytes_text(&failure->reason));
    progress_note(&tally->check->runner.progress, line);
    free(line);
  }
  return !tally->options->fail_fast && !has_failed_enough(tally) &&
         !(test->is_generated && tally->failures == 1);
}

static void show_new_findings(Tally *tally) {
  Check *check = tally->check;
  for (const Finding *one = check->found.items; one < check->found.items + check->found.count;
       one++) {
    if (name_index(bytes_text(&one->summary), text_list_view(&tally->shown)) >= 0)
      continue;
    text_list_add(&tally->shown, bytes_text(&one->summary));
    Bytes line = {0};
    append_finding_line(&line, check, one);
    progress_note(&check->runner.progress, bytes_text(&line));
    bytes_free(&line);
  }
}

static size_t count_unexplained(const Check *check) {
  size_t count = 0;
  for (size_t i = 0; i < check->results.count; i++)
    count += was_seen_to_fail(&check->results.items[i]) &&
        findings_of_case(&check->found, i).count == 0;
  return count;
}

// Each round runs what is pending: first the written cases, then any that a finding has put in
// doubt, and then the generated ones, which are judged against the faults found so far.
void check_subject(const CheckOptions *options, const Suite *cases, Check *check) {
  Runner *runner = &check->runner;
  Tally tally = {options, check, 0, 0, {0}};
  CasePlan plan = {.is_quick = options->quick,
                   .runs_apart = options->runs_apart,
                   .trusts_list = check->known && !check->known->is_outdated,
                   .lists_all = options->update_known_failures,
                   .on_failure = count_failure,
                   .context = &tally};
  runner->progress.started_s = runner->pace.now();
  if (check->subject->command.in_set)
    progress_note(&runner->progress, check->subject->name);
  find_quirks(check->subject, runner);
  check->results = list_results(check->subject, cases);
  mark_listed(check);

  for (bool has_doubts = false;;) {
    if (has_doubts || count_unexplained(check) > 0) {
      diagnose(check);
      has_doubts = doubt_shared_passes(check);
      look_past(&check->found, &plan);
    }
    const Totals sum = totals_of(&check->results);
    if (runner->stopped)
      omit_pending(&check->results, OMITTED_INTERRUPTED);
    else if (options->fail_fast && sum.of[VERDICT_FAIL] > 0)
      omit_pending(&check->results, OMITTED_FAIL_FAST);
    else if (has_failed_enough(&tally) && !has_doubts)
      omit_pending(&check->results, OMITTED_AFTER_FAILURES);
    if (totals_of(&check->results).of[VERDICT_PENDING] == 0)
      break;
    show_new_findings(&tally);
    run_cases(runner, &check->results, &plan);
  }
  progress_end(&runner->progress);
  text_list_free(&tally.shown);
}

// Returns false after trouble of our own.
static bool check_each(const CheckOptions *options, const Suite *cases, const KnownFailures *known,
                       Check *checks, size_t count) {
  bool ok = true;
  for (size_t i = 0; ok && i < count; i++) {
    checks[i].known = known;
    check_subject(options, cases, &checks[i]);
    ok = !has_trouble(&checks[i]);
  }
  return ok;
}

// Listing a case takes it out of its pack, so the packs change, and new ones may fail. So the check
// is repeated as later ones will be run, until it adds nothing. One that was cut short changes no
// list.
bool update_list(const CheckOptions *options, const Suite *cases, KnownFailures *known,
                 const Session *session, problem *error) {
  size_t added = 0;
  bool ok =
      interrupted() || update_known_failures(known, session->checks, session->count, &added, error);
  known->is_outdated = false;
  while (ok && added > 0 && !interrupted()) {
    Check *again = allocate(session->count, sizeof *again);
    for (size_t i = 0; i < session->count; i++) {
      again[i] =
          (Check){.subject = session->checks[i].subject, .runner = session->checks[i].runner};
      again[i].runner.progress = options->runner.progress;
    }
    ok = known_failures_load(known, cases, error) &&
         check_each(options, cases, known, again, session->count) &&
         (interrupted() || update_known_failures(known, again, session->count, &added, error));
    for (size_t i = 0; i < session->count; i++)
      check_free(&again[i]);
    free(again);
  }
  return ok;
}

static int check_all(const CheckOptions *options, const Suite *cases, KnownFailures *known,
                     problem *error) {
  Session session;
  const bool ok = meet_subjects(options, &session, error) &&
                  check_each(options, cases, known, session.checks, session.count);
  // The report is written even if the list could not be, or the whole run would be lost.
  const bool is_listed =
      !ok || !known->is_outdated || update_list(options, cases, known, &session, error);
  const int status = ok ? deliver_report(options, &session, error) : EXIT_TROUBLE;
  session_free(&session);
  return is_listed ? status : EXIT_TROUBLE;
}

bool add_builtin_cases(Suite *cases, problem *error) {
  const bool ok = suite_add_tree(cases, &(FileTree){"suite", builtin_suite}, error);
  name_generated_cases(cases);
  return ok;
}

static bool load_cases(const CheckOptions *options, Suite *cases, KnownFailures *known,
                       problem *error) {
  bool ok = options->suites.count > 0 || add_builtin_cases(cases, error);
  for (size_t i = 0; ok && i < options->suites.count; i++)
    ok = suite_add_path(cases, options->suites.items[i], error);
  for (size_t i = 0; i < cases->unchecked.count; i++)
    print_note("%s: note: left out, because it has no .out file", cases->unchecked.items[i]);
  ok = ok && known_failures_load(known, cases, error);
  if (ok)
    note_stray_ids(known);
  ok = ok && suite_filter(cases, &options->filters, error);
  // A generated case has a level only once it is written.
  if (ok && options->levels)
    write_generated_cases(cases);
  ok = ok && suite_keep_levels(cases, options->levels, error);
  if (ok)
    suite_keep_shard(cases, options->shard);
  return ok;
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
                         .is_outdated = options->update_known_failures};
  int status = load_cases(options, &cases, &known, error) ? EXIT_SUCCESS : EXIT_TROUBLE;
  if (status == EXIT_SUCCESS && options->action == ACTION_LIST) {
    status = list_cases(options, &cases, error);
  } else if (status == EXIT_SUCCESS) {
    write_generated_cases(&cases);
    survey_cases(options, &cases);
    status = check_all(options, &cases, &known, error);
  }
  known_failures_free(&known);
  suite_free(&cases);
  return status;
}
