#include "run/pool.h"

#include "model/prediction.h"
#include "support/alloc.h"
#include "support/interrupt.h"
#include "support/platform.h"

#include <stdio.h>
#include <stdlib.h>

// A time-out counts only when the case has run into it again, with nothing else running. A subject
// whose loops are broken would sit out the whole limit on hundreds of cases, so after the first it
// gets only several times what its slowest passed case took, and more for a case with many steps.
enum { PATIENT_TIMEOUTS = 1, SLOWEST_TIMES = 5 };
#define SHORTEST_LIMIT_S 0.5
#define SLOW_STEP_S 2e-6

enum { MAX_SIZED_TAPE = 2000000 };

typedef struct {
  size_t timeouts;
  double slowest_pass_s;
} pace;

typedef struct {
  trial job;
  test_case test; // a shallow copy, as the child cannot see the suite's array
  outcome *destination;
  pace *subject_pace;
} slot;

typedef struct {
  scoreboard *all;
  const run_limits *limits;
  pace *paces; // one for each subject
  bool retrying;
} pool;

static double limit_for(const run_limits *limits, const pace *so_far, const test_case *test,
                        const bf_dialect *dialect) {
  if (!limits->may_shorten || so_far->timeouts < PATIENT_TIMEOUTS)
    return limits->timeout_s;
  const double ample = SHORTEST_LIMIT_S + SLOWEST_TIMES * so_far->slowest_pass_s +
                       SLOW_STEP_S * (double)case_effort(test, dialect);
  return ample < limits->timeout_s ? ample : limits->timeout_s;
}

// An unfit subject fails once, in the place of the first case.
static void excuse_unfit(const subject *who, bool is_first, outcome *made) {
  made->verdict = is_first ? VERDICT_FAIL : VERDICT_SKIP;
  made->dialect = who->profile->dialect;
  bytes_append_text(&made->reason, "not run: the subject fails even the simplest program");
  if (!is_first)
    return;
  bytes_append_text(&made->reason, ", where ");
  explain_failure(&made->reason, &who->unfit->test, &who->unfit->seen);
  bytes_format(&made->reason, ". %s", bytes_text(&who->unfit->advice));
  made->seen = who->unfit->seen;
  made->seen.output = bytes_copy(&who->unfit->seen.output);
}

dialect_list plan_trial(const subject *who, const test_case *test, bytes *reason) {
  const char *obstacle = who->obstacle ? who->obstacle(who, test) : NULL;
  if (obstacle) {
    bytes_append_text(reason, obstacle);
    return (dialect_list){0};
  }
  dialect_list dialects = who->profile ? plan_for_profile(test, who->profile, reason)
                                       : plan_dialects(&test->needs, &who->choice, reason);
  if (dialects.count && test->sized_part_count && dialects.items[0].tape_size > MAX_SIZED_TAPE) {
    bytes_format(reason, "its program grows with the tape, so it needs at most %d cells",
                 MAX_SIZED_TAPE);
    free(dialects.items);
    return (dialect_list){0};
  }
  return dialects;
}

// Returns null if the case is not to be run on the subject.
static process *start_trial(const pool *work, size_t number, slot *place) {
  const scoreboard *all = work->all;
  const size_t case_index = number / all->subject_count,
               subject_index = number % all->subject_count;
  const subject *who = &all->subjects[subject_index];
  const test_case *test = &all->suite->cases[case_index];
  outcome *destination = outcome_at(all, case_index, subject_index);
  if (destination->verdict != VERDICT_PENDING)
    return NULL;
  if (who->unfit) {
    excuse_unfit(who, case_index == 0, destination);
    return NULL;
  }
  const dialect_list dialects = plan_trial(who, test, &destination->reason);
  if (dialects.count == 0) {
    destination->verdict = VERDICT_SKIP;
    return NULL;
  }
  pace *so_far = &work->paces[subject_index];
  *place = (slot){
      {who, &place->test, dialects, limit_for(work->limits, so_far, test, dialects.items), NULL},
      *test,
      destination,
      so_far};
  return who->start(&place->job);
}

static void record_outcome(const pool *work, slot *place, outcome *made) {
  const test_case *test = place->job.test;
  pace *so_far = place->subject_pace;
  const bool passed = meets_expectation(test, &made->seen);
  so_far->timeouts += made->seen.timed_out;
  if (passed && test->error != ERROR_TIMEOUT && made->seconds > so_far->slowest_pass_s)
    so_far->slowest_pass_s = made->seconds;
  const bool counts =
      work->retrying || work->limits->trusts_timeouts || !ran_out_of_time(&made->seen);
  if (counts && !passed)
    explain_failure(&made->reason, test, &made->seen);
  else
    bytes_free(&made->seen.output);
  made->verdict = passed ? VERDICT_PASS : VERDICT_FAIL;
  if (counts)
    *place->destination = *made;
}

static bool finish_trial(const pool *work, slot *place, process *child, problem *error) {
  trial *job = &place->job;
  process_result result = process_finish(child);
  outcome made = {.seconds = result.seconds};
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

// Otherwise each trial's fork would cost more, the more cases there are.
static void hide_arrays(const scoreboard *all, bool hidden) {
  const size_t count = all->suite->count;
  hide_from_children(all->suite->cases, (count + all->suite->set_aside) * sizeof(test_case),
                     hidden);
  hide_from_children(all->outcomes, count * all->subject_count * sizeof(outcome), hidden);
}

static size_t trial_count(const scoreboard *all) {
  return all->suite->count * all->subject_count;
}

// Runs the trials that are pending.
static bool run_round(const pool *work, size_t jobs, problem *error) {
  const size_t total = trial_count(work->all);
  slot *slots = allocate(jobs, sizeof *slots);
  process **children = allocate(jobs, sizeof(process *));
  size_t next = 0, running = 0;
  bool ok = !interrupted() || FAIL(error, "interrupted");
  for (;;) {
    for (size_t i = 0; ok && i < jobs; i++) {
      while (!children[i] && next < total) {
        children[i] = start_trial(work, next++, &slots[i]);
        running += children[i] != NULL;
      }
    }
    if (running == 0)
      break;
    if (work->limits->shows_progress)
      fprintf(stderr, "\r%s%zu of %zu", work->retrying ? "trying a time-out again: " : "",
              next - running, total);
    const size_t ended = process_wait_any(children, jobs);
    ok &= finish_trial(work, &slots[ended], children[ended], error);
    children[ended] = NULL;
    running--;
  }
  free(children);
  free(slots);
  return ok;
}

bool run_trials(scoreboard *all, const run_limits *limits, problem *error) {
  pool work = {all, limits, allocate(all->subject_count, sizeof(pace)), false};
  for (size_t i = 0; i < trial_count(all); i++)
    all->outcomes[i].verdict = VERDICT_PENDING;
  hide_arrays(all, true);
  bool ok = run_round(&work, limits->jobs, error);
  work.retrying = true;
  for (size_t i = 0; i < all->subject_count; i++)
    work.paces[i].timeouts = 0;
  ok = ok && run_round(&work, 1, error);
  hide_arrays(all, false);
  if (limits->shows_progress)
    fputs("\r\033[K", stderr);
  for (size_t i = 0; i < trial_count(all); i++) {
    if (all->outcomes[i].verdict == VERDICT_PENDING) {
      all->outcomes[i].verdict = VERDICT_SKIP;
      bytes_append_text(&all->outcomes[i].reason, "the run was interrupted");
    }
  }
  free(work.paces);
  return ok;
}
