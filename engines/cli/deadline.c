#include "deadline.h"

#include <signal.h>
#include <stddef.h>
#include <sys/time.h>

static volatile sig_atomic_t alarms;

static void count_alarm(int signal_number) {
  (void)signal_number;
  alarms++;
}

void deadline_start(double seconds) {
  struct sigaction action = {.sa_handler = count_alarm};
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

int deadline_alarms(void) {
  return alarms;
}
