#include "report.h"

#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { SHOWN_OUTPUT = 24 };

// A signal handler has no other way to find the case.
static const Execution *volatile watched;

static void print_command(const Execution *failed) {
  const FuzzCase *trial = failed->trial;
  const bf_dialect *dialect = &trial->dialect;
  printf("  printf '");
  for (size_t i = 0; i < trial->input_length; i++)
    printf("\\%o", trial->input[i]);
  printf("' | bf %s%s --cell-bits=%u --eof=%s --tape=%s",
         failed->engine ? "--engine=" : "--profile",
         failed->engine ? bf_engine_name(failed->engine) : "", dialect->cell_bits,
         bf_eof_name(dialect->eof), bf_tape_name(dialect->tape));
  if (dialect->tape == BF_TAPE_WRAP || dialect->tape == BF_TAPE_ERROR)
    printf(" --tape-size=%zu", dialect->tape_size);
  printf("%s --dump-tape -e '%.*s'\n", failed->polls > 0 ? " --timeout=2" : "",
         (int)trial->source_length, trial->source);
  if (trial->max_tape_bytes != 0)
    printf("  with max_tape_bytes = %zu\n", trial->max_tape_bytes);
}

static void print_attempt(const Execution *failed, const char *verdict, const char *detail) {
  printf("seed %" PRIu64 ": %s%s %s%s\n", failed->seed,
         failed->engine ? bf_engine_name(failed->engine) : "the player",
         failed->polls > 0 ? " (stoppable)" : "", verdict, detail);
  printf("  differential 1 %" PRIu64 "\n", failed->seed);
  print_command(failed);
}

static void print_outcome(const char *label, const Outcome *seen) {
  printf("  %-8s %s", label, bf_status_text(seen->result.status));
  if (seen->result.position != BF_NO_POSITION)
    printf(" at byte %zu", seen->result.position);
  printf(", pointer %" PRId64 "%s, %zu bytes out:", seen->pointer,
         seen->outgrown ? ", outgrown" : "", seen->output_length);
  for (size_t i = 0; i < seen->output_length && i < SHOWN_OUTPUT; i++)
    printf(" %02x", seen->output[i]);
  printf("\n");
}

void report_difference(const Execution *failed, const char *what, const Outcome *reference,
                       const Outcome *actual) {
  print_attempt(failed, "has the wrong ", what);
  print_outcome("expected", reference);
  print_outcome("actual", actual);
  fflush(stdout);
}

// The signal interrupts an engine, and engines never use stdio, so printing is safe enough here.
static void print_and_exit(int signal_number) {
  print_attempt(watched, signal_number == SIGALRM ? "hangs" : "crashes", "");
  fflush(stdout);
  _exit(EXIT_FAILURE);
}

void report_fatal_signals(const Execution *current) {
  static const int SIGNALS[] = {SIGALRM, SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT, SIGTRAP};
  watched = current;
  struct sigaction action = {.sa_handler = current ? print_and_exit : SIG_DFL};
  sigemptyset(&action.sa_mask);
  for (size_t i = 0; i < sizeof SIGNALS / sizeof SIGNALS[0]; i++)
    sigaction(SIGNALS[i], &action, NULL);
}
