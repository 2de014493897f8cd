// What a run found, and its statistics.
#ifndef BENCH_RESULTS_H
#define BENCH_RESULTS_H

#include "report/score.h"
#include "support/support.h"

#include <bfengine.h>
#include <jansson.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// ---- statistics.c
// Summaries of raw run times, and ratios with their uncertainty. A missing figure is NaN.

typedef struct {
  double median;
  double stddev; // of the sample; NaN for a single value
  double min;
  double max;
} Summary;

// With no values, every field is NaN.
Summary summarize(const double *values, size_t count);

// A ratio and its 95% confidence interval. The ends are NaN if there was only one round.
typedef struct {
  double value;
  double low;
  double high;
  double degrees; // of freedom: the fewer, the less sure is the width of the interval itself
} Ratio;

#define NO_RATIO ((Ratio){NAN, NAN, NAN, NAN})

// For an interval that comes from elsewhere, and is taken at its word.
Ratio ratio_between(double low, double value, double high);

// The typical numerators[i] / denominators[i]: a trimmed mean of the logarithms, so that a few
// disturbed pairs move neither the value nor the interval much. A pair with a NaN is left out.
Ratio paired_ratio(const double *numerators, const double *denominators, size_t pairs);

// These two take the ratios to be independent.
Ratio ratio_quotient(Ratio numerator, Ratio denominator);
Ratio geometric_mean(const Ratio *ratios, size_t count);

// `numerator` over the ratio.
Ratio ratio_reciprocal(double numerator, Ratio estimate);

// With an interval so wide that `count` like it all hold together 95% of the time. That interval is
// only for reading and judging: the functions here cannot combine it with others.
Ratio ratio_among(Ratio estimate, size_t count);

// Half the width of the interval as a fraction: 0.03 is "give or take 3%".
double ratio_margin(Ratio estimate);

// Whether the interval holds 1, so that the difference is within the noise.
bool ratio_is_tie(Ratio estimate);

// ---- techniques.c
// The optimizations that bfbench can see from outside, and what it found of them in one contender.

typedef enum {
  TECHNIQUE_JUMP_TABLE,
  TECHNIQUE_FOLDS_RUNS,
  TECHNIQUE_CLEAR_LOOPS,
  TECHNIQUE_MULTIPLY_LOOPS,
  TECHNIQUE_SCAN_LOOPS,
  TECHNIQUE_NESTED_LOOPS,
  TECHNIQUE_BUFFERED_OUTPUT,
  TECHNIQUE_OFFSETS,
  TECHNIQUE_COUNT,
} Technique;

typedef struct {
  const char *key;    // in JSON and CSV
  const char *deed;   // "folds runs"
  const char *adding; // "Folding runs", to start a sentence
} TechniqueNames;

const TechniqueNames *names_of_technique(Technique which);

// The technique that this one builds on, or TECHNIQUE_COUNT.
Technique basis_of(Technique which);

typedef enum { ANSWER_UNKNOWN, ANSWER_NO, ANSWER_YES } Presence;

// "unknown", "no" or "yes".
const char *answer_name(Presence given);

// All zeros: the contender was not examined.
typedef struct {
  bool examined;
  Presence has[TECHNIQUE_COUNT];
  double gains[TECHNIQUE_COUNT]; // how many times as fast it would be with each; 0: no forecast
} TechniqueCard;

// The technique with the largest gain, or TECHNIQUE_COUNT if none is worth the trouble.
Technique next_step(const TechniqueCard *card);

// The share of the operations run that a technique with this gain removes.
double share_removed(double gain);

// ---- results.c
// What a benchmark run found: a grid of workloads by contenders, and the figures derived from it.
// It knows neither how the times were taken nor how they are shown. A missing figure is NaN.

// Of the JSON report, which --compare reads back.
enum { RESULTS_FORMAT_VERSION = 1 };

typedef enum {
  RESULT_OK,
  RESULT_WRONG,
  RESULT_CRASH,
  RESULT_TIMEOUT,
  RESULT_SKIPPED,
} ResultStatus;

// What another round would be worth to a result.
typedef enum {
  NEED_NONE,
  NEED_SOME,     // its figure is still rough
  NEED_PRESSING, // the answer of the whole run hangs on it
} RoundNeed;

// One contender on one workload. All zeros is a result that is in order so far.
typedef struct {
  ResultStatus status;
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
} Entry;

// What bfcheck makes of a contender.
typedef struct {
  bool known; // the suite is run only for the reports that show it
  Score score;
  TextList findings; // each a summary, with its fix if it has one
} Conformance;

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
  Conformance conformance;
  // What the probes showed; 0 is "not known".
  double start_up_s; // the time of a program that only prints one byte
  double pace;       // commands a second after that, on one small program
  TechniqueCard techniques;
  TextList remedies; // for each built-in workload, what would help it most there; may be empty
} ContenderFacts;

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
} Conditions;

typedef enum {
  GATE_PASS,       // its interval is not wholly past the threshold, and stops short of gross
  GATE_UNSURE,     // it is not known to be slower, but a gross slowdown is not ruled out
  GATE_SLOWER,     // fails the gate
  GATE_BROKEN,     // fails the gate: it had a time, and now has none
  GATE_UNCOMPARED, // it had no time that it could fall behind
} GateStatus;

