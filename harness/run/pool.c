// What streaks leave over runs in two rounds. A case that runs out of time in the first counts only
// if it does so again in the second, where nothing else is running.
#include "run/pool.h"

#include "run/pace.h"
#include "support/alloc.h"
#include "support/interrupt.h"
#include "support/platform.h"

#include <assert.h>
#include <stdlib.h>

enum { LONG_CASE_BYTES = 10000 };

typedef struct {
  Trial job;
  TestCase test; // a shallow copy, as the child cannot see the suite's array
  size_t case_index, subject_index;
} Slot;

typedef struct {
  Scoreboard *all;
  const RunLimits *limits;
  Pace *paces; // one for each subject
  bool retrying;
} Pool;

static bf_dialect dialect_of(const Subject *who) {
  return who->profile ? who->profile->dialect : who->choice.dialect;
}

// An unfit subject fails once, in the place of the first case.
static void excuse_unfit(const Subject *who, bool is_first, Outcome *made) {
  made->verdict = is_first ? VERDICT_FAIL : VERDICT_SKIP;
  made->dialect = dialect_of(who);
  bytes_append_text(&made->reason, UNFIT_REASON);
  if (!is_first)
    return;
  bytes_append_text(&made->reason, ", where ");
  explain_failure(&made->reason, &who->unfit->test, &who->unfit->seen);
  bytes_format(&made->reason, ". %s", bytes_text(&who->unfit->advice));
  made->seen = who->unfit->seen;
  made->seen.output = bytes_copy(&who->unfit->seen.output);
}

// It was seen when the subject was examined.
static void record_habit(const Subject *who, const TestCase *test, Outcome *made) {
  const IoQuirk *one = habit_of_case(&who->habits, test);
  made->verdict = one ? VERDICT_FAIL : VERDICT_ABSENT;
  if (!one)
    return;
  made->runs = 1;
  made->dialect = dialect_of(who);
  made->seen = one->seen;
  made->seen.output = bytes_copy(&one->seen.output);
  explain_failure(&made->reason, test, &made->seen);
}

// Settles a trial that needs no run.
static void settle_unrun(const Scoreboard *all, size_t case_index, size_t subject_index) {
  const Subject *who = &all->subjects[subject_index];
  const TestCase *test = &all->suite->cases[case_index];
  Outcome *made = outcome_at(all, case_index, subject_index);
  if (made->verdict != VERDICT_PENDING)
    return;
  if (test->is_habit) {
    record_habit(who, test, made);
  } else if (who->unfit) {
    excuse_unfit(who, case_index == 0 || test[-1].is_habit, made);
  } else {
    const DialectList dialects = plan_trial(who, test, &made->reason);
    free(dialects.items);
    made->verdict = dialects.count ? VERDICT_PENDING : VERDICT_SKIP;
  }
}

static void excuse_slow(Outcome *made, const char *reason) {
  made->verdict = VERDICT_SKIP;
  made->too_slow = true;
  bytes_append_text(&made->reason, reason);
}

// Returns null if the subject is too slow for the case.
static Process *start_trial(const Pool *work, size_t number, Slot *place) {
  const Scoreboard *all = work->all;
  const size_t case_index = number / all->subject_count,
               subject_index = number % all->subject_count;
  const Subject *who = &all->subjects[subject_index];
  const TestCase *test = &all->suite->cases[case_index];
  Pace *so_far = &work->paces[subject_index];
  if (pace_rules_out(so_far, test)) {
    excuse_slow(outcome_at(all, case_index, subject_index),
                "it was too slow for shorter cases than this");
    return NULL;
  }
  Bytes unused = {0};
  double limit_s = work->limits->timeout_s;
  if (work->limits->may_shorten && so_far->timeouts > 0 && pace_ample_s(so_far, test) < limit_s)
    limit_s = pace_ample_s(so_far, test);
  *place = (Slot){{who, &place->test, plan_trial(who, test, &unused), limit_s, NULL},
                  *test,
                  case_index,
                  subject_index};
  return who->start(&place->job);
}

static void record_outcome(const Pool *work, const Slot *place, Outcome *made) {
  const TestCase *test = &work->all->suite->cases[place->case_index];
  Pace *so_far = &work->paces[place->subject_index];
  const bool is_last_try = work->retrying || work->limits->trusts_timeouts;
  so_far->timeouts += made->seen.timed_out;
  if (meets_expectation(test, &made->seen)) {
    made->verdict = VERDICT_PASS;
    pace_note_pass(so_far, test, made->seconds);
  } else if (made->seen.timed_out && place->job.subject->profile &&
             !work->limits->trusts_timeouts && pace_explains_timeout(so_far, test, made->seconds)) {
    // A run this far from ending in time would gain nothing from a second try.
    excuse_slow(made, "it is too slow to finish this in time; --timeout gives it more");
  } else if (is_last_try || !ran_out_of_time(&made->seen)) {
    made->verdict = VERDICT_FAIL;
    explain_failure(&made->reason, test, &made->seen);
  }
  if (made->verdict == VERDICT_PASS || made->verdict == VERDICT_PENDING)
    bytes_free(&made->seen.output);
  *outcome_at(work->all, place->case_index, place->subject_index) = *made;
}

