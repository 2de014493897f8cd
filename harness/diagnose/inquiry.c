#include "diagnose/inquiry.h"

#include "run/embed.h"
#include "run/extras.h"
#include "support/alloc.h"
#include "support/interrupt.h"

#include <stdlib.h>

// The model's work is counted, not timed, so that the findings are the same on every machine.
enum { WORK_BUDGET = 170000000, WORK_PER_RUN = 300, MAX_PROGRAM_BYTES = 4 << 20 };

// A wrong run may be longer than the right one by so much, before it is taken for endless.
enum { SPARE_TIMES = 4, SPARE_OPERATIONS = 150000, HASTY_OPERATIONS = 8000, SPARE_OUTPUT = 256 };

// Probes may take as long as the cases did, within these bounds.
enum { MAX_PROBES = 3000, LEAST_PROBING_S = 10, MOST_PROBING_S = 60, SLOWEST_TIMES = 5 };
#define LEAST_PATIENCE_S 0.3

bool is_dialect_guess(const Inquiry *study, FaultKind kind) {
  bf_dialect_field field;
  return fault_is_dialect(kind, &field) && !study->who->profile->fields[field].declared;
}

size_t exhibit_size(const Evidence *item) {
  return item->test.program.length + item->test.input.length;
}

unsigned traits_at_play(const Inquiry *study, const Evidence *item) {
  const bool has_rule = study->who->profile->fields[BF_FIELD_EOF].possible != OTHER_VALUE;
  return item->traits | (has_rule ? item->now.traits & TRAIT_EOF : 0);
}

static void run_model(Inquiry *study, const Model *spec, const TestCase *test, Allowance most,
                      Prediction *made) {
  predict(spec, test, most, made);
  study->work_left -= (int64_t)(WORK_PER_RUN + made->run.operations + test->program.length / 4);
}

static uint64_t digest_of(const Prediction *made) {
  // How much an endless run printed says only where it was cut off.
  Bytes used = made->output;
  if (made->run.end == MODEL_RUNS_ON && used.length > SPARE_OUTPUT)
    used.length = SPARE_OUTPUT;
  return bytes_digest(&used, made->run.end);
}

static Forecast judge_model(Inquiry *study, const Model *spec, const Evidence *item,
                            uint64_t spare_operations, Exposure *chances) {
  const TestCase *test = &item->test;
  const bool ended = item->seen.end != ENDED_FLOODING && !item->seen.timed_out;
  const size_t printed = ended ? item->seen.output.length : 0;
  Allowance most = {spare_operations +
                        (test->error == ERROR_TIMEOUT ? 0 : SPARE_TIMES * item->operations),
                    SPARE_OUTPUT + printed + 2 * test->output.length};
  most.operations += model_step_limits(spec);
  // Taking the echo out of a wrong run's output may cut the wrong bytes. So the model echoes too,
  // and its output is cut in the same way.
  const Interface *way = study->who->way;
  const bool echoes = way->echo && !item->passed && spec->fault_count < MAX_MODEL_FAULTS;
  const Model dressed = echoes ? model_with(spec, (Fault){INPUT_ECHO, 0}) : *spec;
  Prediction made;
  most.output_bytes += echoes ? 2 * test->input.length : 0;
  run_model(study, &dressed, test, most, &made);
  if (echoes)
    drop_read_marks(way, study->who->profile, test, &made.output);
  const Agreement as_expected = agreement_with_case(&made, test);
  // Whether the other endings pass depends on how an implementation fails, or on what it buffers.
  const bool surely_passes =
      as_expected == AGREES && made.run.end != MODEL_FAILED && made.run.end != MODEL_RUNS_ON;
  const Forecast result = {
      .fit = item->passed    ? as_expected
             : surely_passes ? DISAGREES
                             : agreement_with(&made, test, &item->seen, way->trailing_newline),
      .passes = as_expected == AGREES,
      .traits = made.run.traits,
      .operations = made.run.operations,
      .digest = digest_of(&made)};
  if (chances)
    *chances = made.run.chances;
  bytes_free(&made.output);
  return result;
}

Forecast forecast_of(Inquiry *study, const Model *spec, const Evidence *item) {
  return judge_model(study, spec, item, SPARE_OPERATIONS, NULL);
}

Forecast hasty_forecast(Inquiry *study, const Model *spec, const Evidence *item) {
  return judge_model(study, spec, item, HASTY_OPERATIONS, NULL);
}

