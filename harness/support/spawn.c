#include "support/spawn.h"

#include "support/files.h"
#include "support/interrupt.h"
#include "support/platform.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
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

int kill_and_reap(pid_t pid) {
  kill(-pid, SIGKILL);
  kill(pid, SIGKILL); // in case it has left its group
  int status = 0;
  while (waitpid(pid, &status, 0) < 0 && errno == EINTR)
    continue;
  return status;
}

static bool open_pipe(int *reader, int *writer) {
  int ends[2];
  if (pipe(ends) != 0)
    return false;
  *reader = ends[0];
  *writer = ends[1];
  return fcntl(ends[0], F_SETFD, FD_CLOEXEC) == 0 && fcntl(ends[1], F_SETFD, FD_CLOEXEC) == 0;
}

static _Noreturn void become_child(const process_spec *spec, int *ours, int *theirs) {
  setpgid(0, 0);
  die_with_parent();
  release_interrupts();
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  for (int i = 0; i < STREAM_COUNT; i++) {
    close_stream(&ours[i]);
    dup2(theirs[i], i);
  }
  if (!spec->argv)
    _exit(spec->function(spec->context));
  execvp(spec->argv[0], (char *const *)spec->argv);
  const int reason = errno;
  write_all(theirs[EXEC_REPORT], &reason, sizeof reason);
  _exit(127);
}

static int read_exec_failure(int report) {
  int reason = 0;
  while (read(report, &reason, sizeof reason) < 0 && errno == EINTR)
    continue;
  return reason;
}

int spawn(const process_spec *spec, pid_t *pid, int streams[STREAM_COUNT]) {
  int ours[PIPE_COUNT] = {-1, -1, -1, -1};
  int theirs[PIPE_COUNT] = {-1, -1, -1, -1};
  catch_interrupts();
  bool ready = open_pipe(&theirs[STDIN_FILENO], &ours[STDIN_FILENO]);
  for (int i = STDOUT_FILENO; ready && i < PIPE_COUNT; i++)
    ready = open_pipe(&ours[i], &theirs[i]);

  *pid = ready ? fork() : -1;
  int failure = *pid < 0 ? errno : 0;
  if (*pid == 0)
    become_child(spec, ours, theirs);
  if (*pid > 0)
    setpgid(*pid, *pid); // on both sides, so that the group exists whichever runs first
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
