// Chooses which cases share a run and in what order they go, and turns jobs into results.
#include "run/run.h"

#include <stdlib.h>
#include <string.h>

// Long packs are for a subject that has passed a written case with so many loops and so much input.
enum { INTERPRETER_SCALE = 12, COMPILER_SCALE = 3, MANY_LOOPS = 2000, MUCH_INPUT = 500 };

typedef struct {
  Runner *runner;
  const CasePlan *plan;
  Stage stage;
  const Model *model;     // that the members follow
  size_t answered, total; // of the cases of all stages
} Round;

Stage stage_of(const TestCase *test) {
  if (test->is_generated)
    return STAGE_GENERATED;
  if (test->rank == LAST_RANK)
    return STAGE_LONG;
  return test->rank < DEFAULT_RANK ? STAGE_BASIC : STAGE_WRITTEN;
}

// Whether it is no more work than a pack.
static bool is_cheap(Work work) {
  return work.operations <= PACK_BYTES && work.steps <= PACK_STEPS;
}

// An engine runs in many dialects, and those cases that may join hold in the usual one.
static Model right_model_for(const Subject *subject) {
  return (Model){.dialect = subject->kind == SUBJECT_ENGINE ? default_dialect() : subject->dialect};
}

bool is_quick_case(const Subject *subject, const TestCase *test) {
  if (test->is_generated)
    return test->tenth == 0;
  const Model right = right_model_for(subject);
  Member member = make_member(subject, &right, test);
  case_free(&member.test);
  return is_cheap(member.work) && test->program.length <= PACK_BYTES;
}

// Some cases test what a longer program would not: one with no input may be run at compile time,
// and others are about starting with a loop or printing nothing.
static bool may_share(const TestCase *test) {
  const size_t first_command = strcspn(bytes_text(&test->program), "+-<>[].,");
  return test->error == ERROR_NONE && test->checks_output && test->output.length > 0 &&
         test->input.length > 0 && test->prompt.length == 0 && test->sized_part_count == 0 &&
         test->program.length <= PACK_BYTES && bytes_text(&test->program)[first_command] != '[';
}

// Long packs save many starts, but a compiler's time grows faster than the program. A case that has
// yet to run is taken to pass.
static size_t generated_scale(const Subject *subject, const Results *results) {
  bool is_shown = false;
  for (const Result *one = results->items; one < results->items + results->count; one++) {
    const TestCase *test = one->test;
    if (test->input.length >= MUCH_INPUT && work_of(&test->program, 0).loops > MANY_LOOPS)
      is_shown |= one->verdict == VERDICT_PASS || one->verdict == VERDICT_PENDING;
    // It may have a limit that the model lacks, and that a long pack would meet.
    if (has_failed(one) && !one->is_predicted && !is_cheap(one->work))
      return 1;
  }
  if (!is_shown || subject->kind == SUBJECT_ENGINE)
    return 1;
  return is_compiler(&subject->command) ? COMPILER_SCALE : INTERPRETER_SCALE;
}

// Returns false, with nothing to free, if the test is left out.
static bool enlist(const Round *round, Result *result, const TestCase *test, Member *member) {
  const Subject *subject = round->runner->subject;
  const bool is_engine = subject->kind == SUBJECT_ENGINE;
  *member = make_member(subject, round->model, test);
  member->owner = result;
  // An engine runs a job in the dialects that its cases require. Generated ones differ only in
  // their widths.
  member->widths = is_engine ? test->needs.allowed[BF_FIELD_CELL_BITS] : 0;
  const bool may_share_written = !is_engine && may_share(test) && is_cheap(member->work);
  member->may_join &=
      !round->plan->runs_apart && test->shares_run && (test->is_generated || may_share_written);

  // A named fault may keep it from ending, or use up its input early, and then it tests little.
  const bool starves = member->traits & TRAIT_EOF && !test->needs.allowed[BF_FIELD_EOF];
  const bool is_spoilt = round->model->fault_count > 0 && (!member->finishes || starves);
  if (!is_spoilt)
    return true;
  if (test == result->test)
    omit(result, OMITTED_KNOWN_FAULT);
  case_free(&member->test);
  return false;
}

// Packs come first, since they tell most about the time that the run will take. Within a kind they
// go tenth by tenth, so that a run which ends early has met every family. The basic cases are next,
// and last the costly ones, in such an order that each foretells the time of the next. The long
// ones start with the longest instead, so that no processor is left idle at the end.
typedef struct {
  uint64_t keys[5];
  Member member;
} Ranked;

static Ranked rank(const Member *member) {
  if (member->may_join)
    return (Ranked){{0, member->widths, member->reads, member->wanders, member->origin->tenth},
                    *member};
  const uint64_t steps = is_cheap(member->work) ? 0 : member->work.steps;
  return (Ranked){{1, stage_of(member->origin) == STAGE_LONG ? UINT64_MAX - steps : steps},
                  *member};
}

static int by_rank(const void *left, const void *right) {
  const Ranked *a = left, *b = right;
  for (size_t i = 0; i < COUNT_OF(a->keys); i++)
    if (a->keys[i] != b->keys[i])
      return a->keys[i] < b->keys[i] ? -1 : 1;
  return compare_basic(a->member.origin, b->member.origin);
}

