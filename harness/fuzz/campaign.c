// Programs run in batches. What differs on an external subject goes to the diagnosis, and later
// batches are judged against the faults that it has found. A built-in engine has no model, so there
// all crashes count as one fault, and all else as another.
#include "fuzz/campaign.h"

#include "diagnose/diagnose.h"
#include "fuzz/draw.h"
#include "fuzz/shrink.h"
#include "run/sharing.h"
#include "support/alloc.h"
#include "support/escape.h"
#include "support/interrupt.h"
#include "support/platform.h"

#include <assert.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

// Batches start small, so that a common fault is known before it has failed many programs. They do
// not depend on the number of jobs, so neither do the results.
enum { FIRST_BATCH = 8, LARGEST_BATCH = 256 };

// The evidence for the diagnosis: so many passes, and from each batch its shortest failures.
enum { MOST_PASSES = 200, FAILURES_PER_BATCH = 12, MOST_FAILURES = 600 };

// Each hang costs a time limit, so a subject that has had this many is not fuzzed further.
enum { MOST_HANGS = 100 };

typedef struct {
  const Subject *who;
  const FuzzPlan *plan;
  RunLimits limits;
  double deadline_s, slowest_s;
  Suite kept;
  Scoreboard evidence; // of the kept cases
  size_t passes, failures, hangs;
  FuzzResult *result;
  problem *error;
  bool ok;
} Campaign;

// Moves the case and what was seen to the evidence.
static void keep(Campaign *state, TestCase *test, Outcome *run) {
  size_t count = state->kept.count;
  Outcome *copy = APPEND(state->evidence.outcomes, count);
  *copy = *run;
  copy->shared = false;
  *APPEND(state->kept.cases, state->kept.count) = *test;
  *(run->verdict == VERDICT_PASS ? &state->passes : &state->failures) += 1;
  *test = (TestCase){0};
  *run = (Outcome){.verdict = VERDICT_ABSENT};
}

// The index of the shortest failure that is left, or the number of cases.
static size_t shortest_failure(const Scoreboard *batch) {
  size_t best = batch->suite->count;
  for (size_t i = 0; i < batch->suite->count; i++)
    if (batch->outcomes[i].verdict == VERDICT_FAIL &&
        (best == batch->suite->count ||
         test_as_run(batch, i, 0)->program.length < test_as_run(batch, best, 0)->program.length))
      best = i;
  return best;
}

// ---- An external subject

static void run_external(Campaign *state, Scoreboard *batch) {
  GeneratedPlan plan = {.most_per_pack = is_slow_to_start(state->who) ? 0 : 1,
                        .most_packs = SIZE_MAX,
                        .deadline_s = state->deadline_s};
  look_past(&state->result->found, &plan);
  hold_generated(batch);
  state->ok = run_generated(batch, 0, &plan, &state->limits, state->error);
}

static void study_external(Campaign *state, Scoreboard *batch) {
  const size_t failures_before = state->failures;
  for (size_t i = 0; i < batch->suite->count && state->passes < MOST_PASSES; i++)
    if (batch->outcomes[i].verdict == VERDICT_PASS && !is_slow_to_start(state->who))
      keep(state, &batch->suite->cases[i], &batch->outcomes[i]);
  for (size_t i; (i = shortest_failure(batch)) < batch->suite->count &&
                 state->failures < failures_before + FAILURES_PER_BATCH &&
                 state->failures < MOST_FAILURES;)
    keep(state, &batch->suite->cases[i], &batch->outcomes[i]);
  if (state->failures > failures_before && (state->ok || interrupted()))
    state->ok &= diagnose(&state->evidence, 0, state->limits.timeout_s, FAULT_COUNT,
                          &state->result->found, state->error);
}

// The witness, unless it relies on what random programs may not. Then the shortest failed program.
static TestCase case_for_finding(const Campaign *state, const Finding *one) {
  const TestCase *witness = &one->witness;
  DefinedBehaviour land = territory_of_profile(state->who->profile);
  make_room(&land, witness->program.length);
  TestCase made;
  if (strspn(bytes_text(&witness->program), "+-<>[].,") == witness->program.length &&
      witness->error == ERROR_NONE && witness->prompt.length == 0 &&
      sample_to_case(&(Sample){witness->program, witness->input}, &land, &made))
    return made;
  assert(state->kept.cases && one->repeat_case < state->kept.count);
  const TestCase *failed = test_as_run(&state->evidence, one->repeat_case, 0);
  made = copy_test(failed, 0);
  made.needs = state->kept.cases[one->repeat_case].needs;
  made.level = state->kept.cases[one->repeat_case].level;
  return made;
}

// ---- A built-in engine

static bool ends_alike(const Observation *a, const Observation *b) {
  return a->end == b->end && a->timed_out == b->timed_out;
}

// A faulty engine hangs on many programs, so those get only a multiple of the time that others
// took.
static RunLimits hasty_limits(const Campaign *state) {
  RunLimits limits = state->limits;
  const double enough_s = state->slowest_s > 0 ? 0.2 + 8 * state->slowest_s : 1;
  limits.timeout_s = enough_s < limits.timeout_s ? enough_s : limits.timeout_s;
  limits.trusts_timeouts = true;
  return limits;
}

typedef struct {
  Campaign *state;
  DefinedBehaviour land;
  const Observation *failure;
  RunLimits limits;
  TestCase smallest;
} Shrinking;

static bool fails_alike(Shrinking *job, TestCase *test) {
  Scoreboard board = scoreboard_create(&(Suite){.cases = test, .count = 1}, job->state->who, 1);
  job->state->ok = run_trials(&board, &job->limits, job->state->error);
  const bool fails =
      board.outcomes->verdict == VERDICT_FAIL && ends_alike(&board.outcomes->seen, job->failure);
  scoreboard_free(&board);
  return fails;
}

