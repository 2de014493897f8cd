#include "run/generated.h"

#include "model/prediction.h"
#include "run/pack.h"
#include "support/alloc.h"
#include "support/interrupt.h"
#include "support/platform.h"

#include <stdlib.h>
#include <string.h>

// The packs that run before any is taken apart. It does not depend on the number of jobs, so
// neither do the results.
enum { WAVE = 24, FIRST_WAVE = 4, MOST_PARTS = 8 };

// Taking packs apart ends after so many more runs, and all ends after so many time-outs.
enum { MOST_RERUNS = 400, MOST_TIMEOUTS = 40 };

// The suite's cases get so many times the limit for one run, and so many runs.
enum { TIME_LIMITS = 6, MOST_PACKS = 600 };

// A run may take this many times what its start and its steps should, or what other packs took.
enum { START_TIMES = 20, STEP_TIMES = 5 };

// And so much more: a hang costs little, but the first to count as a failure must be beyond doubt.
#define SPARE_S 0.15
#define FIRST_HANG_SPARE_S 1.0

#define KNOWN_FAULT "it meets a fault that other cases show"
#define ENOUGH_FAILED "enough generated cases have failed; it runs once they are mended"
#define TOO_SLOW "it is too slow for all the generated cases; --timeout gives it more"

typedef struct {
  scoreboard *all;
  size_t subject_index;
  const subject *who;
  const generated_plan *plan;
  run_limits limits;
  model spec;
  size_t reruns, timeouts, failures;
  double slowest_s; // of the runs that ended
  bool has_hung;
  problem *error;
  bool ok;
} session;

void hold_generated(scoreboard *all) {
  for (size_t i = 0; i < all->suite->count; i++)
    for (size_t who = 0; who < all->subject_count && all->suite->cases[i].is_generated; who++)
      outcome_at(all, i, who)->verdict = VERDICT_ABSENT;
}

generated_plan plan_generated(const scoreboard *all, size_t subject_index,
                              const run_limits *limits) {
  enum { SAMPLES = 5 };
  const subject *who = &all->subjects[subject_index];
  // Only the slowest passes say more of its steps than of its start.
  double seconds = 0, effort = 0, below_s = limits->timeout_s;
  for (size_t taken = 0; who->profile && taken < SAMPLES; taken++) {
    const test_case *slowest = NULL;
    double slowest_s = who->least_cost_s;
    for (size_t i = 0; i < all->suite->count; i++) {
      const outcome *one = outcome_at(all, i, subject_index);
      if (one->verdict == VERDICT_PASS && all->suite->cases[i].error == ERROR_NONE &&
          one->seconds > slowest_s && one->seconds < below_s) {
        slowest = &all->suite->cases[i];
        slowest_s = one->seconds;
      }
    }
    if (!slowest)
      break;
    seconds += slowest_s - who->least_cost_s;
    effort += (double)case_effort(slowest, &who->profile->dialect);
    below_s = slowest_s;
  }
  // Less than a limit's worth may be all noise.
  return (generated_plan){.most_packs = MOST_PACKS,
                          .step_s = seconds > limits->timeout_s / STEP_TIMES ? seconds / effort : 0,
                          .deadline_s = monotonic_seconds() + TIME_LIMITS * limits->timeout_s};
}

static outcome *outcome_of(const session *state, size_t case_index) {
  return outcome_at(state->all, case_index, state->subject_index);
}

static void skip(const session *state, size_t case_index, const char *reason) {
  outcome *made = outcome_of(state, case_index);
  if (made->verdict != VERDICT_ABSENT)
    return;
  made->verdict = VERDICT_SKIP;
  bytes_append_text(&made->reason, reason);
}

static void skip_pack(const session *state, pack some, const char *reason) {
  for (size_t i = 0; i < some.count; i++)
    skip(state, some.first[i].case_index, reason);
}

// The member did what the model does, in a run that it shared with `count` in all.
static void credit(const session *state, const member *one, const outcome *run, size_t count) {
  outcome *made = outcome_of(state, one->case_index);
  if (made->verdict != VERDICT_ABSENT)
    return;
  *made = (outcome){.verdict = one->is_right ? VERDICT_PASS : VERDICT_SKIP,
                    .runs = run->runs,
                    .dialect = run->dialect,
                    .seconds = run->seconds / (double)count,
                    .shared = true};
  if (!one->is_right)
    bytes_append_text(&made->reason, KNOWN_FAULT);
}

// ---- Making the packs

static pack_limits limits_of(const session *state) {
  const generated_plan *plan = state->plan;
  pack_limits most = widest_pack(state->who);
  if (plan->most_per_pack)
    most.members = plan->most_per_pack;
  if (plan->step_s * (double)most.steps * STEP_TIMES > state->limits.timeout_s)
    most.steps = (uint64_t)(state->limits.timeout_s / STEP_TIMES / plan->step_s);
  return most;
}

