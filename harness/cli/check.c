// The pipeline of a check: load the cases, examine the subjects, check each of them, and report.
#include "cli/cli.h"

#include "detect/detect.h"
#include "generate/generate.h"
#include "workloads/workloads.h"

#include <stdlib.h>
#include <string.h>

// Once so many generated cases have failed in runs of their own, the rest would cost much and say
// little. A hang costs far more to track down than a wrong answer, and counts as so many.
enum { MOST_GENERATED_FAILURES = 30, WEIGHT_OF_HANG = 8 };

// What a check has met so far.
typedef struct {
  const CheckOptions *options;
  Check *check;
  bool keeps_going;
  size_t failures;           // that are not known
  size_t generated_failures; // of those, by weight, since a fault was last named
} Tally;

static void excuse_failure(void *context, Result *failure) {
  excuse(((Tally *)context)->check, failure);
}

static bool count_failure(void *context, const Result *failure) {
  Tally *tally = context;
  if (failure->test->is_generated && !failure->is_predicted)
    tally->generated_failures += failure->seen.timed_out ? WEIGHT_OF_HANG : 1;
  if (tally->failures++ == 0) {
    char *line = format_text("FAIL %s: %s", failure->test->id, bytes_text(&failure->reason));
    progress_note(&tally->check->runner.progress, line);
    free(line);
  }
  return !tally->options->fail_fast &&
         (tally->keeps_going || tally->generated_failures < MOST_GENERATED_FAILURES);
}

// Returns whether it came to the end of its cases. A pause that names a fault is no end.
static bool run_stage(Tally *tally, Stage stage) {
  Check *check = tally->check;
  const CasePlan plan = {.is_quick = tally->options->quick,
                         .runs_apart = tally->options->runs_apart,
                         .named = &check->found.named,
                         .excuse = excuse_failure,
                         .on_failure = count_failure,
                         .context = tally};
  for (;; tally->generated_failures = 0) {
    const bool is_done = run_cases(&check->runner, &check->results, stage, &plan);
    if (!name_faults(check) || is_done || tally->options->fail_fast)
      return is_done;
  }
}

static void run_stages(const CheckOptions *options, const Suite *cases, Check *check) {
  // An engine's failures are not explained, so each stands for itself.
  const bool is_engine = check->subject->kind == SUBJECT_ENGINE;
  Tally tally = {options, check, options->keep_going || options->update_known_failures, 0, 0};
  Results *results = &check->results;
  *results = list_results(check->subject, cases);
  mark_listed(check);
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    const bool fails_fast = options->fail_fast && totals_of(results).of[VERDICT_FAIL] > 0;
    const bool is_done = !fails_fast && run_stage(&tally, stage);
    if (check->runner.stopped)
      omit_pending(results, OMITTED_INTERRUPTED);
    else if (!is_done && options->fail_fast)
      omit_pending(results, OMITTED_FAIL_FAST);
    else if (!is_done || (!tally.keeps_going && !is_engine && has_unexplained_core_failure(check)))
      omit_pending(results, OMITTED_AFTER_FAILURES);
    else
      continue;
    break;
  }
}

static bool has_unlisted_fault(const Check *check) {
  for (size_t i = 0; i < check->found.named.fault_count; i++)
    if (!has_fault(&check->listed, check->found.named.faults[i]))
      return true;
  return false;
}

void check_subject(const CheckOptions *options, const Suite *cases, Check *check) {
  Runner *runner = &check->runner;
  runner->progress.started_s = runner->pace.now();
  if (check->subject->command.in_set)
    progress_note(&runner->progress, check->subject->name);
  find_quirks(check->subject, runner);
  take_listed_faults(check);
  run_stages(options, cases, check);
  // The faults decide how cases are packed. So an update records a run that has had them all from
  // its start, as later checks will.
  while (options->update_known_failures && has_unlisted_fault(check) && !runner->stopped) {
    check->listed = check->found.named;
    free_results(&check->results);
    run_stages(options, cases, check);
  }
  if (!options->update_known_failures)
    diagnose(check);
  progress_end(&runner->progress);
}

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
    check_subject(options, cases, &session.checks[i]);
    ok = !has_trouble(&session.checks[i]);
  }
  // The report is written even if the list could not be, or the whole run would be lost.
  const bool is_listed = !ok || !known->is_outdated || update_list(known, &session, error);
  const int status = ok ? deliver_report(options, &session, error) : EXIT_TROUBLE;
  session_free(&session);
  return is_listed ? status : EXIT_TROUBLE;
}

bool add_builtin_cases(Suite *cases, problem *error) {
  const bool ok = suite_add_tree(cases, &(FileTree){"suite", builtin_suite}, error);
  add_workload_cases(cases);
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
  ok = ok && known_failures_load(known, error);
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
                         .is_outdated = options->update_known_failures};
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
