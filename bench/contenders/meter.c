#include "contenders/contenders.h"

#include "subject/subject.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const char meter_flag[] = "--internal-meter";

enum { ARGUMENT_FLAG = 1, ARGUMENT_SCRIPT, ARGUMENT_RECORD, ARGUMENT_COUNT };
enum { MAX_RECORD_BYTES = 32, CANNOT_START = 127 };

ProcessResult run_metered(const char *self, const Launcher *start, ProcessSpec limits,
                          size_t *peak_bytes) {
  char *record = join_path(start->folder, "peak");
  const char *const argv[] = {self, meter_flag, start->script, record, NULL};
  const ProcessResult run = run_confined(limits, argv, start->folder);
  Bytes text = {0};
  problem ignored;
  const bool known = read_file(record, MAX_RECORD_BYTES, &text, &ignored);
  *peak_bytes = known ? (size_t)strtoull(bytes_text(&text), NULL, 10) : 0;
  bytes_free(&text);
  free(record);
  return run;
}

static void record_peak(const char *path) {
  FILE *file = fopen(path, "wx");
  if (!file)
    return;
  fprintf(file, "%zu\n", children_peak_bytes());
  fclose(file);
}

void serve_as_meter(int argc, char **argv) {
  if (argc != ARGUMENT_COUNT || strcmp(argv[ARGUMENT_FLAG], meter_flag) != 0)
    return;
  const pid_t child = fork();
  if (child == 0) {
    die_with_parent(SIGKILL);
    execl(LAUNCHER_SHELL, LAUNCHER_SHELL, argv[ARGUMENT_SCRIPT], (char *)NULL);
  }
  if (child <= 0) {
    perror(LAUNCHER_SHELL);
    _exit(CANNOT_START);
  }
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR)
    continue;
  record_peak(argv[ARGUMENT_RECORD]);
  if (WIFSIGNALED(status)) {
    signal(WTERMSIG(status), SIG_DFL);
    raise(WTERMSIG(status));
  }
  _exit(WIFEXITED(status) ? WEXITSTATUS(status) : EXIT_FAILURE);
}
