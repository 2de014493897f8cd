// Runs programs on a subject. Each layer knows only those before it:
//
//   pace.c    how fast the subject is, how long a run may take, and whether to try again
//   jobs.c    the job loop: runs programs side by side, and settles them in their order
//   clash.c   whether the subject's runs disturb each other
//   pack.c    the packer: joins many programs into one job, and takes apart a job that fails
//   ends.c    keeps packs from hiding the start and the end of a program
//   cases.c   gives the cases of a suite to the packer, and fills in their results
//
// What is run and what is reported follow from the subject's answers, taken in order. The number of
// workers and the speed of the machine change only how long that takes.
#ifndef RUN_RUN_H
#define RUN_RUN_H

#include "subject/subject.h"
#include "support/layout.h"

// ---- judge.c

bool meets_expectation(const TestCase *test, const Observation *seen);
bool engine_passed(const TestCase *test, const Execution *made);

// Whether the subject was stopped only for taking too long.
bool ran_out_of_time(const Observation *seen);

// Appends all that is taken to be the same from run to run, on one short line.
void append_result(Bytes *out, const Observation *seen);
bool is_same_result(const Observation *a, const Observation *b);
// A phrase such as "end normally".
const char *duty_of(const TestCase *test);

// Appends a phrase such as "exited with status 1", with the most telling line of stderr if
// `quotes`.
void append_ending(Bytes *out, const Observation *seen, bool quotes);

// Appends a phrase that says how a run fell short.
void explain_failure(Bytes *out, const TestCase *test, const Observation *seen);

// ---- survey.c

// Fills in the case's survey for this class of engines, with the declared values. Leaves it empty
// if the case claims one dialect, or runs long in all.
void survey_case(TestCase *test, EngineClass engines, const Dialect *given, bool stops_endless);

// ---- Jobs

// What a program costs a compiler, and what it costs an interpreter.
typedef struct {
  uint64_t loops, operations; // in its text, where a run of adds or of moves is one operation
  uint64_t steps;             // to load and run it
  bool has_more_steps;        // perhaps, than were counted
} Work;

// What a time-out would mean, and so how long to wait for one.
typedef enum {
  PATIENCE_FULL,   // the subject hangs, and that will be shown
  PATIENCE_CASE,   // a case has probably hung
  PATIENCE_ONCE,   // as the first, for a long program, which is not tried twice
  PATIENCE_GLANCE, // a long program is looked at in another way
  PATIENCE_GUESS,  // a guess about the subject is wrong, or it takes no short cut
  PATIENCE_BRIEF,  // a search goes on in another way
} Patience;

typedef enum { JOB_WAITING, JOB_RUNNING, JOB_RAN, JOB_SETTLED } JobState;

// One program on the subject. An engine runs it in each dialect that it allows, until one fails.
typedef struct {
  const TestCase *test;
  Work work;
  Patience patience;
  size_t cases; // that it stands for; at least 1

  // These start as zeros, and then tell of the last try.
  JobState state;
  unsigned tries;
  TimeLimits limits;
  bool was_beside_others; // or may have been
  size_t runs;
  bf_dialect dialect; // of the last run
  double seconds;
  Execution execution;
  Observation seen;
  bool passed;

  // A wrong answer counts only if it comes again. This is the last one that was tried again.
  bool has_slipped, slipped_beside_others;
  Observation slip;
  bool is_unrepeatable; // `seen` is such an answer, and a later one was right
} Job;

// ---- pace.c

enum { DEFAULT_CASE_TIMEOUT_S = 10, SIZE_CLASSES = 64 };

typedef double Clock(void);

typedef struct {
  Work work;
  double seconds; // 0: there is no such timing
} Timing;

typedef struct {
  Clock *now;
  double timeout_s;
  bool is_timeout_given; // by the user, so that each case gets just that
  // These start as zeros. A class is a power of two of steps, and holds its latest timing.
  bool has_waited; // twice for input, without showing its prompt
  Timing builds[SIZE_CLASSES], runs[SIZE_CLASSES];
} Pace;

