#include "tests/simulation.h"

#include "tests/flawed/exits.h"

#include <signal.h>
#include <string.h>

enum { MOST_OPERATIONS = 4000000, LONG_OPERATIONS = 400000000, OUTPUT_SLACK = 1 << 16 };

static double clock_s;

double simulated_seconds(void) {
  return clock_s;
}

void pass_simulated_time(double seconds) {
  clock_s += seconds;
}

static Bytes rewritten(Rewrite rule, const Bytes *program) {
  const char *rest = bytes_text(program), *end = rest + program->length;
  Bytes made = {0};
  for (const char *at; rule.from && (at = strstr(rest, rule.from));) {
    bytes_format(&made, "%.*s%s", (int)(at - rest), rest, rule.to);
    rest = at + strlen(rule.from);
  }
  bytes_append(&made, rest, (size_t)(end - rest));
  return made;
}

void simulate(const Subject *subject, const TestCase *test, const bf_dialect *values,
              TimeLimits limits, Execution *made) {
  (void)values;
  Simulation *self = (Simulation *)subject;
  self->starts++;
  Bytes halfway = rewritten(self->rewrites[0], &test->program);
  TestCase sent = {.program = rewritten(self->rewrites[1], &halfway),
                   .prompt = bytes_copy(&test->prompt),
                   .input = interface_input(&subject->command.way, &test->input)};
  Prediction run;
  Allowance most = {MOST_OPERATIONS, 3 * test->output.length + OUTPUT_SLACK};
  predict(&self->model, &sent, most, &run);
  if (run.run.end == MODEL_RUNS_ON && test->checks_output && test->error == ERROR_NONE) {
    // It has hung only if the right run is much shorter.
    Prediction right;
    predict(&(Model){.dialect = self->model.dialect}, test,
            (Allowance){LONG_OPERATIONS, most.output_bytes}, &right);
    bytes_free(&right.output);
    most.operations = 2 * right.run.operations;
  }
  if (most.operations > MOST_OPERATIONS) {
    bytes_free(&run.output);
    predict(&self->model, &sent, most, &run);
  }
  case_free(&sent);
  bytes_free(&halfway);

  const bool is_delayed = self->delays > 0 && strstr(bytes_text(&test->program), self->slow_text);
  self->delays -= is_delayed;
  const double seconds = self->start_s + self->loop_s * (double)work_of(&test->program, 0).loops +
                         self->step_s * (double)run.run.plain_steps +
                         (is_delayed ? self->delay_s : 0);
  if (self->most_steps > 0 && run.run.plain_steps > self->most_steps)
    bytes_truncate(&run.output, 0);
  if (self->hangs_from_size > 0 && test->program.length >= self->hangs_from_size)
    run.run.end = MODEL_RUNS_ON;
  const FlawedExit ends = exit_for(run.run.end);
  ProcessResult *result = &made->result;
  *result = (ProcessResult){.code = ends.status, .seconds = seconds, .output = run.output};
  bytes_append_text(&result->errors, ends.message);
  if (run.run.end == MODEL_RUNS_ON && run.output.length > OUTPUT_SLACK) {
    result->end = PROCESS_FLOODED;
  } else if (run.run.end == MODEL_RUNS_ON || run.run.end == MODEL_WAITS || seconds > limits.run_s) {
    result->end = PROCESS_TIMED_OUT;
    result->seconds = limits.run_s;
  } else if (ends.status == EXIT_BY_CRASH) {
    result->end = PROCESS_SIGNALED;
    result->code = SIGSEGV;
  }
  result->processor_s =
      run.run.end == MODEL_WAITS || (is_delayed && self->is_starved) ? 0 : result->seconds;
  decode_output(&subject->command.way, &result->output);
  pass_simulated_time(result->seconds);
}

Simulation plain_simulation(void) {
  return (Simulation){.subject = {.name = "simulation",
                                  .kind = SUBJECT_COMMAND,
                                  .dialect = default_dialect(),
                                  .execute = simulate},
                      .model.dialect = default_dialect(),
                      .start_s = 0.001,
                      .step_s = 2e-9};
}

Runner simulated_runner(const Subject *subject, problem *error) {
  Runner runner = default_runner(subject, error);
  runner.workers = 1;
  runner.pace.now = simulated_seconds;
  return runner;
}
