// What a benchmark run found: a grid of workloads by contenders, and the figures derived from it.
// It knows neither how the times were taken nor how they are shown. A missing figure is NaN.
#ifndef BENCH_RESULTS_H
#define BENCH_RESULTS_H

#include "report/score.h"
#include "results/statistics.h"
#include "results/techniques.h"
#include "support/support.h"

#include <bfengine.h>
#include <jansson.h>
#include <stdint.h>

// Of the JSON report, which --compare reads back.
enum { RESULTS_FORMAT_VERSION = 1 };

typedef enum {
  RESULT_OK,
  RESULT_WRONG,
  RESULT_CRASH,
  RESULT_TIMEOUT,
  RESULT_SKIPPED,
} result_status;

// What another round would be worth to a result.
typedef enum {
  NEED_NONE,
  NEED_SOME,     // its figure is still rough
  NEED_PRESSING, // the answer of the whole run hangs on it
} round_need;

// One contender on one workload. All zeros is a result that is in order so far.
typedef struct {
  result_status status;
  char *detail;  // why the status is not RESULT_OK
  bool untried;  // a time-out that was foreseen, and not waited for
  bool hung;     // a time-out that the contender's pace does not explain
  double *times; // seconds, in the order taken; none unless the status is RESULT_OK
  size_t runs;
  double *round_times; // the best time of each round, or NaN; for pairing with another's
  size_t rounds;
  double turns_s, processor_s; // how long its turns lasted, and how much of that they ran
  double build_s;    // a compiler's time, which is no part of `times`; 0: nothing was built
  size_t peak_bytes; // of memory in use; 0: not known
} result;

// What bfcheck makes of a contender.
typedef struct {
  bool known; // the suite is run only for the reports that show it
  Score score;
  TextList findings; // each a summary, with its fix if it has one
} conformance;

typedef struct {
  bool built_in;
  bool is_scale;       // an engine that was not asked for, and is there only to be compared with
  char *command;       // for people to read, with its placeholders
  char *build_command; // null unless it is a compiler
  char *dialect_text;  // such as "8-bit cells, EOF unchanged, wrap tape of 30000 cells"
  json_t *dialect_json;
  // Null, or why it cannot run even the simplest program, maybe in several lines. All its results
  // then have the same status, and a report gives this once in place of their details.
  char *unfit;
  bool cannot_start; // `unfit` says why
  conformance conformance;
  // What the probes showed; 0 is "not known".
  double start_up_s; // the time of a program that only prints one byte
  double pace;       // commands a second after that, on one small program
  technique_card techniques;
  TextList remedies; // for each built-in workload, what would help it most there; may be empty
} contender_facts;

// The circumstances of a run. The version of bfbench is BF_VERSION.
typedef struct {
  char *cpu;
  char *system;
  const char *compiler; // that built bfbench, such as "gcc 12.2.0"; borrowed
  char *hyperfine_version;
  char *date;       // in UTC, such as "2030-01-31T12:00:00Z"
  const char *size; // borrowed
  bool size_picked; // by the probes, to suit the contender `sized_for`
  size_t sized_for;
  const char *corpus; // borrowed; null for the built-in workloads, to which `size` applies
  bf_dialect dialect; // of the built-in engines
  double timeout_s;
  double launch_s; // what the launcher adds to every time, and so a part of each start-up
} conditions;

typedef enum {
  GATE_PASS,       // its interval is not wholly past the threshold, and stops short of gross
  GATE_UNSURE,     // it is not known to be slower, but a gross slowdown is not ruled out
  GATE_SLOWER,     // fails the gate
  GATE_BROKEN,     // fails the gate: it had a time, and now has none
  GATE_UNCOMPARED, // it had no time that it could fall behind
} gate_status;

// In place of a workload's row.
#define MEAN_ROW SIZE_MAX

typedef struct {
  size_t row, column;
  gate_status status;
  ratio slowdown; // new over old: 1.3 is 30% slower. The interval is the one that was judged.
  char *detail;   // the verdict in words, without the names; never null
} gate_verdict;

typedef enum {
  GATE_NONE,
  GATE_STORED,  // --compare: speed-ups over the baseline are held against those in a file
  GATE_AGAINST, // --against: the baseline is the old build
} gate_kind;

typedef struct {
  gate_kind kind;
  const char *file; // borrowed; null unless it is GATE_STORED
  double max_slowdown_percent;
  gate_verdict *verdicts; // contender by contender: the workloads, and then the mean if it has one
  size_t count;
} gate_findings;

typedef struct {
  conditions conditions;
  TextList contenders;    // their names
  contender_facts *facts; // one for each contender
  TextList workloads;
  size_t baseline; // among the contenders
  result **rows;   // rows[workload][contender]
  TextList notes;  // sentences about the whole run, for every report that has room for them
  gate_findings gate;
} results;

// The names that reports use: "ok", "wrong" and so on; "pass", "slower" and so on.
const char *result_status_name(result_status status);
const char *gate_status_name(gate_status status);

bool gate_status_fails(gate_status status);

// A wrong answer, a crash or a hang.
bool result_is_failure(const result *entry);

// Adds the times that a contender took in one round.
void result_add_round(result *entry, const double *seconds, size_t runs);

// Marks the rounds that it sat out, so that its next one has the index `round_index`.
void result_resume_at(result *entry, size_t round_index);

// Gives a result a status other than RESULT_OK, and drops its figures.
void result_reject(result *entry, result_status status, const char *detail);

summary result_summary(const result *entry);

// How many times as fast as `other` it is, round by round. See also ratio_is_tie.
ratio result_speedup(const result *entry, const result *other);

void result_free(result *entry);

// Returns the contender's facts, all zeros, which stay in place until the next one is added.
contender_facts *results_add_contender(results *all, const char *name);

// Adds a workload, once all contenders are there, and returns its row.
result *results_add_row(results *all, const char *workload_name);

size_t results_count(const results *all, result_status status);

// The contender that the user is working on: the one named last, as a command after `--` is, unless
// that is an engine that serves as the baseline.
size_t results_newest(const results *all);

// Whether the run is to vouch for it. An old build, and built-in engines but the newest contender,
// are only there to be compared with.
bool results_is_under_test(const results *all, size_t column);

// The name of a workload, or "the mean".
const char *results_row_name(const results *all, size_t row);

// How many results are failures. Those of an old build do not count, or no change
// could mend one.
size_t results_failures(const results *all);

// Whether a time says more about the contender's start than about its work.
bool is_mostly_start_up(const contender_facts *facts, double seconds);

// The same for the median of a result. False if it has none.
bool results_mostly_start_up(const results *all, size_t row, size_t column);

// On how many workloads that is so.
size_t results_count_start_ups(const results *all, size_t column);

// How many times as long the baseline's turns lasted as they had a processor: about 1 on an idle
// machine, and 1 if that is not known.
double results_contention(const results *all);

// Over the baseline, whose own is exactly 1 and so counts as a tie.
ratio results_speedup(const results *all, size_t row, size_t column);

// The largest slowdown that is allowed: 1.1 for 10%.
double gate_limit(const gate_findings *gate);

// The slowdown that a gate must rule out before it passes, in the same terms.
double gate_gross_limit(const gate_findings *gate);

size_t gate_count(const gate_findings *gate, gate_status status);

// How many verdicts fail the gate.
size_t gate_failures(const gate_findings *gate);

// A gate that has neither passed nor failed could not tell.
bool gate_passed(const gate_findings *gate);

void results_free(results *all);

#endif
