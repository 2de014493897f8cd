// The pipeline of --fuzz. Random programs run in batches, and the shortest failures of each are
// kept. Those of a command go to the diagnosis, and later batches are judged against the faults
// that it has found. An engine has no one dialect to model, so there all crashes count as one
// fault, and all else as another.
#include "cli/cli.h"

#include "shrink/shrink.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

// Batches start small, so that a common fault is known before it has failed many programs.
enum { FIRST_BATCH = 8, LARGEST_BATCH = 256 };

// The evidence for the diagnosis: so many passes, and from each batch its shortest failures.
enum { MOST_PASSES = 200, FAILURES_PER_BATCH = 12, MOST_FAILURES = 600 };

// Each hang costs a time limit, so a subject that has had this many is not fuzzed further.
enum { MOST_HANGS = 100 };

typedef struct {
  const CheckOptions *options;
  Check *check;   // whose results are the evidence
  TestCase *kept; // the case of each of those
  size_t drawn, compared, passes, failures, hangs;
} Campaign;

static DefinedBehaviour defined_for(const Campaign *state, size_t number) {
  const Subject *subject = state->check->subject;
  return subject->kind == SUBJECT_ENGINE
             ? defined_for_engine(&subject->dialect, program_seed(state->options->seed, number))
             : defined_for_command(&subject->dialect);
}

static bool applies(const void *subject, const TestCase *test) {
  return applies_to(subject, test);
}

static void draw_batch(const Campaign *state, size_t size, Suite *cases) {
  const Subject *subject = state->check->subject;
  Runner *runner = &state->check->runner;
  for (size_t number = state->drawn; number < state->options->fuzz_count && cases->count < size;
       number++) {
    const DefinedBehaviour defined = defined_for(state, number);
    TestCase test;
    if (!draw_case(&defined, program_seed(state->options->seed, number), applies, subject, &test)) {
      problem_set(runner->error, "cannot fuzz %s: no random program fits its dialect and its tape",
                  subject->name);
      runner->stopped = true;
      return;
    }
    test.place = copy_text("--fuzz");
    test.shares_run = test.is_generated =
        subject->kind == SUBJECT_COMMAND; // an engine's each have a dialect of their own
    *APPEND(cases->cases, cases->count) = test;
  }
}

// Moves a result and its case to the evidence.
static void keep(Campaign *state, Result *result, TestCase *test) {
  Results *evidence = &state->check->results;
  state->passes += result->verdict == VERDICT_PASS;
  state->failures += result->verdict != VERDICT_PASS;
  state->kept[evidence->count] = *test;
  result->test = &state->kept[evidence->count];
  evidence->items[evidence->count++] = *result;
  *test = (TestCase){0};
  *result = (Result){0};
}

// ---- Shrinking the failure of an engine

typedef struct {
  Runner *runner;
  DefinedBehaviour defined;
  Result *failure;
  TestCase smallest;
} Shrinking;

// With PATIENCE_FULL, a run that fails alike is recorded in place of the first failure.
static bool fails_alike(Shrinking *state, const TestCase *test, Patience patience) {
  Job job = run_job(state->runner, test, 0, patience);
  const Observation *first = &state->failure->seen;
  const bool fails = job.state == JOB_SETTLED && !job.passed && job.seen.end == first->end &&
                     job.seen.timed_out == first->timed_out;
  if (fails && patience == PATIENCE_FULL) {
    state->failure->test = test;
    record_failure(state->failure, NULL, &job.seen);
  }
  job_free(&job);
  return fails;
}

static CandidateFate judge(void *context, const Sample *candidate) {
  Shrinking *state = context;
  TestCase test;
  if (state->runner->stopped)
    return CANDIDATE_TOO_LATE;
  if (!sample_to_case(candidate, &state->defined, &test))
    return CANDIDATE_UNFIT;
  const bool fails = fails_alike(state, &test, PATIENCE_BRIEF);
  case_free(fails ? &state->smallest : &test);
  if (fails)
    state->smallest = test;
  return fails ? CANDIDATE_FAILS : CANDIDATE_PASSES;
}

