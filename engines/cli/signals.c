#include "signals.h"

#include "terminal.h"

#include <errno.h>
#include <signal.h>
#include <unistd.h>

enum { LAST_WRITE_SECONDS = 1 };

// Global because signal handlers need it.
static bf_output_buffer *pending_output;
static volatile sig_atomic_t holding;
static volatile sig_atomic_t ending_signal;
static volatile sig_atomic_t deferring;
static volatile sig_atomic_t interrupted;

// Without SA_RESTART, so that a blocked write returns.
static struct sigaction set_handler(int signal_number, void (*handler)(int)) {
  struct sigaction action = {.sa_handler = handler, .sa_flags = SA_NODEFER},
                   previous = {.sa_handler = SIG_DFL};
  sigemptyset(&action.sa_mask);
  sigaction(signal_number, &action, &previous);
  return previous;
}

static void die(int unused) {
  (void)unused;
  set_handler((int)ending_signal, SIG_DFL);
  raise((int)ending_signal);
}

static void finish_and_die(void) {
  holding = true;
  for (size_t done = 0; done < pending_output->used;) {
    const ssize_t wrote =
        write(STDOUT_FILENO, pending_output->bytes + done, pending_output->used - done);
    if (wrote <= 0)
      break;
    done += (size_t)wrote;
  }
  die(0);
}

static void on_ending_signal(int signal_number) {
  if (signal_number == SIGINT && deferring && !interrupted) {
    interrupted = true;
    return;
  }
  terminal_release();
  if (ending_signal)
    die(0);
  ending_signal = signal_number;
  // A reader that has stopped reading must not keep the process alive.
  set_handler(SIGALRM, die);
  alarm(LAST_WRITE_SECONDS);
  if (!holding)
    finish_and_die();
}

static void on_stop(int signal_number) {
  const int saved_errno = errno;
  terminal_restore();
  set_handler(signal_number, SIG_DFL);
  raise(signal_number);
  set_handler(signal_number, on_stop);
  terminal_resume();
  errno = saved_errno;
}

static void on_continue(int unused) {
  (void)unused;
  const int saved_errno = errno;
  terminal_resume();
  errno = saved_errno;
}

static void on_resize(int unused) {
  (void)unused;
}

static void watch(int signal_number, void (*handler)(int)) {
  const struct sigaction previous = set_handler(signal_number, handler);
  if (previous.sa_handler != SIG_DFL)
    sigaction(signal_number, &previous, NULL);
}

void signals_watch(bf_output_buffer *output) {
  static const int ending[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGTERM, SIGALRM,  SIGUSR1,
                               SIGUSR2, SIGXCPU, SIGABRT, SIGSEGV, SIGBUS,   SIGILL,
                               SIGFPE,  SIGTRAP, SIGSYS,  SIGPROF, SIGVTALRM};
  pending_output = output;
  for (size_t i = 0; i < sizeof ending / sizeof *ending; i++)
    watch(ending[i], on_ending_signal);
  watch(SIGTSTP, on_stop);
  watch(SIGCONT, on_continue);
}

void signals_hold(void) {
  holding = true;
}

void signals_release(void) {
  holding = false;
  if (ending_signal)
    finish_and_die();
}

bool signals_held(void) {
  return holding;
}

void signals_wake_on_resize(void) {
  watch(SIGWINCH, on_resize);
}

void signals_defer_interrupt(bool defers) {
  deferring = defers;
  interrupted = false;
}

bool signals_interrupted(void) {
  return interrupted;
}

void signals_obey_interrupt(void) {
  deferring = false;
  if (interrupted)
    on_ending_signal(SIGINT);
}
