// The command line of bfcheck.
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "cases/select.h"
#include "external/roster.h"
#include "report/report.h"
#include "run/pool.h"

typedef enum {
  ACTION_CHECK,
  ACTION_LIST,
  ACTION_DETECT,
  ACTION_FUZZ,
  ACTION_HELP,
  ACTION_VERSION
} check_action;

typedef struct {
  check_action action;
  roster_flags subject_flags;
  roster named;
  text_list suites; // none: the built-in one
  text_list filters;
  unsigned levels; // a bit for each case_level; none: all
  shard shard;
  const char *known_failures; // null: there is no list
  bool update_known_failures;
  size_t fuzz_count;
  double fuzz_s; // 0: no limit
  uint64_t seed;
  const char *save; // null: what the fuzzer finds is only reported
  dialect_choice choice;
  bytes dialect_flags; // as shell text
  run_limits limits;
  report_writer *write_report;
  bool runs_apart; // no cases share a run
  bool verbose;
  const char *output; // null: standard output
  bytes command;      // the part of the command line that a repeat of any failure needs
} check_options;

extern const char check_help[];

// The options are the caller's to free on failure too.
bool parse_check_options(int argc, char **argv, check_options *options, problem *error);
void check_options_free(check_options *options);

// Whether any flag chooses among cases, or excuses some.
bool selects_cases(const check_options *options);

#endif
