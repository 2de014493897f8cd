#include "child.h"

#include <criterion/criterion.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

// So that a test that fails leaves no endless program behind.
enum { CPU_SECONDS = 60 };

// Real-time signals come after this one, and macOS has no SIGRTMIN to say so.
enum { LAST_PLAIN_SIGNAL = 31 };

static pid_t start(int input, int output, int errors, bool takes_terminal,
                   const char *const *arguments) {
  char path[4096];
  cr_assert_not_null(getenv("BIN"), "set BIN to the folder that holds bf");
  snprintf(path, sizeof path, "%s/bf", getenv("BIN"));
  const pid_t child = fork();
  cr_assert_geq(child, 0);
  if (child > 0)
    return child;

  if (!takes_terminal)
    setpgid(0, 0);
  else if (setsid() >= 0)
    ioctl(errors, TIOCSCTTY, 0);
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  setrlimit(RLIMIT_CPU, &(struct rlimit){CPU_SECONDS, CPU_SECONDS});
  for (int number = 1; number <= LAST_PLAIN_SIGNAL; number++)
    signal(number, SIG_DFL);
  dup2(input, STDIN_FILENO);
  dup2(output, STDOUT_FILENO);
  dup2(errors, STDERR_FILENO);
  execv(path, (char *const *)arguments);
  _exit(127);
}

pid_t start_bf(int input, int output, int errors, const char *const *arguments) {
  return start(input, output, errors, false, arguments);
}

pid_t start_bf_on(Terminal terminal, int input, int output, const char *const *arguments) {
  return start(input, output, terminal.program, true, arguments);
}

int wait_for(pid_t child) {
  int status;
  cr_assert_eq(waitpid(child, &status, 0), child);
  return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

void open_pipe(int *reader, int *writer) {
  int ends[2];
  cr_assert_eq(pipe(ends), 0);
  fcntl(*reader = ends[0], F_SETFD, FD_CLOEXEC);
  fcntl(*writer = ends[1], F_SETFD, FD_CLOEXEC);
}

size_t read_fully(int descriptor, char *bytes, size_t length) {
  size_t done = 0;
  for (ssize_t got; done < length && (got = read(descriptor, bytes + done, length - done)) > 0;)
    done += (size_t)got;
  return done;
}

void expect_text(int descriptor, const char *text) {
  char seen[256] = "";
  read_fully(descriptor, seen, strlen(text));
  cr_assert_str_eq(seen, text);
}

const char *await_text(int descriptor, const char *text) {
  static char seen[1 << 16];
  const size_t wanted = strlen(text);
  size_t length = 0;
  while (length < wanted || memcmp(seen + length - wanted, text, wanted) != 0) {
    cr_assert(length + 1 < sizeof seen && read(descriptor, seen + length, 1) == 1, "no '%s'", text);
    length++;
  }
  seen[length] = '\0';
  return seen;
}

Terminal open_terminal(void) {
  const int person = posix_openpt(O_RDWR | O_NOCTTY);
  cr_assert(person >= 0 && grantpt(person) == 0 && unlockpt(person) == 0);
  fcntl(person, F_SETFD, FD_CLOEXEC);
  return (Terminal){person, open(ptsname(person), O_RDWR | O_NOCTTY | O_CLOEXEC)};
}

bool edits_lines(Terminal terminal) {
  struct termios modes;
  cr_assert_eq(tcgetattr(terminal.program, &modes), 0);
  return (modes.c_lflag & (ICANON | ECHO)) == (ICANON | ECHO);
}
