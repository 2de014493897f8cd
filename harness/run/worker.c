#include "run/worker.h"

#include "cases/folder.h"
#include "support/files.h"
#include "support/platform.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/time.h>
#include <unistd.h>

// In shared memory, so that it survives a crash. The last run's output comes through stdout.
typedef struct {
  volatile size_t dialect_index;
  bool complete;
  Observation last;
} Progress;

// SIGALRM ends the process; 0 cancels it.
static void set_alarm(double seconds) {
  struct itimerval timer = {.it_value.tv_sec = (time_t)seconds};
  timer.it_value.tv_usec = (suseconds_t)((seconds - (double)timer.it_value.tv_sec) * 1e6);
  setitimer(ITIMER_REAL, &timer, NULL);
}

// Runs the case in one dialect after another, until it fails.
static void run_dialects(const Trial *job, volatile size_t *dialect_index, Observation *seen) {
  const WorkerCode *code = job->subject->context;
  bool passed = true;
  signal(SIGALRM, SIG_DFL);
  for (size_t i = 0; passed && i < job->dialects.count; i++) {
    bytes_free(&seen->output);
    *seen = (Observation){0};
    *dialect_index = i;
    set_alarm(code->overhead_s > 0 ? 0 : job->timeout_s);
    code->execute(job, &job->dialects.items[i], seen);
    passed = meets_expectation(job->test, seen);
  }
  set_alarm(0);
}

size_t run_worker_in_place(const Trial *job, Observation *seen) {
  size_t dialect_index = 0;
  run_dialects(job, &dialect_index, seen);
  return dialect_index;
}

static int work(void *context) {
  const Trial *job = context;
  Progress *shared = job->state;
  Observation seen = {0};
  run_dialects(job, &shared->dialect_index, &seen);
  shared->complete = write_all(STDOUT_FILENO, seen.output.data, seen.output.length);
  bytes_free(&seen.output);
  shared->last = seen;
  return EXIT_SUCCESS;
}

static Process *start_worker(Trial *job) {
  job->state = shared_allocate(sizeof(Progress));
  const WorkerCode *code = job->subject->context;
  // The worker times each run itself; this limit is for one that fails to.
  const double backstop_s =
      (2 * job->timeout_s + code->overhead_s) * (double)job->dialects.count + 1;
  return process_start(&(ProcessSpec){.function = work,
                                      .context = job,
                                      .timeout_s = backstop_s,
                                      .max_output = 2 * MAX_DATA_BYTES,
                                      .supervises = code->overhead_s > 0});
}

// A worker that only runs another process dies of our trouble, not of the subject's.
static void observe_death(const Trial *job, const ProcessResult *result, Observation *seen) {
  const WorkerCode *code = job->subject->context;
  Bytes deed = {0};
  if (code->overhead_s > 0)
    bytes_append_text(&deed, "our helper process ");
  process_describe(&deed, result);
  if (result->end == PROCESS_NOT_STARTED)
    observe_trouble(seen, start_failure_text(result->code));
  else if (result->end == PROCESS_TIMED_OUT ||
           (result->end == PROCESS_SIGNALED && result->code == SIGALRM))
    observe_timeout(seen, job->timeout_s);
  else if (code->overhead_s > 0)
    observe_trouble(seen, bytes_text(&deed));
  else
    observe_bad_end(seen, bytes_text(&deed), &result->errors, "");
  seen->crashed = result->end == PROCESS_SIGNALED && !seen->timed_out;
  bytes_free(&deed);
}

static size_t finish_worker(Trial *job, const ProcessResult *result, Observation *seen) {
  Progress *shared = job->state;
  const size_t dialect_index = shared->dialect_index;
  if (shared->complete && result->end == PROCESS_EXITED) {
    *seen = shared->last;
    bytes_append(&seen->output, result->output.data, result->output.length);
  } else {
    observe_death(job, result, seen);
  }
  shared_free(shared, sizeof *shared);
  return dialect_index;
}

Subject worker_subject(const char *name, const WorkerCode *code, const DialectChoice *choice) {
  return (Subject){.name = name,
                   .choice = *choice,
                   .context = code,
                   .start = start_worker,
                   .finish = finish_worker};
}
