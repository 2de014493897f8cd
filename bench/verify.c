#include "verify.h"

#include "ending.h"
#include "launcher.h"
#include "support/escape.h"

#include <stdlib.h>

enum { EXCERPT_BYTES = 16 };

// The shell's exit statuses for a command that it cannot execute, or cannot find.
enum { SHELL_CANNOT_EXECUTE = 126, SHELL_NOT_FOUND = 127 };

static void append_excerpt(bytes *out, const bytes *data, size_t offset) {
  const size_t left = data->length - offset;
  if (left == 0) {
    bytes_append_text(out, "the end");
    return;
  }
  bytes_append_byte(out, '"');
  append_escaped(out, data->data + offset, left < EXCERPT_BYTES ? left : EXCERPT_BYTES);
  bytes_append_text(out, left > EXCERPT_BYTES ? "\"..." : "\"");
}

static void reject_output(result *entry, const bytes *expected, const bytes *actual) {
  const size_t offset = bytes_common_prefix(expected, actual);
  bytes detail = {0};
  bytes_format(&detail, "at byte %zu of the output, expected ", offset + 1);
  append_excerpt(&detail, expected, offset);
  bytes_append_text(&detail, " but got ");
  append_excerpt(&detail, actual, offset);
  result_reject(entry, RESULT_WRONG, bytes_text(&detail));
  bytes_free(&detail);
}

static bool could_not_start(const process_result *run) {
  return run->end == PROCESS_NOT_STARTED ||
         (run->end == PROCESS_EXITED &&
          (run->code == SHELL_CANNOT_EXECUTE || run->code == SHELL_NOT_FOUND));
}

bool verify(const char *launcher, const bytes *expected, double timeout_s, result *entry,
            double *seconds, problem *error) {
  const char *const argv[] = {LAUNCHER_SHELL, launcher, NULL};
  process_result run = process_run(&(process_spec){
      .argv = argv, .timeout_s = timeout_s, .max_output = expected->length + EXCERPT_BYTES + 1});
  char *ending = describe_ending(&run);
  const bool ended_well = run.end == PROCESS_EXITED && run.code == 0;
  bool ok = true;
  if (run.end == PROCESS_INTERRUPTED || could_not_start(&run))
    ok = FAIL(error, "cannot start an engine: its launcher %s", ending);
  else if (run.end == PROCESS_TIMED_OUT)
    result_reject(entry, RESULT_TIMEOUT, ending);
  else if (!ended_well && run.end != PROCESS_FLOODED)
    result_reject(entry, RESULT_CRASH, ending);
  else if (!bytes_equal(expected, &run.output))
    reject_output(entry, expected, &run.output);
  *seconds = run.seconds;
  free(ending);
  process_result_free(&run);
  return ok;
}
