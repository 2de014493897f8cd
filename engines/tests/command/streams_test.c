// bf on pipes that are slow, non-blocking, interrupted or abandoned.
#include "child.h"

#include <criterion/criterion.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <unistd.h>

TestSuite(streams, .timeout = 60);

enum { TOTAL_BYTES = 1 << 20, SIP = 3000 };

static char byte_at(size_t offset) {
  return (char)(1 + offset % 251);
}

// bf handles SIGCONT, so each one interrupts whatever call it is in.
static void copy_in_sips(int flags) {
  int its_input, feed, drain, its_output;
  open_pipe(&its_input, &feed);
  open_pipe(&drain, &its_output);
  fcntl(its_input, F_SETFL, flags);
  fcntl(its_output, F_SETFL, flags);
  fcntl(feed, F_SETFL, O_NONBLOCK);
  const pid_t child = START_BF(its_input, its_output, STDERR_FILENO, "--eof=zero", "-e", ",[.,]");
  close(its_output);

  size_t sent = 0, received = 0;
  for (ssize_t got = 1; got > 0;) {
    // Not once it may be exiting: the signal would undo the stop that LeakSanitizer waits for.
    if (sent < TOTAL_BYTES)
      kill(child, SIGCONT);
    char bytes[8 * SIP];
    size_t length = 0;
    for (; length < sizeof bytes && sent + length < TOTAL_BYTES; length++)
      bytes[length] = byte_at(sent + length);
    const ssize_t wrote = length > 0 ? write(feed, bytes, length) : 0;
    sent += wrote > 0 ? (size_t)wrote : 0;
    if (wrote > 0 && sent == TOTAL_BYTES)
      close(feed);
    got = read(drain, bytes, SIP);
    for (ssize_t i = 0; i < got; i++)
      if (bytes[i] != byte_at(received++))
        cr_assert_fail("byte %zu is wrong", received - 1);
  }
  cr_expect_eq(received, TOTAL_BYTES);
  cr_expect_eq(wait_for(child), 0);
}

Test(streams, interrupted_calls_lose_nothing) {
  copy_in_sips(0);
}

Test(streams, non_blocking_pipes_lose_nothing) {
  copy_in_sips(O_NONBLOCK);
}

// The program writes 64 KiB, which fills the buffer, and then 16 bytes that stay pending.
#define FILL_THEN_SPIN "-[>-[>.<-]<-]-[>..<-].++++++++++++++++[>.<-]+[]"

Test(streams, a_signal_writes_what_is_pending_and_nothing_twice) {
  static char bytes[1 << 17];
  int drain, its_output;
  open_pipe(&drain, &its_output);
  const pid_t child = START_BF(STDIN_FILENO, its_output, STDERR_FILENO, "-e", FILL_THEN_SPIN);
  close(its_output);
  cr_assert_eq(read_fully(drain, bytes, 1 << 16), 1 << 16);
  poll(NULL, 0, 1000); // for it to get from the write into the endless loop
  kill(child, SIGTERM);
  cr_expect_eq(read_fully(drain, bytes, sizeof bytes), 16);
  cr_expect_eq(wait_for(child), -SIGTERM);
}

Test(streams, a_reader_that_stalls_defeats_neither_a_signal_nor_the_timeout) {
  int drain, its_output, complaint, its_errors;
  open_pipe(&drain, &its_output);
  open_pipe(&complaint, &its_errors);
  const pid_t child = START_BF(STDIN_FILENO, its_output, its_errors, "-e", "+[.]");
  expect_text(drain, "\1");
  kill(child, SIGINT);
  cr_expect_eq(wait_for(child), -SIGINT);
  cr_expect_eq(
      wait_for(START_BF(STDIN_FILENO, its_output, its_errors, "--timeout=0.1", "-e", "+[.]")), 5);
}

Test(streams, a_closed_pipe_is_an_io_failure) {
  int drain, its_output, complaint, its_errors;
  open_pipe(&drain, &its_output);
  open_pipe(&complaint, &its_errors);
  close(drain);
  cr_expect_eq(wait_for(START_BF(STDIN_FILENO, its_output, its_errors, "-e", "+[.]")), 1);
  expect_text(complaint, "<code>: error: cannot write output: Broken pipe\n");
}
