#include "diagnose/inquiry.h"

#include <stdlib.h>

// A wrong run may be longer than the right one by so much, before it is taken for endless.
enum { SPARE_TIMES = 4, SPARE_OPERATIONS = 100000, SPARE_OUTPUT = 256 };

Model right_model(const Check *check) {
  return (Model){.dialect = check->subject->dialect,
                 .input_never_ends = is_on_terminal(&check->subject->command.way)};
}

size_t trial_size(const Trial *trial) {
  return trial->test.program.length + trial->test.input.length;
}

// The caller frees the output.
static Prediction follow_right_run(const Check *check, Trial *trial, uint64_t most_operations) {
  const Model right = right_model(check);
  const bool is_endless = trial->test.error == ERROR_TIMEOUT;
  Prediction made;
  predict(&right, &trial->test,
          is_endless ? (Allowance){SPARE_OPERATIONS, SPARE_OUTPUT}
                     : (Allowance){most_operations, AMPLE_ALLOWANCE.output_bytes},
          &made);
  trial->traits = made.run.traits;
  trial->operations = is_endless ? 0 : made.run.operations;
  trial->steps = is_endless ? 0 : made.run.plain_steps;
  return made;
}

Trial trial_of(const Check *check, const Result *result) {
  Trial made = {.test = test_as_given(check->subject, test_as_run(result)),
                .has_run = true,
                .passed = result->verdict == VERDICT_PASS,
                .seen = copy_observation(&result->seen)};
  Prediction right = follow_right_run(check, &made, AMPLE_ALLOWANCE.operations);
  bytes_free(&right.output);
  return made;
}

bool prepare_trial(const Check *check, TestCase test, uint64_t most_operations, Trial *made) {
  const Subject *subject = check->subject;
  const bool is_endless = test.error == ERROR_TIMEOUT;
  *made = (Trial){.test = test};
  const Prediction right = follow_right_run(check, made, most_operations);
  const ModelEnd end = right.run.end;
  bytes_free(&made->test.output);
  made->test.output = right.output;
  made->test.checks_output = true;
  made->test.error = end == MODEL_UNBALANCED ? ERROR_UNBALANCED
                     : end == MODEL_OFF_TAPE ? ERROR_TAPE
                     : end == MODEL_RUNS_ON  ? ERROR_TIMEOUT
                                             : ERROR_NONE;
  const bool is_defined =
      made->test.error == ERROR_NONE ? end == MODEL_FINISHED : end != MODEL_RUNS_ON || is_endless;
  if (is_defined && !interface_obstacle(subject, &made->test) &&
      (subject->command.way.input != INPUT_NONE || test.input.length == 0))
    return true;
  trial_free(made);
  made->operations = right.run.operations;
  return false;
}

void run_trials(Check *check, Trial *trials, size_t count, Patience patience) {
  Job *jobs = allocate(count, sizeof *jobs);
  for (size_t i = 0; i < count; i++)
    jobs[i] = (Job){.test = &trials[i].test,
                    .work = work_of(&trials[i].test.program, trials[i].steps),
                    .patience = patience,
                    .cases = 1};
  run_all_jobs(&check->runner, jobs, count);
  for (size_t i = 0; i < count; i++) {
    bytes_free(&trials[i].seen.output);
    trials[i].has_run = jobs[i].state == JOB_SETTLED;
    trials[i].passed = jobs[i].passed;
    trials[i].seen = copy_observation(&jobs[i].seen);
    job_free(&jobs[i]);
  }
  free(jobs);
}

void trial_free(Trial *trial) {
  case_free(&trial->test);
  bytes_free(&trial->seen.output);
  *trial = (Trial){0};
}

static uint64_t digest_of(const Prediction *made) {
  // How much an endless run printed says only where it was cut off.
  Bytes used = made->output;
  if (made->run.end == MODEL_RUNS_ON && used.length > SPARE_OUTPUT)
    used.length = SPARE_OUTPUT;
  return bytes_digest(&used, made->run.end);
}

Forecast forecast_of(const Check *check, const Model *spec, const Trial *trial, Exposure *chances) {
  const TestCase *test = &trial->test;
  const size_t printed = ran_on(&trial->seen) ? 0 : trial->seen.output.length;
  const Allowance most = {SPARE_OPERATIONS + SPARE_TIMES * trial->operations,
                          SPARE_OUTPUT + printed + 2 * (test->output.length + test->input.length)};
  // Taking the echo out of a wrong run's output may cut the wrong bytes. So the model echoes too,
  // and its output is cut in the same way.
  const Interface *way = &check->subject->command.way;
  const bool echoes = way->echo && !trial->passed && spec->fault_count < MAX_MODEL_FAULTS;
  const Model dressed = echoes ? model_with(spec, fault_of(INPUT_ECHO, 0)) : *spec;
  Prediction made;
  predict(&dressed, test, most, &made);
  if (echoes)
    drop_read_marks(way, &check->subject->dialect, test, &made.output);

  const Agreement as_expected = agreement_with_case(&made, test);
  // Whether the other endings pass depends on how an implementation fails, or on what it buffers.
  const bool surely_passes = as_expected == AGREES && made.run.end != MODEL_FAILED &&
                             (made.run.end != MODEL_RUNS_ON || !ran_on(&trial->seen));
  const Forecast result = {
      .fit = trial->passed   ? as_expected
             : surely_passes ? DISAGREES
                             : agreement_with(&made, test, &trial->seen, way->trailing_newline),
      .passes = as_expected == AGREES,
      .runs_on = made.run.end == MODEL_RUNS_ON,
      .traits = made.run.traits,
      .operations = made.run.operations,
      .digest = digest_of(&made)};
  if (chances)
    *chances = made.run.chances;
  bytes_free(&made.output);
  return result;
}

bool accounts_for(const Check *check, const Model *spec, const Trial *failure) {
  if (spec->fault_count == 0)
    return false;
  const Model right = right_model(check);
  const Forecast faulty = forecast_of(check, spec, failure, NULL);
  return faulty.fit != DISAGREES &&
         faulty.digest != forecast_of(check, &right, failure, NULL).digest;
}
