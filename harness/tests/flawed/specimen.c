#include "tests/flawed/specimen.h"

#include "diagnose/agreement.h"
#include "external/detect/detect.h"
#include "run/embed.h"
#include "run/generated.h"
#include "support/alloc.h"
#include "tests/flawed/exits.h"

#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>

enum { MOST_OPERATIONS = 2000000, OUTPUT_SLACK = 1 << 16 };

const RunLimits specimen_limits = {.jobs = 2, .timeout_s = SPECIMEN_TIMEOUT_S, .may_shorten = true};

static void run_model(const Model *spec, const TestCase *test, Prediction *made) {
  TestCase whole = copy_test(test, spec->dialect.tape_size);
  whole.needs.expected_cells = 0;
  predict(spec, &whole, (Allowance){MOST_OPERATIONS, 3 * test->output.length + OUTPUT_SLACK}, made);
  case_free(&whole);
}

static void run_in_process(const Subject *who, const TestCase *test, double timeout_s,
                           Observation *seen) {
  const Specimen *self = who->context;
  TestCase given = test_as_given(who, test), sent = given;
  sent.input = interface_input(who->way, &given.input);
  Prediction made;
  run_model(&self->spec, &sent, &made);
  bytes_free(&sent.input);
  const FlawedExit ends = exit_for(made.run.end);
  Execution run = {.result = {.code = ends.status, .output = made.output}, .timeout_s = timeout_s};
  bytes_append_text(&run.result.errors, ends.message);
  if (made.run.end == MODEL_RUNS_ON || made.run.end == MODEL_WAITS) {
    run.result.end = made.output.length > OUTPUT_SLACK ? PROCESS_FLOODED : PROCESS_TIMED_OUT;
  } else if (ends.status == EXIT_BY_CRASH) {
    run.result.end = PROCESS_SIGNALED;
    run.result.code = SIGSEGV;
  }
  attempt_observe(&self->examined.runner, &given, &run, seen);
  case_free(&given);
  process_result_free(&run.result);
}

static size_t run_trial_in_process(const Trial *job, Observation *seen) {
  run_in_process(job->subject, job->test, job->timeout_s, seen);
  return 0;
}

static void run_suite_in_process(Specimen *made) {
  made->who.run_now = run_in_process;
  made->who.run_in_place = run_trial_in_process;
  for (size_t i = 0; i < made->board.suite->count; i++) {
    const TestCase *test = &made->board.suite->cases[i];
    Outcome *one = outcome_at(&made->board, i, 0);
    if (test->is_habit || test->is_generated)
      continue;
    one->verdict = VERDICT_SKIP;
    one->dialect = made->who.profile->dialect;
    if (!case_applies(&made->who, test))
      continue;
    run_in_process(&made->who, test, SPECIMEN_TIMEOUT_S, &one->seen);
    one->verdict = meets_expectation(test, &one->seen) ? VERDICT_PASS : VERDICT_FAIL;
    one->seconds = one->seen.timed_out ? SPECIMEN_TIMEOUT_S : 0;
  }
}

static Implementation command_for(const char *flawed, const Model *spec) {
  Implementation who = {.declared = default_dialect_choice()};
  Bytes line = {0};
  text_list_add(&who.run.words, flawed);
  for (size_t i = 0; i < DIALECT_FIELD_COUNT + spec->fault_count; i++) {
    Bytes word = {0};
    if (i < DIALECT_FIELD_COUNT) {
      append_dialect_flag(&word, &spec->dialect, (bf_dialect_field)i);
    } else {
      bytes_append_text(&word, "--flaw=");
      append_fault_name(&word, spec->faults[i - DIALECT_FIELD_COUNT].kind);
      bytes_format(&word, "=%" PRId64, spec->faults[i - DIALECT_FIELD_COUNT].value);
    }
    text_list_add(&who.run.words, word.data);
    bytes_format(&line, " %s", word.data);
    bytes_free(&word);
  }
  who.name = copy_text("flawed");
  who.selector = line.data;
  implementation_complete(&who);
  return who;
}

void specimen_test(const Laboratory *lab, const Model *spec, Specimen *made) {
  *made = (Specimen){.spec = *spec, .command = command_for(lab->flawed, spec)};
  problem error;
  bool ok = external_examine(&made->command, SPECIMEN_TIMEOUT_S, &made->examined, &error);
  made->who = external_subject(&made->examined);
  // A copy of the array, in which the cases of its habits go first.
  for (size_t i = 0; i < lab->cases.count; i++)
    *APPEND(made->cases.cases, made->cases.count) = lab->cases.cases[i];
  add_habit_cases(&made->who.habits, &made->cases);
  made->board = scoreboard_create(&made->cases, &made->who, 1);
  hold_generated(&made->board);
  if (ok && !lab->all_processes && !made->who.unfit)
    run_suite_in_process(made);
  ok = ok && run_trials(&made->board, &specimen_limits, &error);
  if (!ok) {
    problem_print(&error, "diagnosis");
    exit(EXIT_TROUBLE);
  }
}

void specimen_free(Specimen *tested) {
  scoreboard_free(&tested->board);
  for (size_t i = 0; tested->cases.cases[i].is_habit; i++)
    case_free(&tested->cases.cases[i]);
  free(tested->cases.cases);
  external_free(&tested->examined);
  implementation_free(&tested->command);
}

static bool changes_a_failure(const Model *spec, const Model *mended, const TestCase *test) {
  Prediction with, without = {0};
  run_model(spec, test, &with);
  bool changes = agreement_with_case(&with, test) != AGREES;
  if (changes) {
    run_model(mended, test, &without);
    changes = with.run.end != without.run.end || !bytes_equal(&with.output, &without.output);
  }
  bytes_free(&with.output);
  bytes_free(&without.output);
  return changes;
}

static bool shows_in(const Model *spec, const Model *mended, const Subject *who,
                     const TestCase *test) {
  if (!case_applies(who, test))
    return false;
  TestCase given = test_as_given(who, test), sent = given;
  sent.input = interface_input(who->way, &given.input);
  const bool shows = changes_a_failure(spec, mended, &sent);
  bytes_free(&sent.input);
  case_free(&given);
  return shows;
}

bool flaw_shows(const Laboratory *lab, const Model *spec, size_t index, const Specimen *tested) {
  const Model mended = model_without(spec, index);
  if (tested && tested->who.unfit)
    return changes_a_failure(spec, &mended, &tested->who.unfit->test);
  for (size_t i = 0; tested && i < tested->who.habits.count; i++)
    if (changes_a_failure(spec, &mended, &tested->who.habits.items[i].test))
      return true;
  static const Interface plain;
  const DialectProfile profile =
      declared_profile(&(DialectChoice){spec->dialect, {true, true, true, true}});
  const Subject declared = {.profile = &profile, .way = &plain};
  for (size_t i = 0; i < lab->cases.count && !lab->cases.cases[i].is_generated; i++)
    if (shows_in(spec, &mended, tested ? &tested->who : &declared, &lab->cases.cases[i]))
      return true;
  return false;
}
