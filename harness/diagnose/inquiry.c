#include "diagnose/inquiry.h"

#include <stdlib.h>

// The model's work is counted, not timed, so that the findings are the same on every machine.
enum { WORK_BUDGET = 170000000, WORK_PER_RUN = 300, MAX_PROGRAM_BYTES = 4 << 20 };

// A wrong run may be longer than the right one by so much, before it is taken for endless.
enum { SPARE_TIMES = 4, SPARE_OPERATIONS = 150000, HASTY_OPERATIONS = 8000, SPARE_OUTPUT = 256 };

enum { MAX_PROBES = 3000 };

bool is_dialect_guess(const Inquiry *study, FaultKind kind) {
  bf_dialect_field field;
  return fault_is_dialect(kind, &field) && !study->subject->dialect.declared[field];
}

size_t evidence_size(const Evidence *item) {
  return item->test.program.length + item->test.input.length;
}

unsigned traits_at_play(const Inquiry *study, const Evidence *item) {
  const bool has_rule = has_value(&study->subject->dialect, BF_FIELD_EOF);
  return item->traits | (has_rule ? item->now.traits & TRAIT_EOF : 0);
}

static void run_model(Inquiry *study, const Model *spec, const TestCase *test, Allowance most,
                      bool wants_chances, Prediction *made) {
  (wants_chances ? predict_with_chances : predict)(spec, test, most, made);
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
  const Interface *way = &study->subject->command.way;
  const bool echoes = way->echo && !item->passed && spec->fault_count < MAX_MODEL_FAULTS;
  const Model dressed = echoes ? model_with(spec, (Fault){INPUT_ECHO, 0}) : *spec;
  Prediction made;
  most.output_bytes += echoes ? 2 * test->input.length : 0;
  run_model(study, &dressed, test, most, chances, &made);
  if (echoes)
    drop_read_marks(way, &study->subject->dialect, test, &made.output);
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
    if (study->evidence[i]->counts && is_exposed(&study->evidence[i]->chances, changed))
      admit(study, study->evidence[i]);
}

// Returns whether the model can follow the right run.
static bool measure(Inquiry *study, Evidence *item) {
  if (item->test.program.length > MAX_PROGRAM_BYTES)
    return false;
  const bool endless = item->test.error == ERROR_TIMEOUT;
  Prediction made;
  run_model(study, &study->right, &item->test,
            endless ? (Allowance){SPARE_OPERATIONS, SPARE_OUTPUT} : AMPLE_ALLOWANCE, false, &made);
  bytes_free(&made.output);
  item->traits = made.run.traits;
  item->operations = made.run.operations;
  item->effort = made.run.plain_steps;
  return endless || made.run.end != MODEL_RUNS_ON;
}

bool predicts_failure(Inquiry *study, const Model *spec, const Result *failure) {
  Evidence item = {.test = test_as_given(study->subject, test_as_run(failure)),
                   .seen = failure->seen};
  const int64_t work_left = study->work_left;
  const bool does = measure(study, &item) && forecast_of(study, spec, &item).fit == AGREES &&
                    forecast_of(study, &study->right, &item).fit != AGREES;
  study->work_left = work_left;
  case_free(&item.test);
  return does;
}

static int cheapest_first(const void *left, const void *right) {
  const Evidence *a = *(Evidence *const *)left, *b = *(Evidence *const *)right;
  const uint64_t x = a->operations + evidence_size(a), y = b->operations + evidence_size(b);
  return x != y ? (x > y) - (x < y)
                : (a->case_index > b->case_index) - (a->case_index < b->case_index);
}

static Evidence *add_evidence(Inquiry *study, TestCase test, size_t case_index) {
  Evidence *item = allocate(1, sizeof *item);
  item->test = test;
  item->case_index = case_index;
  return *APPEND(study->evidence, study->count) = item;
}

Inquiry *inquiry_open(Check *check) {
  const Model right = {.dialect = check->subject->dialect,
                       .input_never_ends = is_on_terminal(&check->subject->command.way)};
  Inquiry *study = allocate(1, sizeof *study);
  *study = (Inquiry){.subject = check->subject,
                     .runner = &check->runner,
                     .ruled_out = check->found.ruled_out,
                     .right = right,
                     .fitted = right};
  return study;
}

