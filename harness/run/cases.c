// Chooses which cases share a run and in what order they go, and turns jobs into results.
#include "run/run.h"

#include <assert.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

// Long packs are for a subject that has passed a written case with so many loops and so much input.
enum { INTERPRETER_SCALE = 12, COMPILER_SCALE = 3, MANY_LOOPS = 2000, MUCH_INPUT = 500 };

// Listed generated cases go into at least so many packs, so that a short list has them run alone.
enum { LISTED_PACKS = 16 };

typedef struct {
  Runner *runner;
  const CasePlan *plan;
  const Model *right, *fitted;
  size_t listed, listed_so_far;
} Round;

// Whether it is no more work than a pack.
static bool is_cheap(const Member *member) {
  return member->test.program.length <= PACK_BYTES && member->work.steps <= PACK_STEPS;
}

// Some cases test what a longer program would not: one with no input may be run at compile time,
// and others are about starting with a loop or printing nothing.
static bool may_share(const TestCase *test) {
  const size_t first_command = strcspn(bytes_text(&test->program), "+-<>[].,");
  return test->error == ERROR_NONE && test->checks_output && test->output.length > 0 &&
         test->input.length > 0 && test->prompt.length == 0 && test->sized_part_count == 0 &&
         bytes_text(&test->program)[first_command] != '[';
}

// Long packs save many starts, but a compiler's time grows faster than the program.
// `trusts_pending`: a case that has yet to run is taken to pass.
static size_t generated_scale(const Subject *subject, const Results *results, bool trusts_pending) {
  bool is_shown = false;
  for (const Result *one = results->items; one < results->items + results->count; one++) {
    const TestCase *test = one->test;
    size_t loops = 0;
    for (size_t at = 0; test->input.length >= MUCH_INPUT && at < test->program.length; at++)
      loops += test->program.data[at] == '[';
    is_shown |= loops >= MANY_LOOPS && (one->verdict == VERDICT_PASS ||
                                        (trusts_pending && one->verdict == VERDICT_PENDING));
  }
  if (!is_shown || subject->kind == SUBJECT_ENGINE)
    return 1;
  return is_compiler(&subject->command) ? COMPILER_SCALE : INTERPRETER_SCALE;
}

// Returns false, with nothing to free, if the case is left out.
static bool enlist(Round *round, Result *result, Member *member) {
  const Subject *subject = round->runner->subject;
  const CasePlan *plan = round->plan;
  const TestCase *test = result->test;
  const bool is_listed = plan->trusts_list && result->listing != UNLISTED;
  const Model *model = is_listed ? round->right : round->fitted;
  *member = make_member(subject, model, test);
  member->owner = result;
  // An engine runs a job in the dialects that its cases require. Generated ones differ only in
  // their widths.
  const bool is_engine = subject->kind == SUBJECT_ENGINE;
  assert(!is_listed || round->listed > 0);
  const size_t group =
      is_listed ? round->listed_so_far++ * LISTED_PACKS / round->listed : LISTED_PACKS;
  member->kind =
      (unsigned)group << CHAR_BIT | (is_engine ? test->needs.allowed[BF_FIELD_CELL_BITS] : 0);
  member->may_join &= !result->runs_alone && test->shares_run &&
                      (test->is_generated || (!is_engine && !is_listed && !plan->runs_apart &&
                                              may_share(test) && is_cheap(member)));
  // A known fault may keep it from ending, or use up its input early, and then it tests little.
  const bool starves = member->traits & TRAIT_EOF && !test->needs.allowed[BF_FIELD_EOF];
  const bool is_spoilt = model->fault_count > 0 && (!member->finishes || starves);
  member->may_fail = is_listed || is_spoilt;
  if ((is_spoilt && !plan->accepts_fitted) ||
      (test->is_generated && !is_listed && member->traits & plan->triggers))
    omit(result, OMITTED_KNOWN_FAULT);
  else if (plan->is_quick && !test->is_generated && !is_cheap(member))
    omit(result, OMITTED_QUICK);
  if (result->verdict != VERDICT_PENDING)
    case_free(&member->test);
  return result->verdict == VERDICT_PENDING;
}

// Packs come first, since they tell most about the time that the run will take. They go tenth by
// tenth, so that a run which ends early has met every family. Programs that wander come late in a
// pack, since after them an optimizer no longer knows that fresh cells are zero. The basic cases
// are next, and last the costly ones, in such an order that each foretells the time of the next.
typedef struct {
  uint64_t keys[4];
  Member member;
} Ranked;

