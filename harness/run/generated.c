#include "run/generated.h"

#include "model/prediction.h"
#include "run/sharing.h"
#include "run/unpack.h"
#include "support/alloc.h"
#include "support/interrupt.h"
#include "support/platform.h"

#include <stdlib.h>

// Packs run in waves, and those that differ are taken apart before the next wave. A wave is small
// at first, after a time-out, and once a run has taken over DEAR_RUN_S. The size of the waves does
// not change the order in which packs are settled.
enum { WAVE = 32, SMALL_WAVE = 8 };
#define DEAR_RUN_S 0.25

// All the generated cases together get TIME_LIMITS times the limit for one run, and MOST_PACKS
// packs.
enum { TIME_LIMITS = 3, MOST_PACKS = 800 };

// A pack should take no longer than the limit for one run divided by this.
enum { PARTS_OF_LIMIT = 5 };

enum { LONG_PACK_SCALE = 12 };

typedef struct {
  PackRunner runner;
  const Subject *who;
  const GeneratedPlan *plan;
  Model spec;
} Session;

void hold_generated(Scoreboard *all) {
  for (size_t i = 0; i < all->suite->count; i++)
    for (size_t who = 0; who < all->subject_count && all->suite->cases[i].is_generated; who++)
      outcome_at(all, i, who)->verdict = VERDICT_ABSENT;
}

// Whether it is slow to start, but took hardly longer over the cases that are like a long pack,
// with thousands of loops and much input. A compiler takes far longer.
static bool suits_long_packs(const Scoreboard *all, size_t subject_index) {
  enum { MANY_LOOPS = 2000, START_TIMES = 3 };
  const Subject *who = &all->subjects[subject_index];
  bool is_shown = false;
  for (size_t i = 0; is_slow_to_start(who) && i < all->suite->count; i++) {
    const TestCase *test = &all->suite->cases[i];
    const Outcome *one = outcome_at(all, i, subject_index);
    size_t loops = 0;
    for (size_t at = 0; at < test->program.length; at++)
      loops += test->program.data[at] == '[';
    if (loops < MANY_LOOPS || test->input.length < MANY_LOOPS / 4)
      continue;
    if (one->verdict != VERDICT_PASS || one->seconds > START_TIMES * who->least_cost_s)
      return false;
    is_shown = true;
  }
  return is_shown;
}

