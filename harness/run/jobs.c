// The job loop. Workers are forks, which see the jobs in the memory that they inherit: we tell one
// which job to run, and it sends back the execution. An engine that crashes or
// hangs takes its worker with it, and so costs only that job. A command is a process of its own
// already, so with only one worker to be had, this process does the work.
#include "run/run.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>
#include <unistd.h>

// For a subject that has gone wrong at random, and so may well do that twice in a row.
enum { MOST_TRIES = 4 };

// The array of these is shared with the forks, so that we know in which run one has died.
typedef struct {
  const Runner *runner;
  pid_t pid; // 0: it is not running
  int streams[STREAM_COUNT];
  Job *job; // null: it is idle
  TimeLimits limits;
  size_t runs;
  bf_dialect dialect;
  double started_s;
} Worker;

// ---- In a worker

static struct itimerval timer_of(double seconds) {
  struct itimerval timer = {.it_value.tv_sec = (time_t)seconds};
  timer.it_value.tv_usec = (suseconds_t)((seconds - (double)timer.it_value.tv_sec) * 1e6);
  return timer;
}

// An engine is stopped by SIGPROF once it has computed for so long, or by SIGALRM if it has not had
// the processor for half the time. 0 cancels both.
static void set_alarm(double seconds) {
  const struct itimerval computing = timer_of(seconds), waiting = timer_of(2 * seconds);
  setitimer(ITIMER_PROF, &computing, NULL);
  setitimer(ITIMER_REAL, &waiting, NULL);
}

// Runs the test in one dialect after another, until it fails.
static void perform_on_engine(Worker *self, Execution *made) {
  const Subject *subject = self->runner->subject;
  const TestCase *test = self->job->test;
  Bytes unused = {0};
  const DialectList dialects = list_dialects(&subject->dialect, &test->needs, &unused);
  signal(SIGALRM, SIG_DFL);
  for (bool passed = true; passed && self->runs < dialects.count;) {
    process_result_free(&made->result);
    *made = (Execution){0};
    self->dialect = dialects.items[self->runs++];
    set_alarm(self->limits.run_s);
    subject->execute(subject, test, &self->dialect, self->limits, made);
    passed = engine_passed(test, made);
  }
  set_alarm(0);
  free(dialects.items);
}

static void perform(Worker *self, Execution *made) {
  const Subject *subject = self->runner->subject;
  if (subject->kind == SUBJECT_ENGINE) {
    perform_on_engine(self, made);
    return;
  }
  self->runs = 1;
  subject->execute(subject, self->job->test, &self->dialect, self->limits, made);
}

static bool read_all(int descriptor, void *into, size_t length) {
  for (size_t done = 0; done < length;) {
    const ssize_t count = read(descriptor, (char *)into + done, length - done);
    if (count == 0 || (count < 0 && (errno != EINTR || interrupted())))
      return false;
    done += count > 0 ? (size_t)count : 0;
  }
  return true;
}

// A byte on stdin says that there is a job.
static int work(void *context) {
  bool ok = true;
  for (char order; ok && !interrupted() && read_all(STDIN_FILENO, &order, 1);) {
    Execution made = {0};
    perform(context, &made);
    const ProcessResult *result = &made.result;
    ok = write_all(STDOUT_FILENO, &made, sizeof made) &&
         write_all(STDOUT_FILENO, result->output.data, result->output.length) &&
         write_all(STDOUT_FILENO, result->errors.data, result->errors.length);
    process_result_free(&made.result);
  }
  return EXIT_SUCCESS;
}

// ---- In the loop

static void stop(Runner *runner, const char *trouble) {
  if (runner->stopped)
    return;
  runner->stopped = true;
  if (interrupted())
    problem_set(runner->error, "interrupted");
  else
    problem_set(runner->error, "cannot test %s: %s", runner->subject->name, trouble);
}

// Takes in the execution that the worker's job now has.
static void finish(Runner *runner, Worker *worker) {
  Job *job = worker->job;
  worker->job = NULL;
  if (*job->execution.trouble.text || job->execution.result.end == PROCESS_INTERRUPTED) {
    stop(runner, job->execution.trouble.text);
    return;
  }
  job->state = JOB_RAN;
  job->tries++;
  job->runs = worker->runs;
  job->dialect = worker->dialect;
  job->seconds = runner->pace.now() - worker->started_s;
  job->seen = observe(runner->subject, job->test, &job->execution);
  job->passed = meets_expectation(job->test, &job->seen);
  // Only a right answer shows that the work was done.
  if (job->passed && job->test->checks_output && job->test->error == ERROR_NONE)
    pace_note_run(&runner->pace, job);
}