Work work_of(const Bytes *program, uint64_t steps);
double build_limit_s(double timeout_s);
double setup_limit_s(double timeout_s);
TimeLimits limits_for(const Pace *pace, const Job *job);

// Learns from a job that has done all its work.
void pace_note_run(Pace *pace, const Job *job);
// If the subject did not spend the time computing, the load of the machine may be to blame, and the
// job must first be tried again, alone.
bool timeout_stands(Pace *pace, const Job *job);

// ---- jobs.c

typedef enum { CLASH_UNTRIED, CLASH_NONE, CLASH_SEEN } Clash;

typedef struct {
  const Subject *subject;
  size_t workers;
  Clash clash;
  bool is_unrepeatable; // the subject has gone wrong and then right, so any job gets more tries
  bool has_failed;      // a case, and the failure is not a known one
  Pace pace;
  Progress progress;
  problem *error;
  bool stopped; // by an interrupt or by our own trouble: the error is set, and nothing more runs
} Runner;

// With the usual limits, a worker for each processor, and no progress shown.
Runner default_runner(const Subject *subject, problem *error);

// Settles jobs in order, up to and with the first that does not pass, and returns how many. Later
// ones may have run ahead; the next call makes use of that. Leaves no child process.
size_t run_jobs(Runner *runner, Job *jobs, size_t count);

// Settles them all, unless the runner stops.
void run_all_jobs(Runner *runner, Job *jobs, size_t count);
// The result is the last try, for the caller to free. If the runner has stopped, it shows nothing.
Job run_job(Runner *runner, const TestCase *test, uint64_t steps, Patience patience);
// About how many steps a run takes that is too long for the model; 0 if it does not seem to end.
uint64_t count_long_run(const TestCase *test, const bf_dialect *dialect);
// Runs a job that has timed out once more, with full patience, and frees the first try.
void look_longer(Runner *runner, Job *job);
void job_free(Job *job);

// ---- clash.c

// Whether the subject's runs go wrong side by side and never alone, as when they all use one
// temporary file. It is tried once. If they do, the runner goes on with one worker.
bool runs_clash(Runner *runner);

// ---- pack.c

// The most that a pack holds. At scale 1 it is well below the limits that other cases are about.
enum { PACK_BYTES = 4000, PACK_STEPS = 50000, PACK_CELLS = 5000, PACK_IO_BYTES = 1000 };

typedef struct {
  const TestCase *origin;
  void *owner;   // the caller's
  TestCase test; // as the subject gets it, and expecting what the model prints
  Work work;
  unsigned traits;
  size_t last_cell, cells;
  bool finishes; // on the model
  bool may_join; // it reads just its own input, and meets no end of the tape
  // Members are joined only if they agree in these, so that an optimizer can follow a pack from its
  // start, or back from its end, as far as it could each member.
  bool reads, wanders;
  unsigned widths;
} Member;

typedef struct {
  const Member *first;
  size_t count;
} Pack;

typedef struct {
  Runner *runner;
  const Model *model; // that the members follow
  size_t scale;
  // Is told of each member with the job that decides it, which ran `pack`. A member that has passed
  // is told again if a pack fails although each of its parts passes, or if it passed only on a
  // later try. Returns whether to go on.
  bool (*settle)(void *context, const Member *member, Pack pack, Job *job);
  void *context;
  bool stopped;
} Packer;

// Follows the case on a model of the subject. The caller frees member.test.
Member make_member(const Subject *subject, const Model *model, const TestCase *test);

// The members' program, expecting what their origins do. For the caller to free.
TestCase join_origins(Pack pack);

// Runs the members in their order, with as many neighbours in a job as it holds.
void run_members(Packer *packer, const Member *members, size_t count);

// ---- ends.c

