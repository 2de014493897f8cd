// A fork of our own costs more than most cases do on a subject that starts quickly. So its trials
// first run many to a fork, and only those that are slow or that end the fork get one each.
#include "run/pool.h"

#include "cases/folder.h"
#include "support/alloc.h"
#include "support/files.h"
#include "support/interrupt.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST_STREAK = 64, FEWEST_TRIALS = 4, STREAK_LIMIT_S = 120 };

// A run that takes longer is left to a fork of its own, where slowness is told from a hang.
#define LONGEST_RUN_S 0.6

// Every `stride`th trial from `first`, so that the slow cases of a topic are spread.
typedef struct {
  const Scoreboard *all;
  const size_t *numbers; // of the trials: indexes of outcomes
  size_t first, stride, count;
  double timeout_s;
  bool settles_timeouts;
} Streak;

// What a streak writes for each trial, before the output of a failure.
typedef struct {
  size_t number;
  Outcome made;
} Record;

static Record run_trial(const Streak *work, size_t number) {
  const Subject *who = &work->all->subjects[number % work->all->subject_count];
  const TestCase *test = &work->all->suite->cases[number / work->all->subject_count];
  Bytes unused = {0};
  const Trial job = {who, test, plan_trial(who, test, &unused), work->timeout_s, NULL};
  Record done = {.number = number};
  const double started_s = monotonic_seconds();
  const size_t last = who->run_in_place(&job, &done.made.seen);
  done.made.seconds = monotonic_seconds() - started_s;
  done.made.runs = last + 1;
  done.made.dialect = job.dialects.items[last];
  done.made.verdict = meets_expectation(test, &done.made.seen) ? VERDICT_PASS : VERDICT_FAIL;
  if (done.made.verdict == VERDICT_PASS)
    bytes_free(&done.made.seen.output);
  free(job.dialects.items);
  return done;
}

static int run_streak(void *context) {
  const Streak *work = context;
  bool ok = true;
  for (size_t at = work->first; ok && at < work->count; at += work->stride) {
    Record done = run_trial(work, work->numbers[at]);
    const Observation *seen = &done.made.seen;
    ok = seen->end != ENDED_UNTESTED && (work->settles_timeouts || !ran_out_of_time(seen)) &&
         write_all(STDOUT_FILENO, &done, sizeof done) &&
         write_all(STDOUT_FILENO, seen->output.data, seen->output.length);
    bytes_free(&done.made.seen.output);
  }
  return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}

// The last record may have been cut short.
static void take_records(Scoreboard *all, const Bytes *written) {
  Record next;
  for (size_t at = 0; at + sizeof next <= written->length;) {
    memcpy(&next, written->data + at, sizeof next);
    const size_t length = next.made.seen.output.length;
    at += sizeof next + length;
    if (at > written->length)
      break;
    Outcome *made = &all->outcomes[next.number];
    *made = next.made;
    made->seen.output = (Bytes){0};
    if (made->verdict == VERDICT_PASS)
      continue;
    bytes_append(&made->seen.output, written->data + at - length, length);
    explain_failure(&made->reason, &all->suite->cases[next.number / all->subject_count],
                    &made->seen);
  }
}

// After a streak that was cut short no more are begun, since others would be too.
static void run_all(Scoreboard *all, Streak work, const RunLimits *limits) {
  const ProcessSpec spec = {.function = run_streak,
                            .context = &work,
                            .timeout_s = STREAK_LIMIT_S,
                            .max_output = 2 * MAX_DATA_BYTES,
                            .supervises = true};
  Process **children = allocate(limits->jobs, sizeof(Process *));
  ProgressMeter meter = meter_start(limits->progress);
  size_t running = 0;
  for (bool goes_on = !interrupted();;) {
    for (size_t i = 0; goes_on && i < limits->jobs && work.first < work.stride; i++) {
      if (children[i])
        continue;
      children[i] = process_start(&spec);
      work.first++;
      running++;
    }
    if (running == 0)
      break;
    meter_show(&meter, (work.first - running) * work.count / work.stride, work.count, "runs");
    const size_t ended = process_wait_any(children, limits->jobs);
    ProcessResult result = process_finish(children[ended]);
    take_records(all, &result.output);
    goes_on &= result.end == PROCESS_EXITED && result.code == EXIT_SUCCESS;
    process_result_free(&result);
    children[ended] = NULL;
    running--;
  }
  meter_clear(&meter);
  free(children);
}

void run_streaks(Scoreboard *all, const RunLimits *limits) {
  size_t *numbers = NULL, count = 0;
  for (size_t i = 0; i < all->suite->count * all->subject_count; i++)
    if (all->subjects[i % all->subject_count].run_in_place &&
        all->outcomes[i].verdict == VERDICT_PENDING &&
        all->suite->cases[i / all->subject_count].prompt.length == 0) // a prompt may take longer
      *APPEND(numbers, count) = i;
  // A whole number of rounds keeps every job busy to the end.
  const size_t streaks = (count / (LONGEST_STREAK * limits->jobs) + 1) * limits->jobs;
  const bool is_whole_limit = limits->timeout_s <= LONGEST_RUN_S;
  if (count >= FEWEST_TRIALS)
    run_all(all,
            (Streak){all, numbers, 0, streaks < count ? streaks : count, count,
                     is_whole_limit ? limits->timeout_s : LONGEST_RUN_S,
                     is_whole_limit && limits->trusts_timeouts},
            limits);
  free(numbers);
}