static bool hire(Runner *runner, Worker *worker) {
  const ProcessSpec spec = {
      .function = work, .context = worker, .supervises = runner->subject->kind == SUBJECT_COMMAND};
  pid_t pid;
  const int failure = spawn(&spec, &pid, worker->streams);
  if (failure) {
    stop(runner, start_failure_text(failure));
    return false;
  }
  worker->pid = pid;
  fcntl(worker->streams[STDOUT_FILENO], F_SETFL, 0); // an answer that has begun is read whole
  return true;
}

static void forget_try(Job *job) {
  process_result_free(&job->execution.result);
  bytes_free(&job->seen.output);
  job->execution = (Execution){0};
}

static void start(Runner *runner, Worker *worker, Job *job, bool in_place) {
  forget_try(job);
  job->state = JOB_RUNNING;
  job->was_beside_others = !in_place && job->tries == 0;
  worker->runner = runner;
  worker->job = job;
  worker->runs = 0;
  worker->dialect = runner->subject->dialect.values;
  worker->limits = job->limits = limits_for(&runner->pace, job);
  worker->started_s = runner->pace.now();
  if (in_place) {
    perform(worker, &job->execution);
    finish(runner, worker);
  } else if (worker->pid || hire(runner, worker)) {
    write_all(worker->streams[STDIN_FILENO], "", 1);
  }
}

// Returns its wait status, and appends what it wrote to stderr.
static int dismiss(Worker *worker, Bytes *errors) {
  close_stream(&worker->streams[STDIN_FILENO]);
  close_stream(&worker->streams[STDOUT_FILENO]);
  if (worker->job)
    ask_to_end(worker->pid); // it may have processes and files to remove
  const int status = kill_and_reap(worker->pid);
  char chunk[4096];
  for (ssize_t count;
       errors && (count = read(worker->streams[STDERR_FILENO], chunk, sizeof chunk)) > 0;)
    bytes_append(errors, chunk, (size_t)count);
  close_stream(&worker->streams[STDERR_FILENO]);
  worker->pid = 0;
  return status;
}

// An engine runs inside its worker, so that death is its failure. A command has a process of its
// own, so there it is our trouble.
static void record_death(Worker *worker, Execution *made) {
  *made = (Execution){.ending = ENDED_BADLY};
  record_wait_status(dismiss(worker, &made->result.errors), &made->result);
  const int number = made->result.end == PROCESS_SIGNALED ? made->result.code : 0;
  if (number == SIGALRM || number == SIGPROF)
    made->result.end = PROCESS_TIMED_OUT;
  made->result.processor_s = number == SIGPROF ? worker->limits.run_s : 0;
  if (worker->runner->subject->kind == SUBJECT_COMMAND)
    problem_set(&made->trouble, "our helper process has died");
}

static bool receive_bytes(int descriptor, size_t length, Bytes *into) {
  bytes_repeat(into, '\0', length);
  return read_all(descriptor, into->data, length);
}

static void receive(Runner *runner, Worker *worker) {
  const int from = worker->streams[STDOUT_FILENO];
  Execution *made = &worker->job->execution;
  Bytes output = {0}, errors = {0};
  const bool is_whole = read_all(from, made, sizeof *made) &&
                        receive_bytes(from, made->result.output.length, &output) &&
                        receive_bytes(from, made->result.errors.length, &errors);
  made->result.output = output;
  made->result.errors = errors;
  if (!is_whole) {
    process_result_free(&made->result);
    record_death(worker, made);
  }
  finish(runner, worker);
}

// Sleeps until a worker answers, or a signal comes.
static void await_answers(Runner *runner, Worker *workers, size_t count) {
  struct pollfd *watched = allocate(count + 1, sizeof *watched);
  for (size_t i = 0; i < count; i++)
    watched[i] = (struct pollfd){.fd = workers[i].job ? workers[i].streams[STDOUT_FILENO] : -1,
                                 .events = POLLIN};
  watched[count] = (struct pollfd){.fd = wakeup_descriptor(), .events = POLLIN};
  poll(watched, (nfds_t)count + 1, -1);
  clear_wakeups();
  for (size_t i = 0; i < count && !interrupted(); i++)
    if (workers[i].job && watched[i].revents)
      receive(runner, &workers[i]);
  free(watched);
}

// A step of a search is expected to fail, and a probe of the interface has no right answer.
static unsigned tries_to_fail(const Runner *runner, const Job *job) {
  if (runner->subject->kind == SUBJECT_ENGINE ||
      (!job->test->checks_output && job->test->error == ERROR_NONE))
    return 1;
  if (runner->is_unrepeatable)
    return MOST_TRIES;
  return job->patience <= PATIENCE_CASE || job->cases > 1 ? 2 : 1;
}