// The statements of a generated case before its first read, with the cells printed. Returns false,
// with nothing to free, if they hold no loop or are the whole case.
bool make_opening(const TestCase *test, const Dialect *dialect, TestCase *made);
// Keeps up to so many of these generated cases out of the packs. Each costs a start.
enum { MOST_LONE = 40 };
void choose_lone_members(Member *members, size_t count);

// ---- results.c

typedef enum {
  VERDICT_PENDING,
  VERDICT_PASS,
  VERDICT_FAIL,
  VERDICT_KNOWN_FAILURE,
  VERDICT_SKIP,    // it does not apply to the subject
  VERDICT_NOT_RUN, // it applies, but has no answer
  VERDICT_COUNT
} Verdict;

// Why a case that applies has no answer.
typedef enum {
  OMITTED_QUICK,
  OMITTED_KNOWN_FAULT,
  OMITTED_AFTER_FAILURES,
  OMITTED_FAIL_FAST,
  OMITTED_UNFIT,
  OMITTED_NO_START,
  OMITTED_NO_TERMINAL,
  OMITTED_INTERRUPTED,
  OMISSION_COUNT
} Omission;

// For machines, and for people.
extern const char *const omission_names[OMISSION_COUNT], *const omission_reasons[OMISSION_COUNT];

typedef struct {
  const TestCase *test;
  bool is_listed; // as a known failure
  Verdict verdict;
  Omission omission;  // of one that was not run
  Bytes reason;       // of any but a pass
  size_t runs;        // one for each dialect that was tried
  bf_dialect dialect; // of the last of them
  Observation seen;   // of a failure
  TestCase *as_run;   // the program that `seen` is of, if that is not the case's own; or null
  Work work;
  double seconds;
  bool shared;          // it did just what was foretold, in a pack that was not taken apart
  bool is_predicted;    // a failure, by the faults that have been named or listed
  bool varies;          // it has failed twice, in different ways
  bool is_unrepeatable; // it has failed, but passed on another try
} Result;

// What became of each case on one subject.
typedef struct {
  Result *items;
  size_t count;
} Results;

// A failure for each of the subject's quirks, and then a result for each case, which is pending if
// the case has to run. Borrows from the subject and the suite.
Results list_results(const Subject *subject, const Suite *cases);
void clear_result(Result *result);
void free_results(Results *results);

void omit(Result *result, Omission why);
void omit_pending(Results *results, Omission why);

// Takes over `as_run`, which may be null, and copies what was seen.
void record_failure(Result *result, TestCase *as_run, const Observation *seen);

const TestCase *test_as_run(const Result *result);

// Whether or not the failure is a known one.
bool has_failed(const Result *result);

// Whether it has passed, although it is listed.
bool is_fixed(const Result *result);

typedef struct {
  size_t of[VERDICT_COUNT];
  size_t omitted[OMISSION_COUNT];
  size_t runs, fixed;
  double seconds;
} Totals;

void totals_add(Totals *sum, const Result *result);
Totals totals_of(const Results *results);

// ---- cases.c

// First things first: a failure in one stage may make the later ones say nothing.
typedef enum { STAGE_BASIC, STAGE_WRITTEN, STAGE_GENERATED, STAGE_LONG, STAGE_COUNT } Stage;

Stage stage_of(const TestCase *test);

// A cheap written case, or one in the first tenth of the generated ones.
bool is_quick_case(const Subject *subject, const TestCase *test);

typedef struct {
  bool is_quick;
  bool runs_apart; // no cases share a run
  // A pack of generated cases has to do what this model does, so that the faults which have been
  // named neither take every pack apart nor hide a further fault. May be null.
  const Model *named;
  // Makes a failure a known one, if it is. May be null.
  void (*excuse)(void *context, Result *failure);
  // Is told of each failure that is not known, and returns whether to go on. May be null.
  bool (*on_failure)(void *context, const Result *failure);
  void *context;
} CasePlan;

// Runs the pending cases of a stage, and returns whether it came to the end of them.
bool run_cases(Runner *runner, Results *results, Stage stage, const CasePlan *plan);

#endif