static void put_in_order(Member *members, size_t count) {
  Ranked *order = allocate(count, sizeof *order);
  for (size_t i = 0; i < count; i++)
    order[i] = rank(&members[i]);
  qsort(order, count, sizeof *order, by_rank);
  for (size_t i = 0; i < count; i++)
    members[i] = order[i].member;
  free(order);
}

// What went wrong, if that is not the case's own program; otherwise null.
static TestCase *program_as_run(const Member *member, Pack pack, const Job *job) {
  const Result *result = member->owner;
  // No part of such a pack goes wrong by itself, so the pack is the failure.
  const bool is_company = pack.count > 1 && !job->passed;
  if (!is_company && member->origin == result->test)
    return NULL;
  TestCase *made = allocate(1, sizeof *made);
  *made = is_company ? join_origins(pack) : copy_test(member->origin, 0);
  made->place = copy_text(member->origin->place);
  made->about =
      is_company ? format_text("It went wrong only as one of %zu cases in a program.", pack.count)
                 : copy_text(member->origin->about);
  return made;
}

static void judge_member(const Round *round, const Member *member, Pack pack, const Job *job) {
  Result *result = member->owner;
  result->runs = job->runs;
  result->dialect = job->dialect;
  result->seconds = job->seconds / (double)pack.count;
  result->work = member->work;
  const bool is_share = pack.count > 1 && job->passed;
  const Observation *seen = is_share ? &(Observation){.output = member->test.output} : &job->seen;
  if ((pack.count == 1 || is_share) && meets_expectation(member->origin, seen)) {
    clear_result(result);
    result->verdict = VERDICT_PASS;
  } else {
    record_failure(result, program_as_run(member, pack, job), seen);
    result->is_unrepeatable = job->is_unrepeatable;
    result->varies = job->has_slipped && !is_same_result(&job->slip, &job->seen);
    result->is_predicted = job->passed;
    if (round->plan->excuse)
      round->plan->excuse(round->plan->context, result);
  }
  result->shared = is_share;
}

static bool settle(void *context, const Member *member, Pack pack, Job *job) {
  Round *round = context;
  Result *result = member->owner;
  round->answered += result->verdict == VERDICT_PENDING;
  if (member == &pack.first[pack.count - 1])
    progress_show(&round->runner->progress, "%zu of %zu cases%s", round->answered, round->total,
                  round->plan->is_quick ? "" : "; --quick runs about a tenth");
  if (member->origin != result->test && job->passed)
    return true; // an opening can only fail its case
  judge_member(round, member, pack, job);
  // Once the run has failed anyway, only a hang that is shown needs a longer look.
  Runner *runner = round->runner;
  if (result->verdict == VERDICT_FAIL && job->seen.timed_out && pack.count == 1 &&
      (!runner->has_failed || job->work.has_more_steps)) {
    look_longer(runner, job);
    if (runner->stopped)
      return false;
    judge_member(round, member, pack, job);
  }
  runner->has_failed |= result->verdict == VERDICT_FAIL;
  return result->verdict != VERDICT_FAIL || !round->plan->on_failure ||
         round->plan->on_failure(round->plan->context, result);
}

// Takes over the members.
static bool run_round(Round *round, const Results *results, Member *members, size_t count) {
  const bool is_generated = round->stage == STAGE_GENERATED;
  Packer packer = {.runner = round->runner,
                   .model = round->model,
                   .scale = is_generated ? generated_scale(round->runner->subject, results) : 1,
                   .settle = settle,
                   .context = round};
  put_in_order(members, count);
  run_members(&packer, members, count);
  for (size_t i = 0; i < count; i++)
    case_free(&members[i].test);
  free(members);
  return !packer.stopped && !round->runner->stopped;
}

static bool run_openings(Round *round, Results *results) {
  Member *members = allocate(results->count, sizeof *members);
  TestCase *openings = allocate(results->count, sizeof *openings);
  size_t made = 0, count = 0;
  for (Result *one = results->items; one < results->items + results->count; one++)
    if (one->verdict == VERDICT_PASS && one->shared && one->test->is_generated &&
        make_opening(one->test, &round->model->dialect, &openings[made]))
      count += enlist(round, one, &openings[made++], &members[count]);
  const bool is_done = run_round(round, results, members, count);
  suite_free(&(Suite){.cases = openings, .count = made});
  return is_done;
}

bool run_cases(Runner *runner, Results *results, Stage stage, const CasePlan *plan) {
  const bool is_engine = runner->subject->kind == SUBJECT_ENGINE;
  const Model right = right_model_for(runner->subject);
  const bool follows_faults = stage == STAGE_GENERATED && plan->named && !is_engine;
  Round round = {runner, plan, stage, follows_faults ? plan->named : &right, 0, 0};
  Member *members = allocate(results->count, sizeof *members);
  size_t count = 0;
  for (Result *one = results->items; one < results->items + results->count; one++) {
    if (one->verdict == VERDICT_PENDING && plan->is_quick && stage == STAGE_BASIC &&
        !is_quick_case(runner->subject, one->test))
      omit(one, OMITTED_QUICK);
    if (one->verdict == VERDICT_PENDING && stage_of(one->test) == stage)
      count += enlist(&round, one, one->test, &members[count]);
    round.answered += one->runs > 0;
    round.total += one->runs > 0 || one->verdict == VERDICT_PENDING;
  }
  if (stage == STAGE_GENERATED)
    choose_lone_members(members, count);
  return run_round(&round, results, members, count) &&
         (stage != STAGE_GENERATED || is_engine || run_openings(&round, results));
}