// Returns false if the case is skipped instead.
static bool enlist(const session *state, size_t case_index, member *made) {
  const test_case *test = &state->all->suite->cases[case_index];
  outcome *one = outcome_of(state, case_index);
  const dialect_list dialects = plan_trial(state->who, test, &one->reason);
  free(dialects.items);
  if (dialects.count == 0) {
    one->verdict = VERDICT_SKIP;
    return false;
  }
  if (!make_member(&state->spec, state->who, test, case_index, made)) {
    skip(state, case_index, KNOWN_FAULT);
    return false;
  }
  // A known fault may have used up its input early, and then it tests little.
  const bool starves = made->traits & TRAIT_EOF && !test->needs.allowed[BF_FIELD_EOF];
  if (starves || made->traits & state->plan->triggers)
    skip(state, case_index, KNOWN_FAULT);
  else if (state->plan->step_s > 0 && made->steps > limits_of(state).steps)
    skip(state, case_index, TOO_SLOW);
  if (one->verdict == VERDICT_SKIP)
    case_free(&made->test);
  return one->verdict != VERDICT_SKIP;
}

static unsigned widths_of(const member *one) {
  return one->test.needs.allowed[BF_FIELD_CELL_BITS];
}

static int by_widths(const void *left, const void *right) {
  const member *a = left, *b = right;
  if (widths_of(a) != widths_of(b))
    return widths_of(a) < widths_of(b) ? -1 : 1;
  return (a->case_index > b->case_index) - (a->case_index < b->case_index);
}

// Known faults may show in the whole and not in its parts, as a limit on size does.
static bool is_sum_of_parts(const session *state, pack some) {
  if (!state->plan->fitted || some.count == 1)
    return true;
  test_case whole = pack_test(some);
  prediction made;
  predict(&state->spec, &whole, AMPLE_ALLOWANCE, &made);
  const bool same = made.run.end == MODEL_FINISHED && bytes_equal(&made.output, &whole.output);
  bytes_free(&made.output);
  case_free(&whole);
  return same;
}

static size_t make_packs(const session *state, const member *members, size_t count, pack **packs) {
  pack_limits most = limits_of(state);
  const size_t most_members = most.members;
  size_t made = 0;
  for (size_t done = 0; done < count;) {
    size_t alike = 1;
    while (done + alike < count && alike < most.members &&
           widths_of(&members[done + alike]) == widths_of(&members[done]))
      alike++;
    pack next = {&members[done], pack_extent(&members[done], alike, most)};
    most.members = most_members;
    while (!is_sum_of_parts(state, next)) {
      most.members = next.count; // the next is likely to need halving too
      next.count /= 2;
    }
    *APPEND(*packs, made) = next;
    done += next.count;
  }
  return made;
}

// If not all can run, those that do should be from every family.
static void shuffle(pack *packs, size_t count) {
  enum { STRIDE = 7 };
  pack *order = allocate(count, sizeof *order);
  size_t placed = 0;
  for (size_t start = 0; start < STRIDE; start++)
    for (size_t i = start; i < count; i += STRIDE)
      order[placed++] = packs[i];
  for (size_t i = 0; i < count; i++)
    packs[i] = order[i];
  free(order);
}

// ---- Running them

// A built-in engine runs a pack in every width, but with one tape and one rule for the end of
// input, which change from pack to pack. The programs meet neither.
static requirements needs_of(const session *state, pack some) {
  requirements needs = some.first->test.needs;
  const bool *fixed = state->who->choice.fixed;
  if (state->who->profile)
    return needs;
  if (!fixed[BF_FIELD_EOF])
    needs.allowed[BF_FIELD_EOF] = 1U << some.first->case_index % BF_EOF_COUNT;
  if (!fixed[BF_FIELD_TAPE])
    needs.allowed[BF_FIELD_TAPE] = 1U << some.first->case_index % BF_TAPE_COUNT;
  return needs;
}

typedef struct {
  suite tests;
  scoreboard board;
} round;