static void shrink_and_keep(Campaign *state, Result *failure, TestCase *test, size_t number) {
  for (size_t i = 0; i < state->check->results.count; i++)
    if (state->check->results.items[i].seen.crashed == failure->seen.crashed)
      return;
  Shrinking job = {
      .runner = &state->check->runner, .defined = defined_for(state, number), .failure = failure};
  make_room(&job.defined, test->program.length);
  shrink_sample(&(Sample){test->program, test->input}, &job.defined, judge, &job);
  const bool holds = job.smallest.checks_output && fails_alike(&job, &job.smallest, PATIENCE_FULL);
  keep(state, failure, holds ? &job.smallest : test);
  case_free(&job.smallest);
}

// ---- A batch

// Of those that no named fault predicts. Returns batch->count if none is left.
static size_t shortest_failure(const Results *batch) {
  size_t best = batch->count;
  for (size_t i = 0; i < batch->count; i++)
    if (batch->items[i].verdict == VERDICT_FAIL && !batch->items[i].is_predicted &&
        (best == batch->count || test_as_run(&batch->items[i])->program.length <
                                     test_as_run(&batch->items[best])->program.length))
      best = i;
  return best;
}

static void study_batch(Campaign *state, Results *batch, TestCase *cases) {
  const bool is_engine = state->check->subject->kind == SUBJECT_ENGINE;
  const size_t before = state->failures;
  for (size_t i = 0; !is_engine && i < batch->count && state->passes < MOST_PASSES; i++)
    if (batch->items[i].verdict == VERDICT_PASS && !batch->items[i].shared)
      keep(state, &batch->items[i], &cases[i]);
  for (size_t i; (i = shortest_failure(batch)) < batch->count &&
                 state->failures < before + FAILURES_PER_BATCH &&
                 state->failures < MOST_FAILURES;) {
    if (is_engine)
      shrink_and_keep(state, &batch->items[i], &cases[i], state->drawn + i);
    else
      keep(state, &batch->items[i], &cases[i]);
    batch->items[i].verdict = VERDICT_SKIP;
  }
  if (!is_engine && state->failures > before)
    name_faults(state->check);
}

static void run_batch(Campaign *state, size_t size) {
  Check *check = state->check;
  Suite cases = {0};
  draw_batch(state, size, &cases);
  Results batch = list_results(check->subject, &cases);
  const bool is_engine = check->subject->kind == SUBJECT_ENGINE;
  run_cases(&check->runner, &batch, is_engine ? STAGE_BASIC : STAGE_GENERATED,
            &(CasePlan){.named = &check->found.named});
  for (size_t i = 0; i < batch.count; i++) {
    state->compared += batch.items[i].runs > 0;
    state->hangs += batch.items[i].seen.timed_out;
  }
  study_batch(state, &batch, cases.cases);
  state->drawn += cases.count;
  free_results(&batch);
  suite_free(&cases);
}

// ---- The finds

// The witness of a finding, unless it relies on what random programs may not. Then the failure's
// program. `one` may be null.
static TestCase case_for(const Campaign *state, const Result *failure, const Finding *one,
                         const Observation **seen) {
  TestCase made;
  if (one && witness_to_case(state->check, &one->witness, &made)) {
    *seen = &one->seen;
    return made;
  }
  *seen = &failure->seen;
  made = copy_test(test_as_run(failure), 0);
  made.needs = failure->test->needs;
  made.level = failure->test->level;
  return made;
}

static void name_find(const Campaign *state, size_t number, TestCase *test) {
  const uint64_t seed = state->options->seed;
  Bytes about = {0};
  char *name = format_text("%.200s", state->check->subject->name);
  append_printable(&about, name);
  free(name);
  bytes_format(&about, " differed from the reference with --seed=%" PRIu64 ".", seed);
  test->id = number == 1 ? format_text("fuzz/seed-%" PRIu64, seed)
                         : format_text("fuzz/seed-%" PRIu64 "-%zu", seed, number);
  test->topic = copy_text("fuzz");
  test->place = copy_text("--fuzz");
  test->about = about.data;
}

