#include "check/check.h"

#include "detect/detect.h"
#include "generate/generate.h"
#include "workloads/workloads.h"

#include <stdlib.h>

// Once so many generated cases have failed in runs of their own, the rest would cost much and say
// little. A hang costs far more to track down than a wrong answer, and counts as so many.
enum { MOST_GENERATED_FAILURES = 30, WEIGHT_OF_HANG = 8 };

// What a check has met so far.
typedef struct {
  const Policy *policy;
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
  return !tally->policy->fail_fast &&
         (tally->keeps_going || tally->generated_failures < MOST_GENERATED_FAILURES);
}

// Returns whether it came to the end of its cases. A pause that names a fault is no end.
static bool run_stage(Tally *tally, Stage stage) {
  Check *check = tally->check;
  const CasePlan plan = {.is_quick = tally->policy->quick,
                         .runs_apart = tally->policy->runs_apart,
                         .named = &check->found.named,
                         .excuse = excuse_failure,
                         .on_failure = count_failure,
                         .context = tally};
  for (;; tally->generated_failures = 0) {
    const bool is_done = run_cases(&check->runner, &check->results, stage, &plan);
    if (!name_faults(check) || is_done || tally->policy->fail_fast)
      return is_done;
  }
}

static void run_stages(const Policy *policy, const Suite *cases, Check *check) {
  // An engine's failures are not explained, so each stands for itself.
  const bool is_engine = check->subject->kind == SUBJECT_ENGINE;
  Tally tally = {policy, check, policy->keep_going || policy->update_known_failures, 0, 0};
  Results *results = &check->results;
  *results = list_results(check->subject, cases);
  mark_listed(check);
  for (Stage stage = 0; stage < STAGE_COUNT; stage++) {
    const bool fails_fast = policy->fail_fast && totals_of(results).of[VERDICT_FAIL] > 0;
    const bool is_done = !fails_fast && run_stage(&tally, stage);
    if (check->runner.stopped)
      omit_pending(results, OMITTED_INTERRUPTED);
    else if (!is_done && policy->fail_fast)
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

void check_subject(const Policy *policy, const Suite *cases, Check *check) {
  Runner *runner = &check->runner;
  if (check->subject->command.in_set)
    progress_note(&runner->progress, check->subject->name);
  find_quirks(check->subject, runner);
  take_listed_faults(check);
  run_stages(policy, cases, check);
  // The faults decide how cases are packed. So an update records a run that has had them all from
  // its start, as later checks will.
  while (policy->update_known_failures && has_unlisted_fault(check) && !runner->stopped) {
    check->listed = check->found.named;
    free_results(&check->results);
    run_stages(policy, cases, check);
  }
  if (!policy->update_known_failures)
    diagnose(check);
  progress_end(&runner->progress);
}

bool add_builtin_cases(Suite *cases, problem *error) {
  const bool ok = suite_add_tree(cases, &(FileTree){"suite", builtin_suite}, error);
  add_workload_cases(cases);
  name_generated_cases(cases);
  return ok;
}