static void run_packs(session *state, const pack *packs, size_t count, bool retries, round *made) {
  made->tests = (suite){0};
  uint64_t longest = 0;
  for (const pack *some = packs; some < packs + count; some++) {
    test_case *test = APPEND(made->tests.cases, made->tests.count);
    *test = pack_test(*some);
    test->needs = needs_of(state, *some);
    uint64_t steps = 0;
    for (size_t i = 0; i < some->count; i++)
      steps += some->first[i].steps;
    longest = steps > longest ? steps : longest;
  }
  run_limits limits = state->limits;
  const bool is_careful = (retries && !state->has_hung) || state->slowest_s == 0;
  const double ample_s = (is_careful ? FIRST_HANG_SPARE_S : SPARE_S) +
                         START_TIMES * state->who->startup_s +
                         STEP_TIMES * (state->slowest_s + state->plan->step_s * (double)longest);
  if (ample_s < limits.timeout_s && (limits.may_shorten || !retries))
    limits.timeout_s = ample_s;
  limits.trusts_timeouts = !retries;
  limits.progress = PROGRESS_NONE;
  made->board = scoreboard_create(&made->tests, state->who, 1);
  state->ok = state->ok && run_trials(&made->board, &limits, state->error);
  for (const outcome *run = made->board.outcomes; run < made->board.outcomes + count; run++) {
    state->timeouts += run->seen.timed_out;
    state->has_hung |= run->seen.timed_out && retries;
    if (run->seen.end == ENDED_NORMALLY && run->seconds > state->slowest_s)
      state->slowest_s = run->seconds;
  }
}

static void round_free(round *done) {
  scoreboard_free(&done->board);
  suite_free(&done->tests);
}

// Takes over what was seen.
static void record_failure(session *state, const member *one, outcome *run) {
  outcome *made = outcome_of(state, one->case_index);
  bytes_free(&made->reason);
  *made = *run;
  made->reason = run->seen.output = (bytes){0};
  state->failures++;
}

// No part of the pack goes wrong by itself, so the pack is the failure.
static void blame_company(session *state, pack some, const member *culprit, outcome *run) {
  test_case *whole = allocate(1, sizeof *whole);
  *whole = pack_test(some);
  bytes_truncate(&whole->output, 0);
  for (const member *one = some.first; one < some.first + some.count; one++) {
    const bytes *right = &state->all->suite->cases[one->case_index].output;
    bytes_append(&whole->output, bytes_text(right), right->length);
  }
  const test_case *test = &state->all->suite->cases[culprit->case_index];
  whole->id = copy_text(test->topic); // as a filter, it makes the same packs again
  whole->place = copy_text(test->place);
  whole->about = format_text("It went wrong only as one of %zu cases in a program.", some.count);
  record_failure(state, culprit, run);
  outcome *made = outcome_of(state, culprit->case_index);
  made->joined = whole;
  explain_failure(&made->reason, whole, &made->seen);
}

// Settles members by runs of their own.
static void run_alone(session *state, const pack *singles, size_t count) {
  round done;
  run_packs(state, singles, count, true, &done);
  state->reruns += count;
  for (size_t i = 0; state->ok && i < count; i++) {
    member one = *singles[i].first;
    outcome *run = &done.board.outcomes[i];
    const test_case *test = &state->all->suite->cases[one.case_index];
    if (run->verdict == VERDICT_SKIP) {
      skip(state, one.case_index, TOO_SLOW);
    } else if (run->verdict == VERDICT_PASS || meets_expectation(test, &run->seen)) {
      one.is_right |= run->verdict != VERDICT_PASS; // the model was wrong, and the subject right
      credit(state, &one, run, 1);
    } else {
      record_failure(state, &one, run);
      outcome *made = outcome_of(state, one.case_index);
      explain_failure(&made->reason, test, &made->seen);
    }
  }
  round_free(&done);
}

// Where the output has the right length, each member's part of it shows whether that is a suspect.
// Returns how many are, or 0 if the output does not tell.
static size_t find_suspects(pack some, const observation *seen, pack *suspects) {
  size_t count = 0, offset = 0;
  for (const member *one = some.first; one < some.first + some.count; one++) {
    const bytes *part = &one->test.output;
    if (seen->end != ENDED_NORMALLY || offset + part->length > seen->output.length)
      return 0;
    if (memcmp(bytes_text(&seen->output) + offset, bytes_text(part), part->length) != 0)
      suspects[count++] = (pack){one, 1};
    offset += part->length;
  }
  return offset == seen->output.length ? count : 0;
}

static bool has_seen_enough(const session *state) {
  return state->failures > 0 && (state->reruns >= MOST_RERUNS || state->timeouts >= MOST_TIMEOUTS);
}

static void settle(session *state, pack some, outcome *run);

// Few levels matter most for a hang, which costs a time limit at each.
// NOLINTNEXTLINE(misc-no-recursion): each level divides the pack
static void settle_parts(session *state, pack some, size_t ways) {
  pack parts[MOST_PARTS] = {{0}};
  const size_t count = some.count < ways ? some.count : ways;
  for (size_t i = 0; i < count; i++) {
    const size_t from = some.count * i / count, to = some.count * (i + 1) / count;
    parts[i] = (pack){some.first + from, to - from};
  }
  round done;
  run_packs(state, parts, count, false, &done);
  state->reruns += count;
  for (size_t i = 0; i < count; i++)
    settle(state, parts[i], &done.board.outcomes[i]);
  round_free(&done);
}