GeneratedPlan plan_generated(const Scoreboard *all, size_t subject_index, const RunLimits *limits) {
  enum { SAMPLES = 5 };
  const Subject *who = &all->subjects[subject_index];
  // Only the slowest passes say more of its steps than of its start.
  double seconds = 0, effort = 0, below_s = limits->timeout_s;
  for (size_t taken = 0; who->profile && taken < SAMPLES; taken++) {
    const TestCase *slowest = NULL;
    double slowest_s = who->least_cost_s;
    for (size_t i = 0; i < all->suite->count; i++) {
      const Outcome *one = outcome_at(all, i, subject_index);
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
  // A time that is only a small part of the limit may be all noise.
  return (GeneratedPlan){.long_packs = suits_long_packs(all, subject_index),
                         .most_packs = MOST_PACKS,
                         .step_s =
                             seconds > limits->timeout_s / PARTS_OF_LIMIT ? seconds / effort : 0,
                         .deadline_s = monotonic_seconds() + TIME_LIMITS * limits->timeout_s};
}

static PackLimits limits_of(const Session *state) {
  const GeneratedPlan *plan = state->plan;
  const double allowed_s = state->runner.limits.timeout_s / PARTS_OF_LIMIT;
  PackLimits most = widest_pack(state->who, plan->long_packs ? LONG_PACK_SCALE : 1);
  if (plan->most_per_pack)
    most.members = plan->most_per_pack;
  if (plan->step_s * (double)most.steps > allowed_s)
    most.steps = (uint64_t)(allowed_s / plan->step_s);
  return most;
}

static const char *reason_to_leave_out(const Session *state, const TestCase *test,
                                       const Member *made) {
  // A known fault may have used up its input early, and then it tests little.
  const bool starves = made->traits & TRAIT_EOF && !test->needs.allowed[BF_FIELD_EOF];
  if (starves || made->traits & state->plan->triggers)
    return KNOWN_FAULT_REASON;
  return state->plan->step_s > 0 && made->steps > limits_of(state).steps ? TOO_SLOW_REASON : NULL;
}

// Returns false if the case is skipped instead.
static bool enlist(const Session *state, size_t case_index, Member *made) {
  const TestCase *test = &state->runner.all->suite->cases[case_index];
  Bytes unmet = {0};
  const char *reason = NULL;
  if (state->who->unfit || !state->runner.ok) {
    reason = state->who->unfit ? UNFIT_REASON : INTERRUPTED_REASON;
  } else {
    const DialectList dialects = plan_trial(state->who, test, &unmet);
    free(dialects.items);
    if (dialects.count == 0)
      reason = bytes_text(&unmet);
    else if (!make_member(&state->spec, state->who, test, case_index, made))
      reason = KNOWN_FAULT_REASON;
    else if ((reason = reason_to_leave_out(state, test, made)))
      case_free(&made->test);
  }
  if (reason)
    skip_held_case(&state->runner, case_index, reason);
  const bool enlisted = !reason;
  bytes_free(&unmet);
  return enlisted;
}

static unsigned widths_of(const Member *one) {
  return one->test.needs.allowed[BF_FIELD_CELL_BITS];
}

static int by_widths(const void *left, const void *right) {
  const Member *a = left, *b = right;
  if (widths_of(a) != widths_of(b))
    return widths_of(a) < widths_of(b) ? -1 : 1;
  return (a->case_index > b->case_index) - (a->case_index < b->case_index);
}

// Known faults may show in the whole and not in its parts, as a limit on size does.
static bool is_sum_of_parts(const Session *state, Pack some) {
  if (!state->plan->fitted || some.count == 1)
    return true;
  TestCase whole = pack_test(some);
  Prediction made;
  predict(&state->spec, &whole, AMPLE_ALLOWANCE, &made);
  const bool same = made.run.end == MODEL_FINISHED && bytes_equal(&made.output, &whole.output);
  bytes_free(&made.output);
  case_free(&whole);
  return same;
}

static size_t make_packs(const Session *state, const Member *members, size_t count, Pack **packs) {
  PackLimits most = limits_of(state);
  const size_t most_members = most.members;
  size_t made = 0;
  for (size_t done = 0; done < count;) {
    size_t alike = 1;
    while (done + alike < count && alike < most.members &&
           widths_of(&members[done + alike]) == widths_of(&members[done]))
      alike++;
    Pack next = {&members[done], pack_extent(&members[done], alike, most)};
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
static void shuffle(Pack *packs, size_t count) {
  enum { STRIDE = 7 };
  Pack *order = allocate(count, sizeof *order);
  size_t placed = 0;
  for (size_t start = 0; start < STRIDE; start++)
    for (size_t i = start; i < count; i += STRIDE)
      order[placed++] = packs[i];
  for (size_t i = 0; i < count; i++)
    packs[i] = order[i];
  free(order);
}

static void run_waves(Session *state, const Pack *packs, size_t count) {
  PackRunner *runner = &state->runner;
  const size_t most = count < state->plan->most_packs ? count : state->plan->most_packs;
  ProgressMeter meter = meter_start(runner->limits.progress);
  for (size_t done = 0, wave; done < most && !reason_to_stop(runner); done += wave) {
    meter_show(&meter, done, most, "packs of generated cases");
    wave = done == 0 || runner->timeouts > 0 || runner->slowest_s > DEAR_RUN_S ? SMALL_WAVE : WAVE;
    wave = wave < most - done ? wave : most - done;
    run_packs(runner, packs + done, wave);
  }
  meter_clear(&meter);
  const char *reason = reason_to_stop(runner);
  for (const Pack *some = packs; some < packs + count; some++)
    for (size_t i = 0; i < some->count; i++)
      skip_held_case(runner, some->first[i].case_index,
                     reason ? reason : "its faults or limits leave too little room in a run");
}

bool run_generated(Scoreboard *all, size_t subject_index, const GeneratedPlan *plan,
                   const RunLimits *limits, problem *error) {
  const Subject *who = &all->subjects[subject_index];
  Session state = {.runner = {.all = all,
                              .subject_index = subject_index,
                              .limits = *limits,
                              .step_s = plan->step_s,
                              .deadline_s = plan->deadline_s,
                              .error = error,
                              .ok = !interrupted() || FAIL(error, "interrupted")},
                   .who = who,
                   .plan = plan,
                   .spec = plan->fitted   ? *plan->fitted
                           : who->profile ? model_of(who->profile)
                                          : (Model){.dialect = bf_default_dialect()}};
  Member *members = NULL, made;
  size_t count = 0;
  for (size_t i = 0; i < all->suite->count; i++)
    if (all->suite->cases[i].is_generated && enlist(&state, i, &made))
      *APPEND(members, count) = made;
  if (count == 0)
    return state.runner.ok;
  qsort(members, count, sizeof *members, by_widths);
  Pack *packs = NULL;
  const size_t pack_count = make_packs(&state, members, count, &packs);
  shuffle(packs, pack_count);
  hide_scoreboard(all, true);
  hide_from_children(members, count * sizeof *members, true);
  run_waves(&state, packs, pack_count);
  hide_from_children(members, count * sizeof *members, false);
  hide_scoreboard(all, false);
  free(packs);
  members_free(members, count);
  return state.runner.ok;
}