// A pass in a shared run is no evidence of what the case does by itself.
static void add_new_cases(Inquiry *study, const Results *results, bool failed) {
  for (size_t i = study->subject->quirk_count;
       i < results->count && (failed || study->work_left > WORK_BUDGET / 2); i++) {
    const Result *result = &results->items[i];
    const bool wanted = failed ? was_seen_to_fail(result) && !is_set_aside(study->subject, result)
                               : result->verdict == VERDICT_PASS && !result->shared;
    if (!wanted || study->has_case[i])
      continue;
    study->has_case[i] = true;
    Evidence *item = add_evidence(study, test_as_given(study->subject, test_as_run(result)), i);
    item->passed = !failed;
    study->has_met_hang |= result->seen.timed_out;
    item->seen = copy_observation(&result->seen);
    if (study->work_left > WORK_BUDGET / 2 && measure(study, item))
      admit(study, item);
  }
}

void inquiry_update(Inquiry *study, const Results *results) {
  while (study->case_count < results->count)
    (void)APPEND(study->has_case, study->case_count);
  study->work_left = WORK_BUDGET;
  study->probes_left = study->subject->unfit ? 0 : MAX_PROBES;
  // The failures first, in case the suite is too big for all of it to be weighed.
  add_new_cases(study, results, true);
  add_new_cases(study, results, false);
  if (study->count > 0)
    qsort(study->evidence, study->count, sizeof(Evidence *), cheapest_first);
}

void inquiry_close(Inquiry *study) {
  if (!study)
    return;
  for (size_t i = 0; i < study->count; i++) {
    case_free(&study->evidence[i]->test);
    bytes_free(&study->evidence[i]->seen.output);
    free(study->evidence[i]);
  }
  free(study->evidence);
  free(study->has_case);
  free(study);
}

bool expect_right_run(Inquiry *study, TestCase *test, bool endless, const Evidence *like,
                      ModelResult *run) {
  Prediction made;
  const uint64_t most =
      (like ? HASTY_OPERATIONS + SPARE_TIMES * like->operations : SPARE_OPERATIONS) +
      SPARE_TIMES * test->program.length;
  run_model(study, &study->right, test, (Allowance){most, most}, false, &made);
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
  return !study->runner->stopped && study->probes_left > 0;
}

// Returns false if the subject could not be asked.
static bool run_subject(Inquiry *study, const Evidence *item, Patience patience,
                        Observation *seen) {
  if (!can_probe(study) || interface_obstacle(study->subject, &item->test))
    return false;
  study->probes_left--;
  Job job = run_job(study->runner, &item->test,
                    item->test.error == ERROR_TIMEOUT ? 0 : item->effort, patience);
  study->has_met_hang |= patience == PATIENCE_FULL && job.seen.timed_out;
  process_result_free(&job.execution.result);
  *seen = job.seen;
  return job.state == JOB_SETTLED;
}

bool run_again(Inquiry *study, const Evidence *item, Observation *seen) {
  return run_subject(study, item, PATIENCE_FULL, seen);
}

static bool is_same_test(const TestCase *a, const TestCase *b) {
  return bytes_equal(&a->program, &b->program) && bytes_equal(&a->input, &b->input) &&
         bytes_equal(&a->prompt, &b->prompt);
}

Evidence *probe_subject(Inquiry *study, TestCase *test, Patience patience) {
  study->probes_asked++;
  for (size_t i = 0; i < study->count; i++) {
    if (is_same_test(&study->evidence[i]->test, test)) {
      case_free(test);
      return study->evidence[i];
    }
  }
  Evidence *item = add_evidence(study, *test, NOT_A_CASE);
  measure(study, item);
  const bool can_take = study->subject->command.way.input != INPUT_NONE || test->input.length == 0;
  if (can_take && run_subject(study, item, patience, &item->seen)) {
    item->passed = meets_expectation(test, &item->seen);
    return item;
  }
  case_free(test);
  free(study->evidence[--study->count]);
  return NULL;
}