int64_t size_reached(Inquiry *study, const Model *spec, const Evidence *item, FaultKind limit) {
  Exposure chances;
  judge_model(study, spec, item, SPARE_OPERATIONS, &chances);
  return chances.of[limit].peak;
}

void admit(Inquiry *study, Evidence *item) {
  item->counts = true;
  item->now = judge_model(study, &study->fitted, item, SPARE_OPERATIONS, &item->chances);
}

void adopt_model(Inquiry *study, const Model *spec, Fault changed) {
  study->fitted = *spec;
  study->right.fault_count = 0;
  for (size_t i = 0; i < spec->fault_count; i++)
    if (is_dialect_guess(study, spec->faults[i].kind))
      study->right = model_with(&study->right, spec->faults[i]);
  for (size_t i = 0; i < study->count; i++)
    if (study->exhibits[i]->counts && is_exposed(&study->exhibits[i]->chances, changed))
      admit(study, study->exhibits[i]);
}

// Returns whether the model can follow the right run.
static bool measure(Inquiry *study, Evidence *item) {
  if (item->test.program.length > MAX_PROGRAM_BYTES)
    return false;
  const bool endless = item->test.error == ERROR_TIMEOUT;
  Prediction made;
  run_model(study, &study->right, &item->test,
            endless ? (Allowance){SPARE_OPERATIONS, SPARE_OUTPUT} : AMPLE_ALLOWANCE, &made);
  bytes_free(&made.output);
  item->traits = made.run.traits;
  item->operations = made.run.operations;
  item->effort = made.run.plain_steps;
  return endless || made.run.end != MODEL_RUNS_ON;
}

static int cheapest_first(const void *left, const void *right) {
  const Evidence *a = *(Evidence *const *)left, *b = *(Evidence *const *)right;
  const uint64_t x = a->operations + exhibit_size(a), y = b->operations + exhibit_size(b);
  return x != y ? (x > y) - (x < y)
                : (a->case_index > b->case_index) - (a->case_index < b->case_index);
}

static Evidence *add_exhibit(Inquiry *study, TestCase test, size_t case_index) {
  Evidence *item = allocate(1, sizeof *item);
  item->test = test;
  item->case_index = case_index;
  return *APPEND(study->exhibits, study->count) = item;
}

static Evidence *add_case(Inquiry *study, const TestCase *test, size_t case_index,
                          const Outcome *one) {
  Evidence *item = add_exhibit(study, test_as_given(study->who, test), case_index);
  item->passed = one->verdict == VERDICT_PASS;
  item->seen = one->seen;
  item->seen.output = bytes_copy(&one->seen.output);
  item->seconds = one->seconds;
  if (study->work_left > WORK_BUDGET / 2 && measure(study, item))
    admit(study, item);
  return item;
}

static double clamp(double value, double least, double most) {
  return value > most ? most : value < least ? least : value;
}

static double slowest_ending_s(const Inquiry *study) {
  double slowest_s = 0;
  for (size_t i = 0; i < study->count; i++) {
    const Evidence *item = study->exhibits[i];
    if (!ran_out_of_time(&item->seen) && item->seen.end != ENDED_NEVER && item->seconds > slowest_s)
      slowest_s = item->seconds;
  }
  return slowest_s;
}

Inquiry *inquiry_open(const Scoreboard *all, size_t subject_index, problem *error) {
  const Subject *who = &all->subjects[subject_index];
  Model right = model_of(who->profile);
  right.input_never_ends = is_on_terminal(who->way);
  Inquiry *study = allocate(1, sizeof *study);
  *study = (Inquiry){
      .who = who, .right = right, .fitted = right, .work_left = WORK_BUDGET, .error = error};
  for (size_t i = 0; i < all->shared_run_count; i++)
    if (all->shared_runs[i].subject_index == subject_index)
      add_case(study, &all->shared_runs[i].test, NOT_A_CASE, &(Outcome){.verdict = VERDICT_PASS});
  return study;
}

static void add_new_cases(Inquiry *study, const Scoreboard *all, size_t subject_index,
                          bool failed) {
  const struct Unfitness *unfit = study->who->unfit;
  for (size_t i = 0; i < all->suite->count && (failed || study->work_left > WORK_BUDGET / 2); i++) {
    const Outcome *one = outcome_at(all, i, subject_index);
    const bool wanted = failed ? has_failed(one) : one->verdict == VERDICT_PASS && !one->shared;
    if (!wanted || study->has_case[i] || all->suite->cases[i].is_habit)
      continue;
    study->has_case[i] = true;
    const TestCase *test = unfit ? &unfit->test : test_as_run(all, i, subject_index);
    add_case(study, test, i, one)->is_generated = all->suite->cases[i].is_generated;
  }
}

