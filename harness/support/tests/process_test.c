#include "support/process.h"

#include <criterion/criterion.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <unistd.h>

// Runs a script and checks how it ends, and that nothing it started is left: every descendant
// inherits one end of a pipe, which closes when the last of them has gone.
static ProcessResult run_script(const char *script, ProcessSpec spec, ProcessEnd end) {
  int witness[2];
  cr_assert_eq(pipe(witness), 0);
  const char *const argv[] = {"sh", "-c", script, NULL};
  spec.argv = argv;
  const ProcessResult result = process_run(&spec);
  cr_expect_eq(result.end, end, "'%s' ended as %d", script, (int)result.end);
  close(witness[1]);
  cr_expect_eq(poll(&(struct pollfd){.fd = witness[0], .events = POLLIN}, 1, 10000), 1);
  close(witness[0]);
  return result;
}

static void expect_end(const char *script, ProcessSpec spec, ProcessEnd end, int code) {
  ProcessResult result = run_script(script, spec, end);
  cr_expect_eq(result.code, code);
  process_result_free(&result);
}

Test(process, input_larger_than_a_pipe_may_be_echoed_or_ignored) {
  Bytes input = {0};
  bytes_repeat(&input, '\0', 1000000);
  const ProcessSpec spec = {.input = &input};
  ProcessResult result = run_script("cat; echo oops >&2", spec, PROCESS_EXITED);
  cr_expect(bytes_equal(&result.output, &input));
  cr_expect_str_eq(bytes_text(&result.errors), "oops\n");
  expect_end("exec <&-; sleep 0.1; exit 7", spec, PROCESS_EXITED, 7);
  process_result_free(&result);
  bytes_free(&input);
}

Test(process, nothing_outlives_an_exit_a_signal_or_the_time_limit) {
  expect_end("sleep 60 & exit 3", (ProcessSpec){0}, PROCESS_EXITED, 3);
  expect_end("sleep 60 & kill $$", (ProcessSpec){0}, PROCESS_SIGNALED, SIGTERM);
  expect_end("yes >/dev/null & yes >/dev/null", (ProcessSpec){.timeout_s = 0.1}, PROCESS_TIMED_OUT,
             0);
}

Test(process, nothing_outlives_an_interrupt) {
  signal(SIGINT, SIG_DFL); // a background job starts with it ignored
  expect_end("sleep 60 & kill -INT $PPID; wait", (ProcessSpec){0}, PROCESS_INTERRUPTED, 0);
  cr_expect(interrupted());
}

Test(process, a_flood_is_cut_off) {
  ProcessResult result = run_script("yes", (ProcessSpec){.max_output = 1000}, PROCESS_FLOODED);
  cr_expect_eq(result.output.length, 1000);
  process_result_free(&result);
}

Test(process, a_missing_command_does_not_start) {
  const char *const argv[] = {"./no-such-command", NULL};
  const ProcessResult result = process_run(&(ProcessSpec){.argv = argv});
  cr_expect(result.end == PROCESS_NOT_STARTED && result.code == ENOENT);
}
