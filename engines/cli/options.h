// The command line of `bf`.
#ifndef BF_CLI_OPTIONS_H
#define BF_CLI_OPTIONS_H

#include "messages.h"

#include <bfengine.h>

typedef enum {
  ACTION_RUN,
  ACTION_DEBUG,
  ACTION_DUMP_IR,
  ACTION_PORTABILITY,
  // These need no program.
  ACTION_LIST_ENGINES,
  ACTION_HELP,
  ACTION_VERSION,
} Action;

typedef struct {
  Action action;
  const bf_engine *engine; // null for the default
  bf_dialect dialect;
  bool is_width_given, is_rule_given;
  bool is_tape_given; // its kind or its size
  const char *file;   // "-" for stdin; null when there is `code`
  const char *code;
  const char *input_file;
  bool splits_at_bang;    // the source is PROGRAM!INPUT
  double timeout_seconds; // 0 for none
  size_t max_tape_bytes;
  bool emits; // C, in place of the run
  bool single_key;
  bool baseline_cpu;
  bool dump_tape;
  bool profile;
  uint64_t first_traced, last_traced; // steps, counted from 1; both 0 for no trace
  uint64_t max_steps;                 // 0 for no limit
  const char *debug_file;             // of commands; null to take keys
} Options;

// Whether the run needs the library's player instead of an engine.
static inline bool counts_steps(const Options *options) {
  return options->profile || options->first_traced > 0 || options->max_steps > 0;
}

// As bf_read_number, but K, M or G may follow, for thousands, millions or billions.
bool read_steps(const char **text, uint64_t *steps);

bool parse_options(int argc, char **argv, Options *options, problem *error);

void print_help(void);

#endif
