// Runs a child process in its own process group, with a time limit and bounded capture.
// When the child ends, for whatever reason, the rest of its group is killed.
#ifndef SUPPORT_PROCESS_H
#define SUPPORT_PROCESS_H

#include "support/bytes.h"

#define DEFAULT_MAX_OUTPUT ((size_t)64 << 20)
#define MAX_ERROR_OUTPUT ((size_t)64 << 10)

// Other than TYPING_NONE, stdin is a raw terminal. A program that sets one up often throws away
// what was typed before, so typing waits for that, or starts again after it.
typedef enum {
  TYPING_NONE,
  TYPING_AHEAD, // all at once, and once more after the first flush
  TYPING_KEYS,  // a byte after each flush
} TypingStyle;

typedef struct {
  const char *const *argv;        // searched on PATH and run without a shell; or null, and then
  int (*function)(void *context); // this runs in the child and gives the exit status
  void *context;
  const Bytes *input; // null: none. Must outlive the process.
  double timeout_s;   // 0: none
  size_t max_output;  // 0: DEFAULT_MAX_OUTPUT
  // 0: none. Counts memory in use, not address space, of which runtimes reserve huge amounts.
  size_t max_memory;
  const char *temp_folder; // becomes its $TMPDIR; null: ours
  const char *folder;      // becomes its working folder; null: ours
  TypingStyle typing;
  // Not 0: stdin and stdout are a terminal, and the input is typed after this much output.
  size_t prompt_length;
  bool supervises; // it has children to clean up after, so our death sends it SIGTERM
} ProcessSpec;

typedef enum {
  PROCESS_EXITED,      // code is the exit status
  PROCESS_SIGNALED,    // code is the signal
  PROCESS_TIMED_OUT,   // killed at the time limit
  PROCESS_FLOODED,     // killed for writing more than max_output
  PROCESS_BLOATED,     // killed for using more than max_memory
  PROCESS_INTERRUPTED, // killed because we were interrupted: clean up and leave
  PROCESS_NOT_STARTED, // code is the errno
} ProcessEnd;

typedef struct {
  ProcessEnd end;
  int code;
  double seconds;
  double processor_s; // that it and its children used; 0 unless the caller measures it
  Bytes output;
  Bytes errors; // the first MAX_ERROR_OUTPUT bytes of stderr
} ProcessResult;

double monotonic_seconds(void);

// Starts one process and waits for it.
ProcessResult process_run(const ProcessSpec *spec);
void process_result_free(ProcessResult *result);

// Appends a phrase such as "was killed by signal 11 (Segmentation fault)".
void process_describe(Bytes *out, const ProcessResult *result);

// Why a process could not start, with the cure if the machine has run short of something.
const char *start_failure_text(int error_number);

#endif
