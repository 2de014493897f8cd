// Every time limit comes from here, and follows from what the subject has taken on other programs.
// So a slow subject gets the same cases as a fast one, and a hang costs each about as many runs.
#include "run/run.h"

#include <string.h>

// A run may take so many times as long as was foretold.
static const double MARGIN = 5;
// Compilers are slow on large programs, and that is not what the cases are about.
enum { SHORTEST_BUILD_LIMIT_S = 60 };
// A small program gets only so much of that for each operation, so that a hang on one is cheap.
#define BUILD_SPARE_PER_OPERATION_S 0.02
// A setup may compile a whole project, and runs only once.
enum { SHORTEST_SETUP_LIMIT_S = 300 };
// What a run is taken to cost before any has been timed.
#define FIRST_GUESS_S 0.2
// For the second try of a run that did not get the processor.
#define RETRY_SPARE_S 1.0

// Added to the margin. An optimizer takes no time for the steps of one program and all of it for
// those of the next, so where the verdict depends on it, each step adds a little.
static const struct {
  double run_s, step_s;
} spares[] = {
    [PATIENCE_FULL] = {0.5, 5e-6}, [PATIENCE_CASE] = {0.05, 5e-7}, [PATIENCE_ONCE] = {0.5, 5e-6},
    [PATIENCE_GLANCE] = {2, 0},    [PATIENCE_GUESS] = {0.25, 0},   [PATIENCE_BRIEF] = {0.02, 0}};

static double least(double a, double b) {
  return a < b ? a : b;
}

static double most(double a, double b) {
  return a > b ? a : b;
}

Work work_of(const Bytes *program, uint64_t steps) {
  Work work = {
      .loops = 1, .operations = 1, .steps = steps > program->length ? steps : program->length + 1};
  char last = '\0';
  for (const char *at = bytes_text(program); at < bytes_text(program) + program->length; at++) {
    if (!is_command(*at))
      continue;
    work.loops += *at == '[';
    work.operations += *at != last || !strchr("+-<>", last);
    last = *at;
  }
  return work;
}

static Work work_to_build(Work work) {
  work.steps = work.operations;
  return work;
}

static int class_of(uint64_t steps) {
  return 63 - __builtin_clzll(steps | 1);
}

// Whatever the start, a loop, an operation and a step cost, work that is at most N times another in
// each of them takes at most N times as long.
static double scaled_s(Timing known, Work work) {
  const double loops = (double)work.loops / (double)known.work.loops,
               operations = (double)work.operations / (double)known.work.operations,
               steps = (double)work.steps / (double)known.work.steps;
  return known.seconds * most(most(1, loops), most(operations, steps));
}

// The tightest of those bounds; 0 if nothing has been timed.
static double bound_s(const Timing *timings, Work work) {
  double bound = 0;
  for (const Timing *each = timings; each < timings + SIZE_CLASSES; each++)
    if (each->seconds > 0 && (bound == 0 || scaled_s(*each, work) < bound))
      bound = scaled_s(*each, work);
  return bound;
}

// A timing that would have foretold far too little was a short cut, and is forgotten.
static void note_time(Timing *timings, Timing latest) {
  for (Timing *each = timings; each < timings + SIZE_CLASSES; each++)
    if (each->seconds > 0 && MARGIN * scaled_s(*each, latest.work) < 2 * latest.seconds)
      each->seconds = 0;
  timings[class_of(latest.work.steps)] = latest;
}

void pace_note_run(Pace *pace, const Job *job) {
  const double build_s = job->execution.build_s;
  if (build_s > 0)
    note_time(pace->builds, (Timing){work_to_build(job->work), build_s});
  note_time(pace->runs, (Timing){job->work, (job->seconds - build_s) / (double)job->runs});
}

double build_limit_s(double timeout_s) {
  return most(timeout_s, SHORTEST_BUILD_LIMIT_S);
}

double setup_limit_s(double timeout_s) {
  return most(timeout_s, SHORTEST_SETUP_LIMIT_S);
}

// An endless loop and a prompt are only watched for a while, since more time shows nothing more.
static Patience patience_for(const Job *job) {
  const bool is_watched = job->test->error == ERROR_TIMEOUT || job->test->prompt.length > 0;
  if (is_watched && job->patience < PATIENCE_GUESS)
    return PATIENCE_GUESS;
  return job->work.has_more_steps && job->patience == PATIENCE_CASE ? PATIENCE_FULL : job->patience;
}

TimeLimits limits_for(const Pace *pace, const Job *job) {
  const Patience patience = patience_for(job);
  const double foretold_s = bound_s(pace->runs, job->work);
  double spare_s = spares[patience].run_s + spares[patience].step_s * (double)job->work.steps;
  // Where nothing foretells the time, the subject gets the benefit of the doubt.
  if (patience == PATIENCE_FULL && (foretold_s == 0 || job->work.has_more_steps || job->tries > 0))
    spare_s = pace->timeout_s;
  else if (job->tries > 0)
    spare_s += RETRY_SPARE_S;
  TimeLimits limits = {build_limit_s(pace->timeout_s),
                       least(spare_s, pace->timeout_s) +
                           MARGIN * (foretold_s > 0 ? foretold_s : FIRST_GUESS_S)};
  const double build_s = bound_s(pace->builds, work_to_build(job->work));
  spare_s += BUILD_SPARE_PER_OPERATION_S * (double)job->work.operations;
  if (!pace->is_timeout_given)
    limits.build_s =
        (build_s > 0 ? least(spare_s, limits.build_s) : limits.build_s) + MARGIN * build_s;
  else if (patience < PATIENCE_GLANCE)
    limits.run_s = pace->timeout_s;
  else
    limits.run_s = least(limits.run_s, pace->timeout_s * (double)job->cases);
  return limits;
}

bool timeout_stands(Pace *pace, const Job *job) {
  if (job->seen.end == ENDED_UNPROMPTED)
    return pace->has_waited |= job->tries > 1;
  if (job->patience == PATIENCE_GLANCE)
    return true;
  const double limit_s = job->execution.in_build ? job->limits.build_s : job->limits.run_s;
  return job->tries > 1 || job->execution.result.processor_s >= limit_s / 2;
}