// Settles a job that has run, or has it wait for another try.
static void review(Runner *runner, Job *job) {
  Pace *pace = &runner->pace;
  const bool is_late = ran_out_of_time(&job->seen);
  const bool stands =
      is_late ? timeout_stands(pace, job) : job->passed || job->tries >= tries_to_fail(runner, job);
  job->state = stands ? JOB_SETTLED : JOB_WAITING;
  if (!stands && !is_late) {
    bytes_free(&job->slip.output);
    job->slip = copy_observation(&job->seen);
    job->has_slipped = true;
    job->slipped_beside_others = job->was_beside_others;
  }
  // Any other limit depends on the machine, and would make two reports differ.
  const bool is_given = pace->is_timeout_given && job->limits.run_s == pace->timeout_s;
  if (job->execution.result.end == PROCESS_TIMED_OUT && is_given && !job->execution.in_build)
    snprintf(job->seen.deed, sizeof job->seen.deed,
             "ran past the time limit of %.3g s (see --timeout)", pace->timeout_s);
}

// The job to start next, or null. Another try waits until nothing runs, and holds back all others.
static Job *next_job(Job *jobs, size_t count, size_t running) {
  if (count > 0 && jobs->tries > 0)
    return running == 0 ? jobs : NULL;
  for (Job *job = jobs; job < jobs + count; job++)
    if (job->state == JOB_WAITING)
      return job;
  return NULL;
}

static size_t settle_jobs(Runner *runner, Job *jobs, size_t count, bool stops_at_failure) {
  const size_t width = count < runner->workers ? count : runner->workers;
  const bool in_place = width == 1 && runner->subject->kind == SUBJECT_COMMAND;
  Worker *workers = shared_allocate(width * sizeof *workers);
  size_t settled = 0, wanted = count;
  while (!runner->stopped) {
    while (settled < wanted && jobs[settled].state == JOB_RAN) {
      review(runner, &jobs[settled]);
      if (jobs[settled].state == JOB_SETTLED && !jobs[settled++].passed && stops_at_failure)
        wanted = settled;
    }
    size_t running = 0, idle = width;
    for (size_t i = 0; i < width; i++) {
      running += workers[i].job != NULL;
      idle = workers[i].job ? idle : i;
    }
    if (settled == wanted && running == 0)
      break;
    Job *next = next_job(jobs + settled, wanted - settled, running);
    if (interrupted())
      stop(runner, "");
    else if (next && idle < width)
      start(runner, &workers[idle], next, in_place);
    else
      await_answers(runner, workers, width);
  }
  for (size_t i = 0; i < width; i++)
    if (workers[i].pid)
      dismiss(&workers[i], NULL);
  shared_free(workers, width * sizeof *workers);
  return settled;
}

size_t run_jobs(Runner *runner, Job *jobs, size_t count) {
  return settle_jobs(runner, jobs, count, true);
}

void run_all_jobs(Runner *runner, Job *jobs, size_t count) {
  const size_t settled = count > 0 ? settle_jobs(runner, jobs, count, false) : 0;
  for (size_t i = 0; i < count; i++) {
    if (i >= settled)
      forget_try(&jobs[i]);
    bytes_free(&jobs[i].slip.output);
    jobs[i].has_slipped = false;
  }
}

Job run_job(Runner *runner, const TestCase *test, uint64_t steps, Patience patience) {
  Job job = {
      .test = test, .work = work_of(&test->program, steps), .patience = patience, .cases = 1};
  run_all_jobs(runner, &job, 1);
  return job;
}

uint64_t count_long_run(const TestCase *test, const bf_dialect *dialect) {
  enum { MOST_POLLS = 1 << 19, STEPS_PER_TURN = 16 }; // some seconds; and as in large programs
  Execution made = {0};
  const uint64_t polls = execute_within(bf_engine_named("rle"), test, dialect, MOST_POLLS, &made);
  process_result_free(&made.result);
  return made.ending == ENDED_NEVER ? 0 : (polls + 1) * BF_POLL_INTERVAL * STEPS_PER_TURN;
}

void look_longer(Runner *runner, Job *job) {
  Job again = {
      .test = job->test, .work = job->work, .patience = PATIENCE_FULL, .cases = job->cases};
  if (job->work.has_more_steps && runner->subject->kind == SUBJECT_COMMAND)
    again.work.steps = count_long_run(job->test, &job->dialect);
  if (limits_for(&runner->pace, &again).run_s < 2 * job->limits.run_s)
    return; // that would be hardly any longer
  job_free(job);
  *job = again;
  run_all_jobs(runner, job, 1);
}

void job_free(Job *job) {
  forget_try(job);
  bytes_free(&job->slip.output);
}

Runner default_runner(const Subject *subject, problem *error) {
  return (Runner){.subject = subject,
                  .workers = processor_count(),
                  .pace = {.now = monotonic_seconds, .timeout_s = DEFAULT_CASE_TIMEOUT_S},
                  .error = error};
}
