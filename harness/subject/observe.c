// Says what a run showed, allowing for the subject's banner, usual exit status and usual stderr.
#include "subject/subject.h"

#include <ctype.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

bool is_message(const char *text, size_t length) {
  enum { FEWEST_LOWER_CASE = 4 };
  size_t lower_case = 0;
  for (size_t i = 0; i < length; i++) {
    const unsigned char byte = (unsigned char)text[i];
    if (iscntrl(byte) && !isspace(byte) && byte != '\033')
      return false;
    lower_case += islower(byte) != 0;
  }
  return lower_case >= FEWEST_LOWER_CASE;
}

Ending expected_ending(const TestCase *test) {
  static const Ending endings[] = {[ERROR_UNBALANCED] = ENDED_UNBALANCED,
                                   [ERROR_TAPE] = ENDED_OFF_TAPE,
                                   [ERROR_TIMEOUT] = ENDED_NEVER,
                                   [ERROR_NONE] = ENDED_NORMALLY};
  return endings[test->error];
}

bool execution_ended_well(const Subject *subject, const Execution *made) {
  return !made->in_build && made->result.end == PROCESS_EXITED &&
         (made->result.code == 0 || subject->odd_status);
}

// Where it writes to stderr even when all is well, only the words can tell.
static bool has_complained(const Subject *subject, const Bytes *errors) {
  if (!*subject->chatter)
    return errors->length > 0;
  return tells_of_trouble(bytes_text(errors)) && !tells_of_trouble(subject->chatter);
}

bool execution_reported_error(const Subject *subject, const Execution *made, size_t printed) {
  const ProcessResult *result = &made->result;
  if (execution_crashed(made))
    return false;
  // abort() is how assertions, panics and uncaught exceptions end.
  if (result->end != PROCESS_EXITED)
    return result->end == PROCESS_SIGNALED && result->code == SIGABRT;
  return made->in_build || (result->code != 0 && !subject->odd_status) ||
         has_complained(subject, &result->errors) ||
         (result->output.length > printed &&
          is_message(result->output.data + printed, result->output.length - printed));
}

bool execution_crashed(const Execution *made) {
  // A wrapper script passes on its child's signal as 128 plus the number.
  const ProcessResult *result = &made->result;
  const int number = result->end == PROCESS_SIGNALED ? result->code
                     : result->end == PROCESS_EXITED ? result->code - 128
                                                     : 0;
  return number == SIGSEGV || number == SIGBUS ||
         (number == SIGABRT && tells_of_overrun(&result->errors));
}

// Cuts off an error message that went to stdout.
static void drop_message(Bytes *output, const TestCase *test) {
  const size_t length = test->output.length;
  if (output->length <= length || bytes_common_prefix(output, &test->output) < length)
    return;
  const bool only_newline = output->length == length + 1 && output->data[length] == '\n';
  if (only_newline || is_message(output->data + length, output->length - length))
    bytes_truncate(output, length);
}

// On a terminal an implementation may rightly echo, edit lines or tidy up with a newline. Other
// cases judge the output, so here only the prompt counts.
static void keep_to_prompt(Bytes *output, const TestCase *test) {
  if (test->prompt.length == 0 || !strstr(bytes_text(output), bytes_text(&test->prompt)))
    return;
  bytes_free(output);
  bytes_append(output, test->output.data, test->output.length);
}

void describe_execution(Bytes *out, const Execution *made) {
  if (made->in_build)
    bytes_append_text(out, "did not build: the compiler ");
  process_describe(out, &made->result);
}

static void observe_failure(const Subject *subject, const Execution *made, Observation *seen) {
  Bytes deed = {0};
  describe_execution(&deed, made);
  snprintf(seen->deed, sizeof seen->deed, "%s", bytes_text(&deed));
  bytes_free(&deed);
  seen->end = ENDED_BADLY;
  // These signals come from a limit too: one of its own, or one that the system has set.
  const int number = made->result.end == PROCESS_SIGNALED ? made->result.code : 0;
  seen->timed_out = made->result.end == PROCESS_TIMED_OUT || number == SIGKILL || number == SIGXCPU;
  if (seen->timed_out)
    return;
  pick_telling_lines(bytes_text(&made->result.errors), subject->chatter, seen->said);
  seen->only_warned = execution_ended_well(subject, made);
  seen->crashed = execution_crashed(made) || (made->result.end != PROCESS_EXITED &&
                                              !execution_reported_error(subject, made, 0));
}

// What it had buffered died with it, which is no fault of its own.
static void restore_lost_output(Bytes *output, const TestCase *test) {
  if (bytes_common_prefix(output, &test->output) == output->length)
    bytes_append(output, bytes_text(&test->output) + output->length,
                 test->output.length - output->length);
}

static void observe_command(const Subject *subject, const TestCase *test, Execution made,
                            Observation *seen) {
  drop_banner_and_trailer(&subject->command.way, &test->output, &seen->output);
  drop_read_marks(&subject->command.way, &subject->dialect, test, &seen->output);
  drop_last_newlines(&subject->command.way, &test->output, &seen->output);
  made.result.output = seen->output;
  const bool complained = (test->error == ERROR_UNBALANCED || test->error == ERROR_TAPE) &&
                          execution_reported_error(subject, &made, test->output.length);
  const bool was_running = made.result.end == PROCESS_TIMED_OUT && !made.in_build;
  keep_to_prompt(&seen->output, test);
  made.result.output = seen->output;

  if (complained) {
    observe_failure(subject, &made, seen);
    seen->end = expected_ending(test);
    drop_message(&seen->output, test);
    if (subject->command.way.batch_input)
      restore_lost_output(&seen->output, test);
  } else if (was_running && test->error == ERROR_TIMEOUT) {
    seen->end = ENDED_NEVER;
    restore_lost_output(&seen->output, test);
  } else if (was_running && seen->output.length < test->prompt.length) {
    seen->end = ENDED_UNPROMPTED;
  } else if (made.result.end == PROCESS_FLOODED) {
    seen->end = ENDED_FLOODING;
  } else if (!execution_ended_well(subject, &made) ||
             (has_complained(subject, &made.result.errors) &&
              !bytes_equal(&seen->output, &test->output))) {
    observe_failure(subject, &made, seen);
  }
}

Observation observe(const Subject *subject, const TestCase *test, const Execution *made) {
  Observation seen = {.end = made->ending, .output = bytes_copy(&made->result.output)};
  memcpy(seen.wrong_tape, made->wrong_tape, sizeof seen.wrong_tape);
  if (subject->kind == SUBJECT_COMMAND)
    observe_command(subject, test, *made, &seen);
  else if (made->ending == ENDED_BADLY)
    observe_failure(subject, made, &seen);
  return seen;
}

Observation copy_observation(const Observation *seen) {
  Observation copy = *seen;
  copy.output = bytes_copy(&seen->output);
  return copy;
}
