#include "contenders/contenders.h"

#include "run/run.h"

#include <stdlib.h>

enum { EXCERPT_BYTES = 16 };

// The shell's exit statuses for a command that it cannot execute, or cannot find.
enum { SHELL_CANNOT_EXECUTE = 126, SHELL_NOT_FOUND = 127 };

static void append_bytes_at(Bytes *out, const Bytes *data, size_t offset) {
  const size_t left = data->length - offset;
  if (left == 0) {
    bytes_append_text(out, "the end");
    return;
  }
  bytes_append_byte(out, '"');
  append_escaped(out, data->data + offset, left < EXCERPT_BYTES ? left : EXCERPT_BYTES);
  bytes_append_text(out, left > EXCERPT_BYTES ? "\"..." : "\"");
}

static void reject_output(Entry *entry, const Bytes *expected, const ProcessResult *run) {
  const TestCase wanted = {.error = ERROR_NONE, .checks_output = true, .output = *expected};
  const Observation seen = {.end = run->end == PROCESS_FLOODED ? ENDED_FLOODING : ENDED_NORMALLY,
                            .output = run->output};
  const size_t offset = bytes_common_prefix(expected, &run->output);
  Bytes detail = {0};
  explain_failure(&detail, &wanted, &seen);
  bytes_append_text(&detail, "; from the first difference, expected ");
  append_bytes_at(&detail, expected, offset);
  bytes_append_text(&detail, " but got ");
  append_bytes_at(&detail, &run->output, offset);
  result_reject(entry, RESULT_WRONG, bytes_text(&detail));
  bytes_free(&detail);
}

static bool could_not_start(const ProcessResult *run) {
  return run->end == PROCESS_NOT_STARTED ||
         (run->end == PROCESS_EXITED &&
          (run->code == SHELL_CANNOT_EXECUTE || run->code == SHELL_NOT_FOUND));
}

static bool ended_well(const Contender *entrant, const Execution *made) {
  return execution_ended_well(entrant->subject, made) && !execution_crashed(made);
}

ProcessSpec limits_of(const Verification *check) {
  const Task *job = check->job;
  const Interface *way = &contender_implementation(check->entrant)->way;
  return (ProcessSpec){.timeout_s = check->timeout_s,
                       .max_output = most_output(way, &job->input, &job->expected)};
}

void verify_output(const Verification *check, ProcessResult *run, Entry *entry) {
  const Task *job = check->job;
  const Interface *way = &contender_implementation(check->entrant)->way;
  decode_output(way, &run->output);
  drop_banner_and_trailer(way, &job->expected, &run->output);
  drop_read_marks(
      way, &check->entrant->subject->dialect,
      &(TestCase){.program = job->program, .input = job->input, .output = job->expected},
      &run->output);
  drop_last_newlines(way, &job->expected, &run->output);
  if (!bytes_equal(&job->expected, &run->output))
    reject_output(entry, &job->expected, run);
}

bool verify(const Verification *check, Launcher *start, Entry *entry, problem *error) {
  const Contender *entrant = check->entrant;
  Execution made = {.result =
                        run_metered(check->self, start, limits_of(check), &entry->peak_bytes)};
  ProcessResult *run = &made.result;
  char *account = describe_ending(run);
  bool ok = true;
  // An external contender has started before, so now such a status is its own.
  if (run->end == PROCESS_INTERRUPTED ||
      (entrant->subject->kind == SUBJECT_ENGINE && could_not_start(run)))
    ok = FAIL(error, "cannot start an engine: its launcher %s", account);
  else if (run->end == PROCESS_TIMED_OUT)
    result_reject(entry, RESULT_TIMEOUT, account);
  else if (!ended_well(entrant, &made) && run->end != PROCESS_FLOODED)
    result_reject(entry, RESULT_CRASH, account);
  else
    verify_output(check, run, entry);
  start->verified_s = run->seconds;
  start->verified_status = run->code;
  free(account);
  process_result_free(run);
  return ok;
}
