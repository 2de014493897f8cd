// bfcheck: its command line, and the things that it can be asked to do. A function that returns an
// int gives the exit status.
#ifndef CLI_CLI_H
#define CLI_CLI_H

#include "check/check.h"
#include "report/report.h"

typedef enum {
  ACTION_CHECK,
  ACTION_LIST,
  ACTION_WRITE_CASES,
  ACTION_DETECT,
  ACTION_FUZZ,
  ACTION_PROGRAM,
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
  size_t fuzz_count;
  double fuzz_s; // 0: no limit
  uint64_t seed;
  const char *program, *input; // of --program; the input may be null
  const char *case_folder;     // of --write-cases
  const char *save;            // null: a short program that fails is only reported
  Dialect dialect;
  Bytes dialect_flags; // as shell text
  Runner runner;       // for each subject to start from
  ReportWriter *write_report;
  Policy policy;
  bool verbose;
  const char *output; // null: standard output
  Bytes command;      // the part of the command line that a repeat of any failure needs
  Bytes selection;    // and the flags that choose cases and make packs of them
} CheckOptions;

typedef struct {
  Subject *subjects;
  Check *checks;
  size_t subject_count, count; // an interrupt may leave some subjects with no check
} Session;

// ---- options.c and help.c

extern const char check_help[];

// The options are the caller's to free on failure too.
bool parse_check_options(int argc, char **argv, CheckOptions *options, problem *error);
void check_options_free(CheckOptions *options);

// Whether any flag chooses among cases, or excuses some.
bool selects_cases(const CheckOptions *options);

// ---- check.c

// Brings an outdated list in line with the checks, and then gives those their findings.
bool update_list(const KnownFailures *known, const Session *session, problem *error);

// Lists, writes or runs the cases of the suites.
int check_job(const CheckOptions *options, problem *error);

// ---- write_cases.c

int write_cases(const CheckOptions *options, const Suite *cases, problem *error);

// ---- fuzz.c

// Compares an examined subject with the reference engine on random programs. `finds` gets a shrunk
// case for each fault, numbered on from `earlier`, or else one that stands for all the programs;
// the results are of those. Returns how many programs were drawn.
size_t fuzz_subject(const CheckOptions *options, size_t earlier, Check *check, Suite *finds);

int fuzz_job(const CheckOptions *options, problem *error);

// ---- program.c

int program_job(const CheckOptions *options, problem *error);

// ---- deliver.c

// Examines the subjects, and prints each card at once if stdout is for people. After an interrupt
// it succeeds if there is a subject to report on. The session is the caller's to free on failure
// too.
bool meet_subjects(const CheckOptions *options, Session *made, problem *error);
void session_free(Session *session);

// Whether the check was stopped by trouble of our own. After an interrupt there is still a report.
bool has_trouble(const Check *check);

// If the report goes to a file, stdout gets a line for each finding and the totals. If a subject
// cannot start, says so itself and returns EXIT_TROUBLE with no error set.
int deliver_report(const CheckOptions *options, const Session *session, problem *error);

// Writes the text, and frees it. A null path is stdout.
int deliver_text(const char *path, Bytes *text, problem *error);

#endif