void inquiry_update(Inquiry *study, const Scoreboard *all, size_t subject_index, double timeout_s) {
  const Subject *who = study->who;
  while (study->case_count < all->suite->count)
    (void)APPEND(study->has_case, study->case_count);
  study->work_left = WORK_BUDGET;
  study->probes_left = who->unfit ? 0 : MAX_PROBES;
  // The failures first, in case the suite is too big for all of it to be weighed.
  add_new_cases(study, all, subject_index, true);
  add_new_cases(study, all, subject_index, false);
  if (study->count > 0)
    qsort(study->exhibits, study->count, sizeof(Evidence *), cheapest_first);

  const double spent_s = subject_totals(all, subject_index).seconds;
  study->deadline_s = monotonic_seconds() + clamp(spent_s, LEAST_PROBING_S, MOST_PROBING_S);
  study->patience_s = clamp(
      LEAST_PATIENCE_S + SLOWEST_TIMES * (slowest_ending_s(study) + who->startup_s), 0, timeout_s);
}

void inquiry_close(Inquiry *study) {
  if (!study)
    return;
  for (size_t i = 0; i < study->count; i++) {
    case_free(&study->exhibits[i]->test);
    bytes_free(&study->exhibits[i]->seen.output);
    free(study->exhibits[i]);
  }
  free(study->exhibits);
  free(study->has_case);
  free(study);
}

bool expect_right_run(Inquiry *study, TestCase *test, bool endless, const Evidence *like,
                      ModelResult *run) {
  Prediction made;
  const uint64_t most =
      (like ? HASTY_OPERATIONS + SPARE_TIMES * like->operations : SPARE_OPERATIONS) +
      SPARE_TIMES * test->program.length;
  run_model(study, &study->right, test, (Allowance){most, most}, &made);
  *run = made.run;
  test->output = made.output;
  test->checks_output = true;
  test->error = run->end == MODEL_UNBALANCED ? ERROR_UNBALANCED
                : run->end == MODEL_OFF_TAPE ? ERROR_TAPE
                : run->end == MODEL_RUNS_ON  ? ERROR_TIMEOUT
                                             : ERROR_NONE;
  return test->error == ERROR_NONE ? run->end == MODEL_FINISHED
                                   : test->error != ERROR_TIMEOUT || endless;
}

bool can_probe(const Inquiry *study) {
  return !study->troubled && !interrupted() && study->probes_left > 0 &&
         monotonic_seconds() < study->deadline_s;
}

static bool run_subject(Inquiry *study, const TestCase *test, Observation *seen) {
  const Subject *who = study->who;
  *seen = (Observation){0};
  if (!can_probe(study) || who->obstacle(who, test))
    return false;
  study->probes_left--;
  who->run_now(who, test, study->hasty_s > 0 ? study->hasty_s : study->patience_s, seen);
  if (ran_out_of_time(seen)) {
    bytes_free(&seen->output);
    *seen = (Observation){0};
    if (study->hasty_s > 0)
      return false;
    who->run_now(who, test, study->patience_s, seen);
  }
  if (seen->end != ENDED_UNTESTED)
    return true;
  study->troubled = !interrupted();
  return FAIL(study->error, "cannot test %s: %s", who->name, seen->deed);
}

bool run_again(Inquiry *study, const Evidence *item, Observation *seen) {
  return run_subject(study, &item->test, seen);
}

static bool is_same_test(const TestCase *a, const TestCase *b) {
  return bytes_equal(&a->program, &b->program) && bytes_equal(&a->input, &b->input) &&
         bytes_equal(&a->prompt, &b->prompt);
}

Evidence *probe_subject(Inquiry *study, TestCase *test) {
  if (study->who->way->input == INPUT_NONE && test->input.length > 0) {
    case_free(test);
    return NULL;
  }
  Evidence *item = NULL;
  for (size_t i = 0; i < study->count && !item; i++)
    item = is_same_test(&study->exhibits[i]->test, test) ? study->exhibits[i] : NULL;
  Observation seen;
  if (item || !run_subject(study, test, &seen)) {
    case_free(test);
    return item;
  }
  item = add_exhibit(study, *test, NOT_A_CASE);
  item->seen = seen;
  item->passed = meets_expectation(test, &seen);
  measure(study, item);
  return item;
}
