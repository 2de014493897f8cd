// bf on a real pseudo-terminal.
#include "child.h"

#include <criterion/criterion.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

TestSuite(terminal, .timeout = 60);

#define PROMPT "+++++++[->+++++++++<]>."

typedef struct {
  int person; // the end that a person types into and reads from
  int program;
} Terminal;

static Terminal open_terminal(void) {
  const int person = posix_openpt(O_RDWR | O_NOCTTY);
  cr_assert(person >= 0 && grantpt(person) == 0 && unlockpt(person) == 0);
  fcntl(person, F_SETFD, FD_CLOEXEC);
  return (Terminal){person, open(ptsname(person), O_RDWR | O_NOCTTY | O_CLOEXEC)};
}

static bool edits_lines(Terminal terminal) {
  struct termios modes;
  cr_assert_eq(tcgetattr(terminal.program, &modes), 0);
  return (modes.c_lflag & (ICANON | ECHO)) == (ICANON | ECHO);
}

// Returns once the program has shown its '?'.
static pid_t start_with_keys(Terminal terminal, const char *flag, const char *code) {
  const int end = terminal.program;
  const pid_t child = START_BF(end, end, end, "--single-key", flag, "-e", code);
  expect_text(terminal.person, "?");
  return child;
}

static void press(Terminal terminal, char key) {
  cr_assert_eq(write(terminal.person, &key, 1), 1);
}

Test(terminal, keys_arrive_one_at_a_time_without_echo) {
  const Terminal terminal = open_terminal();
  const pid_t child = start_with_keys(terminal, "--eof=zero", PROMPT ",[+.,]");
  press(terminal, 'a');
  expect_text(terminal.person, "b");
  press(terminal, '\4');
  cr_expect_eq(wait_for(child), 0);
  cr_expect(edits_lines(terminal));
}

Test(terminal, is_restored_on_every_signal) {
  const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGUSR1, SIGALRM, SIGABRT};
  const Terminal terminal = open_terminal();
  for (size_t i = 0; i < 2 * sizeof signals / sizeof *signals; i++) {
    const pid_t child = start_with_keys(terminal, "--eof=zero", i % 2 ? PROMPT "[]" : PROMPT ",");
    cr_expect_not(edits_lines(terminal));
    kill(child, signals[i / 2]);
    cr_expect_eq(wait_for(child), -signals[i / 2]);
    cr_expect(edits_lines(terminal), "after signal %d", signals[i / 2]);
  }
}

Test(terminal, is_restored_after_a_fault) {
  const Terminal terminal = open_terminal();
  cr_expect_eq(wait_for(start_with_keys(terminal, "--tape=grow", PROMPT "<<")), 4);
  cr_expect(edits_lines(terminal));
}

Test(terminal, is_restored_after_a_timeout_in_a_read) {
  const Terminal terminal = open_terminal();
  cr_expect_eq(wait_for(start_with_keys(terminal, "--timeout=0.5", PROMPT ",")), 5);
  cr_expect(edits_lines(terminal));
}

Test(terminal, is_restored_while_suspended) {
  const Terminal terminal = open_terminal();
  const pid_t child = start_with_keys(terminal, "--eof=zero", PROMPT ",+.");
  int status;
  kill(child, SIGTSTP);
  cr_assert(waitpid(child, &status, WUNTRACED) == child && WIFSTOPPED(status));
  cr_expect(edits_lines(terminal));
  kill(child, SIGCONT);
  while (edits_lines(terminal))
    continue;
  press(terminal, 'a');
  expect_text(terminal.person, "b");
  cr_expect_eq(wait_for(child), 0);
}

// Walks right until it meets the mark that it left, and does that twice.
#define TWO_LAPS "+>-[+>-]+>-[+>-]"

static size_t count_notes(const char *flag, const char *code) {
  const Terminal terminal = open_terminal();
  cr_expect_eq(wait_for(START_BF(STDIN_FILENO, STDOUT_FILENO, terminal.program, flag, "-e", code)),
               0);
  press((Terminal){.person = terminal.program}, '\1');
  char seen[512] = "";
  for (size_t length = 0; !strchr(seen, '\1'); length++)
    cr_assert_eq(read(terminal.person, seen + length, 1), 1);
  size_t notes = 0;
  for (const char *at = seen; (at = strstr(at, "--tape=grow")); at++)
    notes++;
  return notes;
}

Test(terminal, gets_one_note_when_the_default_ring_is_outgrown) {
  cr_expect_eq(count_notes("--engine=naive", TWO_LAPS), 1);
  cr_expect_eq(count_notes("--tape=wrap", TWO_LAPS), 1);
  cr_expect_eq(count_notes("--tape-size=100", TWO_LAPS), 0);
  cr_expect_eq(count_notes("--tape=wrap", "<+>"), 0);
}