static CandidateFate judge(void *context, const Sample *candidate) {
  Shrinking *job = context;
  TestCase test;
  if (!job->state->ok)
    return CANDIDATE_TOO_LATE;
  if (!sample_to_case(candidate, &job->land, &test))
    return CANDIDATE_UNFIT;
  const bool fails = fails_alike(job, &test);
  case_free(fails ? &job->smallest : &test);
  if (fails)
    job->smallest = test;
  return fails ? CANDIDATE_FAILS : CANDIDATE_PASSES;
}

// The result counts only if it fails once more, with the whole time limit.
static void shrink_case(Campaign *state, TestCase *test, size_t number, const Outcome *run) {
  Shrinking job = {.state = state,
                   .land = territory_for(state->who, state->plan->seed, number),
                   .failure = &run->seen,
                   .limits = hasty_limits(state)};
  make_room(&job.land, test->program.length);
  shrink_sample(&(Sample){test->program, test->input}, &job.land, judge, &job);
  job.limits = state->limits;
  const bool holds = state->ok && job.smallest.checks_output && fails_alike(&job, &job.smallest);
  case_free(holds ? test : &job.smallest);
  if (holds)
    *test = job.smallest;
}

static void run_builtin(Campaign *state, Scoreboard *batch) {
  const RunLimits limits = state->hangs > 0 ? hasty_limits(state) : state->limits;
  state->ok = run_trials(batch, &limits, state->error);
}

static void study_builtin(Campaign *state, Scoreboard *batch) {
  for (size_t i; (i = shortest_failure(batch)) < batch->suite->count;) {
    Outcome *run = &batch->outcomes[i];
    bool is_new = true;
    for (size_t known = 0; known < state->kept.count; known++)
      is_new &= state->evidence.outcomes[known].seen.crashed != run->seen.crashed;
    if (is_new) {
      shrink_case(state, &batch->suite->cases[i], state->result->drawn + i, run);
      keep(state, &batch->suite->cases[i], run);
    }
    run->verdict = VERDICT_ABSENT;
  }
}

// ---- Both

static void draw_batch(Campaign *state, size_t size, Suite *cases) {
  for (size_t number = state->result->drawn;
       state->ok && number < state->plan->count && cases->count < size; number++) {
    TestCase test;
    state->ok =
        draw_case(state->who, state->plan->seed, number, &test) ||
        FAIL(state->error, "cannot fuzz %s: no random program fits its dialect and its tape",
             state->who->name);
    if (!state->ok)
      return;
    test.id = format_text("fuzz/%zu", number + 1);
    test.topic = copy_text("fuzz");
    test.place = copy_text("--fuzz");
    test.is_generated = true;
    *APPEND(cases->cases, cases->count) = test;
  }
}

static void run_batch(Campaign *state, size_t size) {
  Suite cases = {0};
  draw_batch(state, size, &cases);
  Scoreboard batch = scoreboard_create(&cases, state->who, 1);
  if (state->ok)
    (state->who->profile ? run_external : run_builtin)(state, &batch);
  for (const Outcome *run = batch.outcomes; run < batch.outcomes + cases.count; run++) {
    state->result->compared += run->runs > 0;
    state->hangs += run->seen.timed_out;
    if (!run->seen.timed_out && run->seconds > state->slowest_s)
      state->slowest_s = run->seconds;
  }
  (state->who->profile ? study_external : study_builtin)(state, &batch);
  state->result->drawn += cases.count;
  scoreboard_free(&batch);
  suite_free(&cases);
}

// Takes over the case.
static void add_find(const Campaign *state, TestCase test, Suite *found) {
  const uint64_t seed = state->plan->seed;
  Bytes about = {0};
  char *name = format_text("%.200s", state->who->name);
  append_printable(&about, name);
  free(name);
  bytes_format(&about, " differed from the reference with --seed=%" PRIu64 ".", seed);
  free(test.id);
  free(test.topic);
  free(test.place);
  test.id = found->count == 0 ? format_text("fuzz/seed-%" PRIu64, seed)
                              : format_text("fuzz/seed-%" PRIu64 "-%zu", seed, found->count + 1);
  test.topic = copy_text("fuzz");
  test.place = copy_text("--fuzz");
  test.about = about.data;
  test.is_generated = false;
  *APPEND(found->cases, found->count) = test;
}

bool fuzz_subject(const Subject *who, const FuzzPlan *plan, Suite *found, FuzzResult *result,
                  problem *error) {
  *result = (FuzzResult){.first_case = found->count};
  Campaign state = {.who = who,
                    .plan = plan,
                    .limits = plan->limits,
                    .deadline_s =
                        plan->seconds > 0 ? monotonic_seconds() + plan->seconds : INFINITY,
                    .result = result,
                    .error = error,
                    .ok = true};
  state.evidence = (Scoreboard){.suite = &state.kept, .subjects = who, .subject_count = 1};
  state.limits.progress = PROGRESS_NONE; // it would count each batch anew
  for (size_t size = FIRST_BATCH;
       state.ok && result->drawn < plan->count && state.hangs < MOST_HANGS &&
       monotonic_seconds() < state.deadline_s;
       size = size < LARGEST_BATCH ? 2 * size : size)
    run_batch(&state, size);

  for (size_t i = 0; i < result->found.count; i++)
    add_find(&state, case_for_finding(&state, &result->found.items[i]), found);
  for (size_t i = 0; !who->profile && i < state.kept.count; i++) {
    add_find(&state, state.kept.cases[i], found);
    state.kept.cases[i] = (TestCase){0};
  }
  result->case_count = found->count - result->first_case;
  scoreboard_free(&state.evidence);
  suite_free(&state.kept);
  return state.ok || interrupted();
}