// Replaces the results with one failed case for each fault.
static void report_finds(const Campaign *state, size_t earlier, Suite *finds) {
  Check *check = state->check;
  const bool is_engine = check->subject->kind == SUBJECT_ENGINE;
  finds->count = is_engine ? state->failures : check->found.count;
  finds->cases = allocate(finds->count, sizeof(TestCase));
  const Results made = {allocate(finds->count, sizeof(Result)), finds->count};
  for (size_t i = 0; i < finds->count; i++) {
    const Finding *one = is_engine ? NULL : &check->found.items[i];
    const Result *failure = &check->results.items[one ? one->repeat_case : i];
    const Observation *seen;
    finds->cases[i] = case_for(state, failure, one, &seen);
    name_find(state, earlier + i + 1, &finds->cases[i]);
    made.items[i] = (Result){.test = &finds->cases[i], .dialect = failure->dialect};
    record_failure(&made.items[i], NULL, seen);
  }
  free_results(&check->results);
  check->results = made;
  (is_engine ? diagnose : give_one_case_each)(check);
}

// One case stands for all the programs.
static void report_no_find(const Campaign *state, Suite *finds) {
  Check *check = state->check;
  *APPEND(finds->cases, finds->count) =
      (TestCase){.id = format_text("fuzz/all-of-seed-%" PRIu64, state->options->seed),
                 .topic = copy_text("fuzz"),
                 .error = ERROR_NONE};
  free_results(&check->results);
  check->results = list_results(check->subject, finds);
  if (check->runner.stopped)
    omit_pending(&check->results, OMITTED_INTERRUPTED);
  else if (!check->subject->unfit)
    check->results.items->verdict = VERDICT_PASS;
  diagnose(check);
}

size_t fuzz_subject(const CheckOptions *options, size_t earlier, Check *check, Suite *finds) {
  Runner *runner = &check->runner;
  Campaign state = {.options = options,
                    .check = check,
                    .kept = allocate(MOST_PASSES + MOST_FAILURES, sizeof(TestCase))};
  take_listed_faults(check);
  check->results.items = allocate(MOST_PASSES + MOST_FAILURES, sizeof(Result));
  runner->progress.style = PROGRESS_NONE; // it would count each batch anew
  const double deadline_s = runner->pace.now() + options->fuzz_s;
  for (size_t size = FIRST_BATCH;
       !check->subject->unfit && !runner->stopped && state.drawn < options->fuzz_count &&
       state.hangs < MOST_HANGS && !(options->policy.fail_fast && state.failures > 0) &&
       (options->fuzz_s == 0 || runner->pace.now() < deadline_s);
       size = size < LARGEST_BATCH ? 2 * size : size)
    run_batch(&state, size);
  Suite kept = {.cases = state.kept, .count = check->results.count};
  // A hang may turn out to be none when it is looked at for longer.
  const bool is_engine = check->subject->kind == SUBJECT_ENGINE;
  if (!is_engine)
    diagnose(check);
  if ((is_engine ? state.failures : check->found.count) > 0)
    report_finds(&state, earlier, finds);
  else
    report_no_find(&state, finds);
  check->results.items->runs = state.compared;
  suite_free(&kept);
  return state.drawn;
}

// If the finds cannot be saved, the report is all that is left of them.
static int fuzz_all(CheckOptions options, Session *session, Suite *finds, problem *error) {
  options.fuzz_s /= (double)session->count;
  size_t found = 0, most_drawn = 1;
  bool saved = true;
  for (size_t i = 0; i < session->count; i++) {
    Check *check = &session->checks[i];
    const size_t drawn = fuzz_subject(&options, found, check, &finds[i]);
    if (has_trouble(check))
      return EXIT_TROUBLE;
    most_drawn = drawn > most_drawn ? drawn : most_drawn;
    if (check->subject->unfit || !has_failed(check->results.items))
      continue;
    found += finds[i].count;
    saved = saved && (!options.save || save_cases(&finds[i], options.save, error));
  }
  // A count repeats the run, which a time would not.
  options.command = bytes_copy(&options.command);
  bytes_format(&options.command, " --fuzz=%zu", most_drawn);
  const int status = deliver_report(&options, session, error);
  bytes_free(&options.command);
  return saved ? status : EXIT_TROUBLE;
}

int fuzz_job(const CheckOptions *options, problem *error) {
  Session session;
  const bool ok = meet_subjects(options, &session, error);
  Suite *finds = allocate(session.count, sizeof *finds);
  const int status = ok ? fuzz_all(*options, &session, finds, error) : EXIT_TROUBLE;
  for (size_t i = 0; i < session.count; i++)
    suite_free(&finds[i]);
  free(finds);
  session_free(&session);
  return status;
}