static bool finish_trial(const Pool *work, Slot *place, Process *child, problem *error) {
  Trial *job = &place->job;
  ProcessResult result = process_finish(child);
  Outcome made = {.verdict = VERDICT_PENDING, .seconds = result.seconds};
  const size_t last = job->subject->finish(job, &result, &made.seen);
  made.runs = last + 1;
  made.dialect = job->dialects.items[last];
  free(job->dialects.items);
  process_result_free(&result);
  if (result.end != PROCESS_INTERRUPTED && made.seen.end != ENDED_UNTESTED) {
    record_outcome(work, place, &made);
    return true;
  }
  bytes_free(&made.seen.output);
  if (result.end == PROCESS_INTERRUPTED)
    return FAIL(error, "interrupted");
  return FAIL(error, "cannot test %s: %s", job->subject->name, made.seen.deed);
}

typedef struct {
  const TestCase *test;
  size_t number; // of the trial
} Waiting;

// The short and basic cases say most, so an interrupted run has those.
static int most_telling_first(const void *left, const void *right) {
  const Waiting *a = left, *b = right;
  const int longer = (a->test->program.length + a->test->input.length > LONG_CASE_BYTES) -
                     (b->test->program.length + b->test->input.length > LONG_CASE_BYTES);
  const int order = longer ? longer : compare_basic(a->test, b->test);
  return order ? order : (a->number > b->number) - (a->number < b->number);
}

static size_t line_up(const Scoreboard *all, Waiting **queue) {
  size_t count = 0;
  for (size_t i = 0; i < all->suite->count; i++)
    for (size_t who = 0; who < all->subject_count; who++)
      if (outcome_at(all, i, who)->verdict == VERDICT_PENDING)
        *APPEND(*queue, count) = (Waiting){&all->suite->cases[i], i * all->subject_count + who};
  if (count > 0)
    qsort(*queue, count, sizeof **queue, most_telling_first);
  return count;
}

static bool run_round(const Pool *work, size_t jobs, problem *error) {
  Waiting *queue = NULL;
  const size_t total = line_up(work->all, &queue);
  Slot *slots = allocate(jobs, sizeof *slots);
  Process **children = allocate(jobs, sizeof(Process *));
  ProgressMeter meter = meter_start(work->limits->progress);
  size_t next = 0, running = 0;
  bool ok = !interrupted() || FAIL(error, "interrupted");
  for (;;) {
    for (size_t i = 0; ok && i < jobs; i++) {
      while (!children[i] && next < total) {
        children[i] = start_trial(work, queue[next++].number, &slots[i]);
        running += children[i] != NULL;
      }
    }
    if (running == 0)
      break;
    meter_show(&meter, next - running, total, work->retrying ? "time-outs tried again" : "runs");
    const size_t ended = process_wait_any(children, jobs);
    ok &= finish_trial(work, &slots[ended], children[ended], error);
    children[ended] = NULL;
    running--;
  }
  if (total > 0)
    meter_clear(&meter);
  free(children);
  free(slots);
  free(queue);
  return ok;
}

static void note_passes(const Pool *work) {
  for (size_t i = 0; i < work->all->suite->count; i++) {
    for (size_t who = 0; who < work->all->subject_count; who++) {
      const Outcome *one = outcome_at(work->all, i, who);
      if (one->verdict == VERDICT_PASS && !one->shared)
        pace_note_pass(&work->paces[who], &work->all->suite->cases[i], one->seconds);
    }
  }
}

static void skip_pending(const Scoreboard *all) {
  for (size_t i = 0; i < all->suite->count * all->subject_count; i++) {
    if (all->outcomes[i].verdict == VERDICT_PENDING) {
      all->outcomes[i] = (Outcome){.verdict = VERDICT_SKIP};
      bytes_append_text(&all->outcomes[i].reason, INTERRUPTED_REASON);
    }
  }
}

bool run_trials(Scoreboard *all, const RunLimits *limits, problem *error) {
  assert(all->subject_count > 0);
  Pool work = {all, limits, allocate(all->subject_count, sizeof(Pace)), false};
  for (size_t i = 0; i < all->subject_count; i++)
    work.paces[i].dialect = dialect_of(&all->subjects[i]);
  for (size_t i = 0; i < all->suite->count; i++)
    for (size_t who = 0; who < all->subject_count; who++)
      settle_unrun(all, i, who);
  run_streaks(all, limits);
  note_passes(&work);
  hide_scoreboard(all, true);
  bool ok = run_round(&work, limits->jobs, error);
  work.retrying = true;
  for (size_t i = 0; i < all->subject_count; i++)
    work.paces[i].timeouts = 0;
  ok = ok && run_round(&work, 1, error);
  hide_scoreboard(all, false);
  skip_pending(all);
  for (size_t i = 0; i < all->subject_count; i++)
    free(work.paces[i].passes);
  free(work.paces);
  return ok;
}
