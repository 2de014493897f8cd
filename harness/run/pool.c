#include "run/pool.h"

#include "support/alloc.h"
#include "support/platform.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// A subject whose loops are broken would sit out the whole limit on hundreds of cases. After a few
// it gets only several times what its slowest passed case took.
enum { PATIENT_TIMEOUTS = 4, SLOWEST_TIMES = 5, SHORTEST_LIMIT_S = 1 };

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
} pool;

static double limit_for(const run_limits *limits, const pace *so_far) {
  const double ample = SHORTEST_LIMIT_S + SLOWEST_TIMES * so_far->slowest_pass_s;
  const bool shorten = limits->may_shorten && so_far->timeouts >= PATIENT_TIMEOUTS;
  return shorten && ample < limits->timeout_s ? ample : limits->timeout_s;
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
  made->seen.output = (bytes){0};
  bytes_append(&made->seen.output, who->unfit->seen.output.data, who->unfit->seen.output.length);
}

static dialect_list plan_trial(const subject *who, const test_case *test, bytes *reason) {
  const char *obstacle = who->obstacle ? who->obstacle(who, test) : NULL;
  if (obstacle) {
    bytes_append_text(reason, obstacle);
    return (dialect_list){0};
  }
  dialect_list dialects = who->profile ? plan_for_profile(&test->needs, who->profile, reason)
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
  *place = (slot){{who, &place->test, dialects, limit_for(work->limits, so_far), NULL},
                  *test,
                  destination,
                  so_far};
  return who->start(&place->job);
}

static void record_outcome(slot *place, const process_result *result) {
  trial *job = &place->job;
  outcome *made = place->destination;
  const size_t last = job->subject->finish(job, result, &made->seen);
  made->runs = last + 1;
  made->seconds = result->seconds;
  made->dialect = job->dialects.items[last];
  free(job->dialects.items);

  made->verdict = meets_expectation(job->test, &made->seen) ? VERDICT_PASS : VERDICT_FAIL;
  if (made->verdict == VERDICT_FAIL) {
    explain_failure(&made->reason, job->test, &made->seen);
    place->subject_pace->timeouts += made->seen.timed_out;
    return;
  }
  bytes_free(&made->seen.output);
  if (job->test->error != ERROR_TIMEOUT && made->seconds > place->subject_pace->slowest_pass_s)
    place->subject_pace->slowest_pass_s = made->seconds;
}

static bool finish_trial(slot *place, process *child, problem *error) {
  process_result result = process_finish(child);
  record_outcome(place, &result);
  process_result_free(&result);
  if (result.end == PROCESS_NOT_STARTED)
    return FAIL(error, "cannot start %s: %s", place->job.subject->name, strerror(result.code));
  return result.end != PROCESS_INTERRUPTED || FAIL(error, "interrupted");
}

// Otherwise each trial's fork would cost more, the more cases there are.
static void hide_arrays(const scoreboard *all, bool hidden) {
  const size_t count = all->suite->count;
  hide_from_children(all->suite->cases, count * sizeof(test_case), hidden);
  hide_from_children(all->outcomes, count * all->subject_count * sizeof(outcome), hidden);
}

bool run_trials(scoreboard *all, const run_limits *limits, problem *error) {
  const size_t total = all->suite->count * all->subject_count;
  const pool work = {all, limits, allocate(all->subject_count, sizeof(pace))};
  slot *slots = allocate(limits->jobs, sizeof *slots);
  process **children = allocate(limits->jobs, sizeof(process *));
  size_t next = 0, running = 0;
  bool ok = true;
  hide_arrays(all, true);
  for (;;) {
    for (size_t i = 0; ok && i < limits->jobs; i++) {
      while (!children[i] && next < total) {
        children[i] = start_trial(&work, next++, &slots[i]);
        running += children[i] != NULL;
      }
    }
    if (running == 0)
      break;
    if (limits->shows_progress)
      fprintf(stderr, "\r%zu of %zu", next - running, total);
    const size_t ended = process_wait_any(children, limits->jobs);
    ok &= finish_trial(&slots[ended], children[ended], error);
    children[ended] = NULL;
    running--;
  }
  hide_arrays(all, false);
  if (limits->shows_progress)
    fputs("\r\033[K", stderr);
  free(children);
  free(slots);
  free(work.paces);
  return ok;
}
