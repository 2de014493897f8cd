#include "support/process.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

// After the three streams comes a pipe that carries the errno of a failed exec.
enum { EXEC_REPORT = STREAM_COUNT, PIPE_COUNT };

void close_stream(int *descriptor) {
  if (*descriptor >= 0)
    close(*descriptor);
  *descriptor = -1;
}

bool has_exited(pid_t pid) {
  siginfo_t info = {0};
  return waitid(P_PID, (id_t)pid, &info, WEXITED | WNOHANG | WNOWAIT) == 0 && info.si_pid != 0;
}

void ask_to_end(pid_t pid) {
  enum { PAUSE_MS = 2, PATIENCE_MS = 3000 };
  kill(pid, SIGTERM);
  for (int waited = 0; waited < PATIENCE_MS && !has_exited(pid); waited += PAUSE_MS)
    poll(NULL, 0, PAUSE_MS);
}

int kill_and_reap(pid_t pid) {
  assert(pid > 1); // 0 and -1 would stand for far more processes
  kill(-pid, SIGKILL);
  kill(pid, SIGKILL); // in case it has left its group
  int status = 0;
  while (waitpid(pid, &status, 0) < 0 && errno == EINTR)
    continue;
  return status;
}

void record_wait_status(int status, ProcessResult *result) {
  result->end = WIFSIGNALED(status) ? PROCESS_SIGNALED : PROCESS_EXITED;
  result->code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
}

static bool open_pipe(int *reader, int *writer) {
  int ends[2];
  if (pipe(ends) != 0)
    return false;
  *reader = ends[0];
  *writer = ends[1];
  return fcntl(ends[0], F_SETFD, FD_CLOEXEC) == 0 && fcntl(ends[1], F_SETFD, FD_CLOEXEC) == 0;
}

static bool open_terminal_both_ways(int *ours, int *theirs) {
  return open_terminal(TERMINAL_LINES, &ours[STDIN_FILENO], &theirs[STDIN_FILENO]) &&
         (ours[STDOUT_FILENO] = fcntl(ours[STDIN_FILENO], F_DUPFD_CLOEXEC, 0)) >= 0 &&
         (theirs[STDOUT_FILENO] = fcntl(theirs[STDIN_FILENO], F_DUPFD_CLOEXEC, 0)) >= 0;
}

static bool open_input(const ProcessSpec *spec, int *ours, int *theirs) {
  return spec->typing ? open_terminal(TERMINAL_RAW, ours, theirs) : open_pipe(theirs, ours);
}

static bool open_streams(const ProcessSpec *spec, int *ours, int *theirs) {
  const bool ready = spec->prompt_length
                         ? open_terminal_both_ways(ours, theirs)
                         : open_input(spec, &ours[STDIN_FILENO], &theirs[STDIN_FILENO]) &&
                               open_pipe(&ours[STDOUT_FILENO], &theirs[STDOUT_FILENO]);
  return ready && open_pipe(&ours[STDERR_FILENO], &theirs[STDERR_FILENO]) &&
         open_pipe(&ours[EXEC_REPORT], &theirs[EXEC_REPORT]);
}

// A child that runs no other program would keep our ends of every other child's pipes, and could
// run out of descriptors for its own.
static int highest_descriptor;

static void close_as_exec_would(void) {
  for (int descriptor = STREAM_COUNT; descriptor <= highest_descriptor; descriptor++)
    if (fcntl(descriptor, F_GETFD) == FD_CLOEXEC)
      close(descriptor);
}

// It changes no memory, so that it may follow vfork.
static void prepare_child(const ProcessSpec *spec, const int *theirs) {
  if (spec->typing)
    take_terminal(theirs[STDIN_FILENO]);
  die_with_parent(spec->supervises ? SIGTERM : SIGKILL);
  signal(SIGPIPE, SIG_DFL);
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  for (int i = 0; i < STREAM_COUNT; i++)
    dup2(theirs[i], i);
}

static pid_t start_function(const ProcessSpec *spec, const int *theirs) {
  const pid_t pid = fork();
  if (pid > 0)
    setpgid(pid, pid); // on both sides, so that the group exists whichever runs first
  if (pid != 0)
    return pid;
  setpgid(0, 0);
  prepare_child(spec, theirs);
  release_interrupts();
  close_as_exec_would();
  _exit(spec->function(spec->context));
}

typedef struct {
  const ProcessSpec *spec;
  const int *theirs;
} Launch;

static void become_program(void *context) {
  const Launch *job = context;
  setsid(); // keeps it away from the user's terminal, and makes a process group too
  prepare_child(job->spec, job->theirs);
  signal(SIGXFSZ, SIG_DFL);
  if (!job->spec->folder || chdir(job->spec->folder) == 0)
    execvp(job->spec->argv[0], (char *const *)job->spec->argv);
  const int reason = errno;
  write_all(job->theirs[EXEC_REPORT], &reason, sizeof reason);
}

// Returns what the variable was, for restore_variable. A null value changes nothing.
static char *change_variable(const char *name, const char *value) {
  const char *former = value ? getenv(name) : NULL;
  char *saved = former ? copy_text(former) : NULL;
  if (value)
    setenv(name, value, 1);
  return saved;
}

static void restore_variable(const char *name, const char *value, char *saved) {
  if (saved)
    setenv(name, saved, 1);
  else if (value)
    unsetenv(name);
  free(saved);
}

static pid_t start_program(const ProcessSpec *spec, const int *theirs) {
  char *temp_folder = change_variable("TMPDIR", spec->temp_folder);
  char *folder = change_variable("PWD", spec->folder);
  const pid_t pid = fork_to_exec(become_program, &(Launch){spec, theirs});
  const int reason = errno;
  restore_variable("TMPDIR", spec->temp_folder, temp_folder);
  restore_variable("PWD", spec->folder, folder);
  errno = reason;
  return pid;
}

static int read_exec_failure(int report) {
  int reason = 0;
  while (read(report, &reason, sizeof reason) < 0 && errno == EINTR)
    continue;
  return reason;
}

int spawn(const ProcessSpec *spec, pid_t *pid, int streams[STREAM_COUNT]) {
  int ours[PIPE_COUNT] = {-1, -1, -1, -1};
  int theirs[PIPE_COUNT] = {-1, -1, -1, -1};
  catch_interrupts();
  const bool ready = open_streams(spec, ours, theirs);
  if (theirs[EXEC_REPORT] > highest_descriptor) // it is opened last
    highest_descriptor = theirs[EXEC_REPORT];
  *pid = !ready ? -1 : spec->argv ? start_program(spec, theirs) : start_function(spec, theirs);
  int failure = *pid < 0 ? errno : 0;
  for (int i = 0; i < PIPE_COUNT; i++)
    close_stream(&theirs[i]);
  if (*pid > 0 && spec->argv && (failure = read_exec_failure(ours[EXEC_REPORT])))
    kill_and_reap(*pid);
  close_stream(&ours[EXEC_REPORT]);

  for (int i = 0; i < STREAM_COUNT; i++) {
    if (failure)
      close_stream(&ours[i]);
    else
      fcntl(ours[i], F_SETFL, O_NONBLOCK);
    streams[i] = ours[i];
  }
  return failure;
}
