// A job that fails beside others and passes alone may have been disturbed by them, or the subject
// may go wrong at random. Small programs, run both ways, tell which.
#include "run/run.h"

#include <stdlib.h>

// A subject that goes wrong once in 50 runs fails so many of these in under 1 trial of 100.
enum { TRIAL_RUNS = 40, TELLING_SLIPS = 4 };

// Stops counting at `enough`. The runner is a copy, so that the trial leaves no trace.
static size_t count_slips(Runner trial, size_t workers, size_t enough) {
  enum { FIRST_BYTE = '0' };
  TestCase *tests = allocate(TRIAL_RUNS, sizeof *tests);
  Job *jobs = allocate(TRIAL_RUNS, sizeof *jobs);
  for (size_t i = 0; i < TRIAL_RUNS; i++) {
    tests[i] = (TestCase){.checks_output = true, .error = ERROR_NONE};
    bytes_repeat(&tests[i].program, '+', FIRST_BYTE + i);
    bytes_append_text(&tests[i].program, ".-");
    bytes_append_byte(&tests[i].output, (char)(FIRST_BYTE + i));
    jobs[i] = (Job){.test = &tests[i], .work = work_of(&tests[i].program, 0), .cases = 1};
  }
  trial.workers = workers;
  size_t slips = 0;
  for (size_t done = 0; done < TRIAL_RUNS && slips < enough && !trial.stopped;)
    for (const size_t end = done + run_jobs(&trial, jobs + done, TRIAL_RUNS - done); done < end;
         done++)
      slips += jobs[done].has_slipped && jobs[done].passed;
  for (size_t i = 0; i < TRIAL_RUNS; i++) {
    job_free(&jobs[i]);
    case_free(&tests[i]);
  }
  free(jobs);
  free(tests);
  return slips;
}

bool runs_clash(Runner *runner) {
  if (runner->clash == CLASH_UNTRIED)
    runner->clash = count_slips(*runner, runner->workers, TELLING_SLIPS) >= TELLING_SLIPS &&
                            count_slips(*runner, 1, 1) == 0
                        ? CLASH_SEEN
                        : CLASH_NONE;
  if (runner->clash == CLASH_SEEN)
    runner->workers = 1;
  return runner->clash == CLASH_SEEN;
}
