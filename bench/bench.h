// bfbench: its command line, and the conduct of a run.
#ifndef BENCH_BENCH_H
#define BENCH_BENCH_H

#include "contenders/contenders.h"
#include "messages.h"
#include "results/results.h"
#include "subject/command.h"
#include "subject/subject.h"
#include "tasks/tasks.h"
#include "workloads/workloads.h"

// ---- options.c
// bfbench's command line.

typedef enum {
  ACTION_BENCHMARK,
  ACTION_TECHNIQUES,
  ACTION_LIST,
  ACTION_WRITE_WORKLOADS,
  ACTION_HELP,
  ACTION_VERSION
} BenchAction;
typedef enum { FORMAT_HUMAN, FORMAT_JSON, FORMAT_CSV, FORMAT_MARKDOWN, FORMAT_HTML } BenchFormat;

typedef struct {
  BenchAction action;
  NamedSubjects named; // the baseline is among them, unless only techniques are sought
  bool engines_added;  // the built-in ones were not asked for, and only give a scale
  const char *baseline;
  const char *corpus; // null: the built-in workloads
  TextList filters;   // none: every workload
  WorkloadSize size;
  bool size_given;
  size_t runs; // 0: chosen for each workload
  double timeout_s;
  BenchFormat format;
  bool verbose;
  const char *output;          // null: standard output
  const char *workload_folder; // for ACTION_WRITE_WORKLOADS
  Dialect dialect;
  const char *compare;                 // null unless the gate has a file
  const char *against, *against_build; // null unless they describe an old build
  double max_slowdown_percent;
} BenchOptions;

extern const char bench_help[];

// Call bench_options_free afterwards, on failure too.
bool parse_bench_options(int argc, char **argv, BenchOptions *options, problem *error);
void bench_options_free(BenchOptions *options);

GateKind gate_kind_of(const BenchOptions *options);

// Whether the report is one that --compare can take later.
bool is_recording(const BenchOptions *options);

// Whether the report is the one screen that a plain run prints.
bool is_brief(const BenchOptions *options);

const char *size_name(WorkloadSize size);

// Returns false if no size has this name.
bool size_named(const char *name, WorkloadSize *size);

// ---- selection.c
// The workloads that --filter leaves, whether built in or from a corpus.

typedef struct {
  TextList names;
  size_t *places; // of each name, in the corpus or among the built-in workloads
  bool from_corpus;
  Suite corpus;
  TextList paths; // of its programs, within its folder
  WorkloadSize size;
  bool size_settled; // by the user or by earlier results, so that it is not for the probes to pick
} Selection;

// No filters select all. Fails on a filter that matches nothing. Call selection_free afterwards,
// on failure too.
bool select_workloads(const BenchOptions *options, Selection *chosen, problem *error);

Task selected_task(const Selection *chosen, size_t index);

// A line for each workload: its name, and what it is about or where it is.
void append_selection(Bytes *out, const Selection *chosen);

// Writes the built-in workloads into a folder, as a corpus, and appends a line that says so. Only
// files that an earlier call wrote are replaced.
bool write_selection(const Selection *chosen, const char *folder, Bytes *out, problem *error);

void selection_free(Selection *chosen);

// ---- benchmark.c
// A whole benchmark run, from the options to the results.

// `invoked_as` is argv[0]. May change the size in `chosen`. Call results_free afterwards, on
// failure too. Leaves no process or file behind.
bool run_benchmark(const BenchOptions *options, Selection *chosen, const char *invoked_as,
                   Benchmark *all, problem *error);

// ---- scouting.c

// Probes each contender for its start-up, pace and techniques, which go into its facts, and settles
// the size in both `chosen` and `all`. `self` is the path of this command.
bool scout(const BenchOptions *options, const Contender *contenders, const char *self,
           Selection *chosen, Benchmark *all, problem *error);

// ---- conformance.c
// Checks the contenders as bfcheck does, for the page that ranks them.

// Fills in each contender's conformance. `subjects` has an examined one for each.
bool check_conformance(Subject *subjects, Benchmark *all, problem *error);

// ---- locate.c
// Finds the commands that bfbench starts. Each function gives a new string, or null.

// The full path of this command, from its argv[0].
char *find_self(const char *invoked_as, problem *error);

// The `bf` beside this command, or else the one on PATH.
char *find_bf(const char *self, problem *error);

// ---- machine.c
// Describes the machine that the times were taken on. Each gives a new string.

// The processor's model where the system tells it, otherwise the architecture.
char *describe_cpu(void);

// For example "Linux 6.1.0 x86_64".
char *describe_system(void);

// For example "gcc 12.2.0": what built this command. Not a new string.
const char *describe_compiler(void);

// The present moment in UTC, as ISO 8601 writes it.
char *describe_date(void);

// ---- old_build.c
// The contender that --against and --against-build describe.

// Puts it before the one implementation that the options name, and makes it the baseline. It has
// the interface and the dialect that are declared for that one.
bool add_old_build(BenchOptions *options, problem *error);

// ---- outcome.c
// The exit status that a finished run deserves. It is 0 only if all that was to be checked is
// right.

// Appends a line for stderr on each failure, since the report may go to a file. With EXIT_TROUBLE,
// `error` says what is left undone.
int judge_outcome(const Benchmark *all, Bytes *complaints, problem *error);

#endif