static Ranked rank(const Member *member) {
  const bool wanders = estimate_cells(&member->test.program) == bf_default_dialect().tape_size;
  if (member->may_join)
    return (Ranked){{0, member->kind, member->origin->tenth, wanders}, *member};
  return (Ranked){{1, is_cheap(member) ? 0 : member->work.steps}, *member};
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

// No part of the pack goes wrong by itself, so the pack is the failure.
static TestCase *company_of(const Member *member, Pack pack) {
  TestCase *whole = allocate(1, sizeof *whole);
  *whole = join_origins(pack);
  whole->place = copy_text(member->origin->place);
  whole->about = format_text("It went wrong only as one of %zu cases in a program.", pack.count);
  return whole;
}

static void count_as_known(Result *result, const char *reason) {
  clear_result(result);
  result->verdict = VERDICT_KNOWN_FAILURE;
  result->shared = true;
  bytes_append_text(&result->reason, reason);
}

static bool settle(void *context, const Member *member, Pack pack, const Job *job) {
  const Round *round = context;
  Result *result = member->owner;
  result->runs = job->runs;
  result->dialect = job->dialect;
  result->seconds = job->seconds / (double)pack.count;
  result->shared = pack.count > 1;
  const bool is_right = result->shared
                            ? job->passed && has_right_share(pack, member, &job->seen.output)
                            : meets_expectation(result->test, &job->seen);
  if (is_right) {
    clear_result(result);
    result->verdict = VERDICT_PASS;
    result->seen = result->shared ? (Observation){0} : copy_observation(&job->seen);
    return true;
  }
  const bool is_predicted = job->passed && member->finishes;
  if (is_predicted && !round->plan->accepts_fitted) {
    omit(result, OMITTED_KNOWN_FAULT);
    return true;
  }
  if (result->shared && (is_predicted || member->may_fail)) {
    count_as_known(result, is_predicted ? "it goes wrong just as the known faults predict"
                                        : "it is in a pack of listed cases that still fails");
    return true;
  }
  // An update lists every member, since without any one of them the rest might still fail.
  for (const Member *other = pack.first;
       round->plan->lists_all && !job->is_unrepeatable && other < member; other++)
    count_as_known(other->owner, "it is in a pack that fails, although each part passes");
  record_failure(result, result->shared ? company_of(member, pack) : NULL, &job->seen);
  result->is_unrepeatable = job->is_unrepeatable;
  return !round->plan->on_failure || round->plan->on_failure(round->plan->context, result);
}

// Lets the estimate of the time left include the generated cases, which run later.
static void plan_progress(Runner *runner, const Results *results, bool generated) {
  Progress *progress = &runner->progress;
  enum { STEPS_PER_BYTE = 4 }; // of a generated case, about
  size_t bytes = 0, operations = 0;
  progress->cases = progress->later_cases = 0;
  for (const Result *one = results->items; one < results->items + results->count; one++) {
    progress->cases += one->verdict == VERDICT_PENDING || one->runs > 0;
    if (one->verdict == VERDICT_PENDING && one->test->is_generated && !generated) {
      progress->later_cases++;
      bytes += one->test->program.length;
      operations += work_of(&one->test->program, 0).operations;
    }
  }
  const size_t pack_bytes = generated_scale(runner->subject, results, true) * PACK_BYTES;
  progress->later_jobs = (bytes + pack_bytes - 1) / pack_bytes;
  progress->later_work = (Work){.operations = operations * pack_bytes / (bytes + 1),
                                .steps = STEPS_PER_BYTE * pack_bytes};
}

void run_cases(Runner *runner, Results *results, const CasePlan *plan) {
  Result *const end = results->items + results->count;
  bool generated = true;
  for (Result *one = results->items; one < end; one++) {
    if (one->verdict == VERDICT_PENDING && plan->is_quick && one->test->tenth > 0)
      omit(one, OMITTED_QUICK);
    generated &= one->verdict != VERDICT_PENDING || one->test->is_generated;
  }
  // An engine runs in many dialects, and those cases that may join hold in the usual one.
  const bool is_engine = runner->subject->kind == SUBJECT_ENGINE;
  const Model right = {.dialect = is_engine ? default_dialect() : runner->subject->dialect};
  Round round = {runner, plan, &right, generated && plan->fitted ? plan->fitted : &right, 0, 0};
  for (const Result *one = results->items; one < end; one++)
    round.listed += one->listing != UNLISTED;
  Packer packer = {.runner = runner,
                   .model = round.fitted,
                   .scale = generated ? generated_scale(runner->subject, results, false) : 1,
                   .settle = settle,
                   .context = &round};
  Member *members = allocate(results->count, sizeof *members);
  size_t count = 0;
  for (Result *one = results->items; one < end; one++)
    if (one->verdict == VERDICT_PENDING && one->test->is_generated == generated)
      count += enlist(&round, one, &members[count]);
  put_in_order(members, count);
  plan_progress(runner, results, generated);
  run_members(&packer, members, count);
  for (size_t i = 0; i < count; i++)
    case_free(&members[i].test);
  free(members);
}
