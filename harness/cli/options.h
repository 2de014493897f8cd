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
} CheckAction;

typedef struct {
  CheckAction action;
  SubjectFlags subject_flags;
  NamedSubjects named;
  TextList suites; // none: the built-in one
  TextList filters;
  unsigned levels; // a bit for each case_level; none: all
  Shard shard;
  const char *known_failures; // null: there is no list
  bool update_known_failures;
  size_t fuzz_count;
  double fuzz_s; // 0: no limit
  uint64_t seed;
  const char *save; // null: what the fuzzer finds is only reported
  DialectChoice choice;
  Bytes dialect_flags; // as shell text
  RunLimits limits;
  ReportWriter *write_report;
  bool runs_apart; // no cases share a run
  bool verbose;
  const char *output; // null: standard output
  Bytes command;      // the part of the command line that a repeat of any failure needs
} CheckOptions;

extern const char check_help[];

// The options are the caller's to free on failure too.
bool parse_check_options(int argc, char **argv, CheckOptions *options, problem *error);
void check_options_free(CheckOptions *options);

// Whether any flag chooses among cases, or excuses some.
bool selects_cases(const CheckOptions *options);

#endif
