#include "support/process.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

static const int watched_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGCHLD};

// Signal handlers can reach only globals.
static volatile sig_atomic_t caught_signal;
static int wakeup_pipe[2] = {-1, -1};

static void on_signal(int number) {
  const int saved_errno = errno;
  if (number != SIGCHLD)
    caught_signal = number;
  const ssize_t ignored = write(wakeup_pipe[1], "", 1); // a full pipe is readable already
  (void)ignored;
  errno = saved_errno;
}

static bool has_handler(int number, void (*handler)(int)) {
  struct sigaction current;
  return sigaction(number, NULL, &current) == 0 && current.sa_handler == handler;
}

void catch_interrupts(void) {
  if (wakeup_pipe[0] >= 0 || pipe(wakeup_pipe) != 0)
    return;
  for (size_t i = 0; i < COUNT_OF(wakeup_pipe); i++) {
    fcntl(wakeup_pipe[i], F_SETFL, O_NONBLOCK);
    fcntl(wakeup_pipe[i], F_SETFD, FD_CLOEXEC);
  }
  for (size_t i = 0; i < COUNT_OF(watched_signals); i++) {
    const int number = watched_signals[i];
    struct sigaction action = {.sa_handler = on_signal};
    action.sa_flags = number == SIGCHLD ? SA_RESTART | SA_NOCLDSTOP : 0;
    sigemptyset(&action.sa_mask);
    if (number == SIGCHLD || !has_handler(number, SIG_IGN)) // respect nohup
      sigaction(number, &action, NULL);
  }
}

void release_interrupts(void) {
  for (size_t i = 0; i < COUNT_OF(watched_signals); i++)
    if (has_handler(watched_signals[i], on_signal))
      signal(watched_signals[i], SIG_DFL);
  for (size_t i = 0; i < COUNT_OF(wakeup_pipe); i++) {
    if (wakeup_pipe[i] >= 0)
      close(wakeup_pipe[i]);
    wakeup_pipe[i] = -1;
  }
}

bool interrupted(void) {
  return caught_signal != 0;
}

void exit_if_interrupted(void) {
  release_interrupts();
  if (caught_signal)
    raise((int)caught_signal);
}

int wakeup_descriptor(void) {
  return wakeup_pipe[0];
}

void clear_wakeups(void) {
  char discarded[256];
  while (read(wakeup_pipe[0], discarded, sizeof discarded) == sizeof discarded)
    continue;
}
