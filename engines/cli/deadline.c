#include "deadline.h"

#include "signals.h"

#include <signal.h>
#include <stddef.h>
#include <sys/time.h>

// Global because the signal handler needs it.
static volatile sig_atomic_t alarms;
static volatile sig_atomic_t enforced;
static int alarms_of_grace;
static void (*on_overdue)(void);

static void count_alarm(int signal_number) {
  (void)signal_number;
  if (++alarms > alarms_of_grace && enforced && !signals_held()) {
    enforced = false;
    on_overdue();
  }
}

void deadline_start(double seconds, int grace, void (*end_process)(void)) {
  alarms_of_grace = grace;
  on_overdue = end_process;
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
  return (int)alarms;
}
