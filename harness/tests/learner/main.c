// The learner's interpreter as a command: learner [--slip=NAME]... FILE
#include "tests/learner/learner.h"

#include "support/files.h"

#include <bfengine.h>
#include <stdio.h>
#include <string.h>

static int read_stdin(void *context) {
  (void)context;
  fflush(stdout);
  return getchar();
}

static bool write_stdout(void *context, int byte) {
  (void)context;
  return putchar(byte) != EOF;
}

int main(int argc, char **argv) {
  Learner learner = {.read = read_stdin, .write = write_stdout, .steps_left = UINT64_MAX};
  for (int i = 1; i < argc - 1; i++) {
    const int slip =
        has_prefix(argv[i], "--slip=") ? name_index(strchr(argv[i], '=') + 1, slip_names) : -1;
    if (slip < 0) {
      fprintf(stderr, "learner: no slip is called %s\n", argv[i]);
      return EXIT_TROUBLE;
    }
    learner.has[slip] = true;
  }
  Bytes source = {0};
  problem error;
  if (!read_file(argv[argc - 1], BF_MAX_SOURCE_BYTES, &source, &error)) {
    problem_print(&error, "learner");
    return EXIT_TROUBLE;
  }
  const LearnerEnd end = learner_run(&learner, bytes_text(&source), source.length);
  bytes_free(&source);
  fputs(learner_messages[end], stderr);
  return end != LEARNER_DONE;
}
