#include "run/pool.h"

#include "support/alloc.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  trial job;
  outcome *destination;
} slot;

// Returns null if the case does not apply to the subject.
static process *start_trial(const results *all, size_t number, double timeout_s, slot *place) {
  const size_t case_index = number / all->subject_count,
               subject_index = number % all->subject_count;
  const subject *who = &all->subjects[subject_index];
  const test_case *test = &all->suite->cases[case_index];
  outcome *destination = outcome_at(all, case_index, subject_index);
  const dialect_list dialects = plan_dialects(&test->needs, &who->choice, &destination->reason);
  if (dialects.count == 0) {
    destination->verdict = VERDICT_SKIP;
    return NULL;
  }
  *place = (slot){{who, test, dialects, timeout_s, NULL}, destination};
  return who->start(&place->job);
}

static void record_outcome(slot *place, const process_result *result) {
  trial *job = &place->job;
  outcome *made = place->destination;
  const size_t last = job->subject->finish(job, result, &made->seen);
  made->runs = last + 1;
  made->seconds = result->seconds;
  made->dialect = job->dialects.items[last];
  made->verdict = meets_expectation(job->test, &made->seen) ? VERDICT_PASS : VERDICT_FAIL;
  if (made->verdict == VERDICT_FAIL)
    explain_failure(&made->reason, job->test, &made->seen);
  else
    bytes_free(&made->seen.output);
  free(job->dialects.items);
}

static bool finish_trial(slot *place, process *child, problem *error) {
  process_result result = process_finish(child);
  record_outcome(place, &result);
  process_result_free(&result);
  if (result.end == PROCESS_NOT_STARTED)
    return FAIL(error, "cannot start %s: %s", place->job.subject->name, strerror(result.code));
  return result.end != PROCESS_INTERRUPTED || FAIL(error, "interrupted");
}

bool run_trials(results *all, const run_limits *limits, problem *error) {
  const size_t total = all->suite->count * all->subject_count;
  slot *slots = allocate(limits->jobs, sizeof *slots);
  process **children = allocate(limits->jobs, sizeof(process *));
  size_t next = 0, running = 0;
  bool ok = true;
  for (;;) {
    for (size_t i = 0; ok && i < limits->jobs; i++) {
      while (!children[i] && next < total) {
        children[i] = start_trial(all, next++, limits->timeout_s, &slots[i]);
        running += children[i] != NULL;
      }
    }
    if (running == 0)
      break;
    const size_t ended = process_wait_any(children, limits->jobs);
    ok &= finish_trial(&slots[ended], children[ended], error);
    children[ended] = NULL;
    running--;
  }
  free(children);
  free(slots);
  return ok;
}