// NOLINTNEXTLINE(misc-no-recursion): as above
static void settle(session *state, pack some, outcome *run) {
  enum { MOST_SUSPECTS = 8 }; // of one pack, so that the reruns go round
  if (!state->ok)
    return;
  pack *suspects = allocate(some.count, sizeof *suspects);
  const bool passed = run->verdict == VERDICT_PASS;
  const size_t count = passed ? 0 : find_suspects(some, &run->seen, suspects);
  const size_t failures_before = state->failures;
  if (!passed && !has_seen_enough(state)) {
    if (count > 0 || some.count == 1)
      run_alone(state, count ? suspects : &some,
                count == 0              ? 1
                : count < MOST_SUSPECTS ? count
                                        : MOST_SUSPECTS);
    if (state->failures == failures_before && some.count > 1)
      settle_parts(state, some, run->seen.timed_out ? MOST_PARTS : 2);
    const member *culprit = count ? suspects->first : some.first + some.count - 1;
    if (state->ok && state->failures == failures_before && !has_seen_enough(state) &&
        !run->seen.timed_out && some.count > 1)
      blame_company(state, some, culprit, run);
  }
  for (size_t i = 0; state->ok && i < count; i++)
    skip_pack(state, suspects[i], ENOUGH_FAILED);
  for (size_t i = 0; state->ok && i < some.count; i++) {
    if (passed || count > 0)
      credit(state, &some.first[i], run, some.count);
    else
      skip(state, some.first[i].case_index, ENOUGH_FAILED);
  }
  free(suspects);
}

// Null, or why no more packs should run.
static const char *reason_to_stop(const session *state, size_t packs_done) {
  if (!state->ok)
    return INTERRUPTED_REASON;
  if (state->timeouts >= MOST_TIMEOUTS)
    return state->failures ? ENOUGH_FAILED : TOO_SLOW;
  if (packs_done >= state->plan->most_packs)
    return "its faults or limits leave too little room in a run for all the generated cases";
  return monotonic_seconds() > state->plan->deadline_s ? TOO_SLOW : NULL;
}

static void run_waves(session *state, const pack *packs, size_t count) {
  progress_meter meter = meter_start(state->limits.progress);
  size_t done = 0;
  for (size_t wave = FIRST_WAVE; done < count && !reason_to_stop(state, done); done += wave) {
    meter_show(&meter, done, count, "packs of generated cases");
    wave = done == 0 || state->timeouts > 0 ? FIRST_WAVE : WAVE;
    wave = wave < count - done ? wave : count - done;
    round ran;
    run_packs(state, packs + done, wave, false, &ran);
    for (size_t i = 0; i < wave; i++)
      settle(state, packs[done + i], &ran.board.outcomes[i]);
    round_free(&ran);
  }
  if (count > 0)
    meter_clear(&meter);
  const char *reason = reason_to_stop(state, done);
  for (size_t i = 0; reason && i < count; i++)
    skip_pack(state, packs[i], reason);
}

bool run_generated(scoreboard *all, size_t subject_index, const generated_plan *plan,
                   const run_limits *limits, problem *error) {
  const subject *who = &all->subjects[subject_index];
  session state = {.all = all,
                   .subject_index = subject_index,
                   .who = who,
                   .plan = plan,
                   .limits = *limits,
                   .spec = plan->fitted   ? *plan->fitted
                           : who->profile ? model_of(who->profile)
                                          : (model){.dialect = bf_default_dialect()},
                   .error = error,
                   .ok = !interrupted() || FAIL(error, "interrupted")};
  member *members = NULL, made;
  size_t count = 0;
  for (size_t i = 0; i < all->suite->count; i++) {
    if (!all->suite->cases[i].is_generated)
      continue;
    if (who->unfit || !state.ok)
      skip(&state, i, who->unfit ? UNFIT_REASON : INTERRUPTED_REASON);
    else if (enlist(&state, i, &made))
      *APPEND(members, count) = made;
  }
  if (count > 0)
    qsort(members, count, sizeof *members, by_widths);
  pack *packs = NULL;
  const size_t pack_count = make_packs(&state, members, count, &packs);
  shuffle(packs, pack_count);
  hide_scoreboard(all, true);
  hide_from_children(members, count * sizeof *members, true);
  run_waves(&state, packs, pack_count);
  hide_from_children(members, count * sizeof *members, false);
  hide_scoreboard(all, false);
  free(packs);
  members_free(members, count);
  return state.ok;
}
