#include "deadline.h"

#include "signals.h"

#include <signal.h>
#include <stddef.h>
#include <sys/time.h>

// Global because the signal handler needs it.
static volatile sig_atomic_t alarms;
static volatile sig_atomic_t enforced;
static const char *message;
static int exit_status;

static void count_alarm(int signal_number) {
  (void)signal_number;
  if (++alarms > 1 && enforced)
    signals_exit_unless_held(message, exit_status);
}

void deadline_start(double seconds, const char *last_words, int status) {
  message = last_words;
  exit_status = status;
  enforced = true;
  struct sigaction action = {.sa_handler = count_alarm, .sa_flags = SA_NODEFER};
  sigemptyset(&action.sa_mask);
  sigaction(SIGALRM, &action, NULL);

  // The parent may have left the signal blocked.
  sigset_t alarm_only;
  sigemptyset(&alarm_only);
  sigaddset(&alarm_only, SIGALRM);
  sigprocmask(SIG_UNBLOCK, &alarm_only, NULL);

  // Rounded up, since a timer of zero is switched off.
  const long long microseconds = (long long)(seconds * 1e6) + 1;
  const struct itimerval timer = {
      .it_value = {(time_t)(microseconds / 1000000), (suseconds_t)(microseconds % 1000000)},
      .it_interval = {1, 0},
  };
  setitimer(ITIMER_REAL, &timer, NULL);
}

void deadline_relent(void) {
  enforced = false;
}

int deadline_alarms(void) {
  return alarms;
}
