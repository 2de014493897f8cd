#include "diagnose/diagnose.h"
#include "report/report.h"
#include "run/pool.h"
#include "run/worker.h"
#include "tests/fixture.h"

#include <criterion/criterion.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

// Prints "ok", but for 32-bit cells first does what the program's text says.
static void misbehave(const Trial *job, const bf_dialect *dialect, Observation *seen) {
  const char *deed = dialect->cell_bits == 32 ? bytes_text(&job->test->program) : "";
  if (strcmp(deed, "crash") == 0) {
    signal(SIGSEGV, SIG_DFL); // not a sanitizer's handler
    raise(SIGSEGV);
  }
  if (strcmp(deed, "exit") == 0)
    _exit(0);
  while (strcmp(deed, "hang") == 0)
    pause();
  bytes_append_text(&seen->output, strcmp(deed, "lie") == 0 ? "no" : "ok");
}

static void expect_failure(const Scoreboard *all, size_t case_index, const char *words) {
  const Outcome *failure = outcome_at(all, case_index, 0);
  const char *reason = bytes_text(&failure->reason);
  cr_expect(failure->verdict == VERDICT_FAIL && strstr(reason, words), "reason: %s", reason);
  cr_expect_eq(failure->dialect.cell_bits, 32);
}

static void check_misbehaviour(bool in_streaks) {
  Suite cases = suite_from("cases:\n"
                           "- {name: a, program: crash, expect: &ok {output: ok}}\n"
                           "- {name: b, program: hang, expect: *ok}\n"
                           "- {name: c, program: exit, expect: *ok}\n"
                           "- {name: d, program: lie, expect: *ok}\n"
                           "- {name: e, program: behave, expect: *ok}\n");
  const DialectChoice choice = default_dialect_choice();
  const WorkerCode code = {.execute = misbehave};
  Subject flawed = worker_subject("flawed", &code, &choice);
  flawed.run_in_place = in_streaks ? run_worker_in_place : NULL;
  Scoreboard all = scoreboard_create(&cases, &flawed, 1);
  problem error;
  cr_assert(run_trials(&all, &(RunLimits){.jobs = 2, .timeout_s = 0.5}, &error));
  expect_failure(&all, 0, "was killed by signal");
  expect_failure(&all, 1, "time limit of 0.5 s");
  expect_failure(&all, 2, "exited with status 0");
  expect_failure(&all, 3, "differs at offset 0");
  cr_expect_eq(outcome_at(&all, 4, 0)->runs, 60);

  Diagnosis found = {0};
  cr_assert(diagnose(&all, 0, 0.5, FAULT_COUNT, &found, &error));
  cr_expect_eq(found.count, 4);
  Bytes text = {0};
  write_human_report(&text, &(Report){.results = &all,
                                      .diagnoses = &found,
                                      .colours = make_palette(false),
                                      .command = "bfcheck"});
  cr_expect(has_suffix(text.data, "\n1 passed, 4 failed, 0 skipped\n"), "%s", text.data);
  bytes_free(&text);
  diagnosis_free(&found);
  scoreboard_free(&all);
  suite_free(&cases);
}

Test(pool, a_crash_or_a_hang_fails_one_case_and_the_run_goes_on) {
  check_misbehaviour(false);
}

Test(pool, nor_does_it_cost_the_other_cases_of_a_streak) {
  check_misbehaviour(true);
}
