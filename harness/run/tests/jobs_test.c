#include "run/run.h"
#include "tests/fixture.h"

#include <criterion/criterion.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

// Prints "ok", but for 32-bit cells first does what the program's text says.
static void misbehave(const Subject *subject, const TestCase *test, const bf_dialect *values,
                      TimeLimits limits, Execution *made) {
  (void)subject, (void)limits;
  const char *deed = values->cell_bits == 32 ? bytes_text(&test->program) : "";
  if (strcmp(deed, "crash") == 0) {
    signal(SIGSEGV, SIG_DFL); // not a sanitizer's handler
    raise(SIGSEGV);
  }
  if (strcmp(deed, "exit") == 0)
    _exit(0);
  for (volatile bool spins = strcmp(deed, "hang") == 0; spins;)
    spins = true;
  bytes_append_text(&made->result.output, strcmp(deed, "lie") == 0 ? "no" : "ok");
}

static void expect_failure(const Result *failure, const char *words) {
  const char *reason = bytes_text(&failure->reason);
  cr_expect(failure->verdict == VERDICT_FAIL && strstr(reason, words), "reason: %s", reason);
  cr_expect_eq(failure->dialect.cell_bits, 32);
}

Test(jobs, a_crash_or_a_hang_of_an_engine_fails_one_case_and_the_run_goes_on) {
  Suite cases = suite_from("cases:\n"
                           "- {name: a, program: crash, expect: &ok {output: ok}}\n"
                           "- {name: b, program: hang, expect: *ok}\n"
                           "- {name: c, program: exit, expect: *ok}\n"
                           "- {name: d, program: lie, expect: *ok}\n"
                           "- {name: e, program: behave, expect: *ok}\n");
  const Dialect any = default_dialect();
  Subject flawed = engine_subject("flawed", &any);
  flawed.execute = misbehave;
  for (size_t workers = 1; workers <= 3; workers += 2) {
    problem error;
    Runner runner = default_runner(&flawed, &error);
    runner.workers = workers;
    runner.pace.timeout_s = 0.2;
    runner.pace.is_timeout_given = true;
    Results results = list_results(&flawed, &cases);
    run_cases(&runner, &results, STAGE_WRITTEN, &(CasePlan){0});
    expect_failure(&results.items[0], "was killed by signal");
    expect_failure(&results.items[1], "time limit of 0.2 s");
    expect_failure(&results.items[2], "exited with status 0");
    expect_failure(&results.items[3], "differs at offset 0");
    cr_expect(results.items[4].verdict == VERDICT_PASS && results.items[4].runs == 60);
    free_results(&results);
  }
  suite_free(&cases);
}
