// Child processes, their terminals, and signals.
#ifndef SUPPORT_PROCESS_H
#define SUPPORT_PROCESS_H

#include "support/files.h"

// ---- process.c
// Runs a child process in its own process group, with a time limit and bounded capture.
// When the child ends, for whatever reason, the rest of its group is killed.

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
  Bytes errors; // of stderr, at most MAX_ERROR_OUTPUT bytes: its start and its end
} ProcessResult;

double monotonic_seconds(void);

// Starts one process and waits for it.
ProcessResult process_run(const ProcessSpec *spec);
void process_result_free(ProcessResult *result);

// Appends a phrase such as "was killed by signal 11 (Segmentation fault)".
void process_describe(Bytes *out, const ProcessResult *result);

// Why a process could not start, with the cure if the machine has run short of something.
const char *start_failure_text(int error_number);

// ---- spawn.c
// The fork and exec behind process_run, and behind the workers that run jobs.

enum { STREAM_COUNT = 3 };

// Starts a child in a new process group. `streams` gets our non-blocking ends of its stdin, stdout
// and stderr. Returns 0, or an errno with nothing left open or running.
int spawn(const ProcessSpec *spec, pid_t *pid, int streams[STREAM_COUNT]);

// Closes a descriptor unless it is -1, and sets it to that.
void close_stream(int *descriptor);

// Does not reap the child, so that the id of its group cannot be reused before we kill that.
bool has_exited(pid_t pid);

// Sends SIGTERM, and waits a few seconds at most for the child to exit.
void ask_to_end(pid_t pid);

// Kills a child's whole group, and returns the child's wait status.
int kill_and_reap(pid_t pid);

// Sets the end and the code.
void record_wait_status(int status, ProcessResult *result);

// ---- interrupt.c
// Turns Ctrl-C and its kin into a flag, so that a command can end its children and remove its
// temporary files first. A command's main ends with exit_if_interrupted.

// May be called any number of times.
void catch_interrupts(void);

// For a new child process: puts the signals back as they were.
void release_interrupts(void);

bool interrupted(void);

// Dies of the signal that was caught, if any, as the parent shell expects.
void exit_if_interrupted(void);

// A descriptor that becomes readable on an interrupt and whenever a child ends.
int wakeup_descriptor(void);
void clear_wakeups(void);

// ---- terminal.c
// Pseudo-terminals for children. The caller closes whatever was opened, on failure too.

typedef enum {
  // It reads a line at a time, as a person's does, but neither echoes nor translates, so that all
  // that comes out of it is the child's own output.
  TERMINAL_LINES,
  // Every byte goes through as it is, and the master tells when the child flushes its input.
  TERMINAL_RAW,
} TerminalKind;

// False where the system has none, as in a root with no /dev. True if they are merely all in use.
bool has_terminals(void);

bool open_terminal(TerminalKind kind, int *master, int *slave);

// For a child that leads a session: lets it open the terminal as /dev/tty.
void take_terminal(int slave);

typedef enum { TERMINAL_QUIET, TERMINAL_FLUSHED, TERMINAL_CLOSED } TerminalEvent;

// Reads once from the master of a raw terminal. What the child wrote there is dropped.
TerminalEvent watch_terminal(int master);

// ---- platform.c
// Everything that goes beyond POSIX.1-2008.

// The processors that this process may use, within any container's quota; at least 1.
size_t processor_count(void);

// The next four do nothing, or return 0, where the system gives no way.

// Has this process sent the signal when its parent dies, even of SIGKILL.
void die_with_parent(int signal_number);

// Makes this process the parent of any descendant whose own parent dies.
void adopt_orphans(void);

// Kills and reaps every child of this process, which catches those that left their process group.
void kill_all_children(void);

// The memory in use by a process group, and by the children of its members.
size_t resident_bytes(pid_t group);

// The most memory that any one of the children waited for so far had in use.
size_t children_peak_bytes(void);

// Zeroed memory that stays shared with the children forked later.
void *shared_allocate(size_t size);
void shared_free(void *memory, size_t size);

// Starts a child that calls the function, and exits with 127 if that returns. Where the system can,
// the child borrows our memory until it runs another program, so the function may change none.
pid_t fork_to_exec(void (*function)(void *context), void *context);

// ---- quota.c

// Whole processors, and at least 1; SIZE_MAX if there is no quota. `root` stands before /proc and
// /sys, and is empty except in tests.
size_t processor_quota(const char *root);

#endif
