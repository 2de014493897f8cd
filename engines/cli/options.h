// The command line of `bf`.
#ifndef BF_CLI_OPTIONS_H
#define BF_CLI_OPTIONS_H

#include <bfengine.h>

typedef enum {
  ACTION_RUN,
  ACTION_DUMP_IR,
  ACTION_LIST_ENGINES,
  ACTION_HELP,
  ACTION_VERSION,
} Action;

typedef struct {
  Action action;
  const bf_engine *engine; // null for the default
  bf_dialect dialect;
  const char *file; // "-" for stdin; null when there is `code`
  const char *code;
  const char *input_file;
  double timeout_seconds; // 0 for none
  size_t max_tape_bytes;
  bool single_key;
  bool baseline_cpu;
  bool dump_tape;
} Options;

// Says what is wrong on stderr and returns false for bad usage.
bool parse_options(int argc, char **argv, Options *options);

void print_help(void);

#endif