// In place of a workload's row.
#define MEAN_ROW SIZE_MAX

typedef struct {
  size_t row, column;
  GateStatus status;
  Ratio slowdown; // new over old: 1.3 is 30% slower. The interval is the one that was judged.
  char *detail;   // the verdict in words, without the names; never null
} GateVerdict;

typedef enum {
  GATE_NONE,
  GATE_STORED,  // --compare: speed-ups over the baseline are held against those in a file
  GATE_AGAINST, // --against: the baseline is the old build
} GateKind;

typedef struct {
  GateKind kind;
  const char *file; // borrowed; null unless it is GATE_STORED
  double max_slowdown_percent;
  GateVerdict *verdicts; // contender by contender: the workloads, and then the mean if it has one
  size_t count;
} GateFindings;

typedef struct {
  Conditions conditions;
  TextList contenders;   // their names
  ContenderFacts *facts; // one for each contender
  TextList workloads;
  size_t baseline; // among the contenders
  Entry **rows;    // rows[workload][contender]
  TextList notes;  // sentences about the whole run, for every report that has room for them
  GateFindings gate;
} Benchmark;

// The names that reports use: "ok", "wrong" and so on; "pass", "slower" and so on.
const char *result_status_name(ResultStatus status);
const char *gate_status_name(GateStatus status);

bool gate_status_fails(GateStatus status);

// A wrong answer, a crash or a hang.
bool result_is_failure(const Entry *entry);

// Adds the times that a contender took in one round.
void result_add_round(Entry *entry, const double *seconds, size_t runs);

// Marks the rounds that it sat out, so that its next one has the index `round_index`.
void result_resume_at(Entry *entry, size_t round_index);

// Gives a result a status other than RESULT_OK, and drops its figures.
void result_reject(Entry *entry, ResultStatus status, const char *detail);

Summary result_summary(const Entry *entry);

// How many times as fast as `other` it is, round by round. See also ratio_is_tie.
Ratio result_speedup(const Entry *entry, const Entry *other);

void result_free(Entry *entry);

// Returns the contender's facts, all zeros, which stay in place until the next one is added.
ContenderFacts *results_add_contender(Benchmark *all, const char *name);

// Adds a workload, once all contenders are there, and returns its row.
Entry *results_add_row(Benchmark *all, const char *workload_name);

size_t results_count(const Benchmark *all, ResultStatus status);

// The contender that the user is working on: the one named last, as a command after `--` is, unless
// that is an engine that serves as the baseline.
size_t results_newest(const Benchmark *all);

// Whether the run is to vouch for it. An old build, and built-in engines but the newest contender,
// are only there to be compared with.
bool results_is_under_test(const Benchmark *all, size_t column);

// The name of a workload, or "the mean".
const char *results_row_name(const Benchmark *all, size_t row);

// How many results are failures. Those of an old build do not count, or no change
// could mend one.
size_t results_failures(const Benchmark *all);

// Whether a time says more about the contender's start than about its work.
bool is_mostly_start_up(const ContenderFacts *facts, double seconds);

// The same for the median of a result. False if it has none.
bool results_mostly_start_up(const Benchmark *all, size_t row, size_t column);

// On how many workloads that is so.
size_t results_count_start_ups(const Benchmark *all, size_t column);

// How many times as long the baseline's turns lasted as they had a processor: about 1 on an idle
// machine, and 1 if that is not known.
double results_contention(const Benchmark *all);

// Over the baseline, whose own is exactly 1 and so counts as a tie.
Ratio results_speedup(const Benchmark *all, size_t row, size_t column);

// The largest slowdown that is allowed: 1.1 for 10%.
double gate_limit(const GateFindings *gate);

// The slowdown that a gate must rule out before it passes, in the same terms.
double gate_gross_limit(const GateFindings *gate);

size_t gate_count(const GateFindings *gate, GateStatus status);

// How many verdicts fail the gate.
size_t gate_failures(const GateFindings *gate);

// A gate that has neither passed nor failed could not tell.
bool gate_passed(const GateFindings *gate);

void results_free(Benchmark *all);

// ---- means.c
// Geometric means that compare like with like: all of them cover the same workloads.

typedef struct {
  // False, with NaN for figures, if it finished so little that including it would leave the means
  // fewer than half of the workloads that the best finisher did.
  bool included;
  size_t finished; // workloads for which it has a time
  Ratio speedup;   // over the reference
  double seconds;  // the geometric mean of its medians
} ContenderMean;

typedef struct {
  ContenderMean *of; // one for each contender
  bool *covers;      // for each workload, whether every included contender finished it
  size_t covered;    // how many those are; 0 only if nobody finished anything
  size_t reference;  // the baseline if that is included, otherwise the slowest that is
} MeanTable;

MeanTable results_means(const Benchmark *all);

// Whether the means cover every workload, and refer to the baseline.
bool is_plain_mean(const Benchmark *all, const MeanTable *means);

void mean_table_free(MeanTable *means);

#endif
