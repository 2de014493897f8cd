// Time limits, on a simulated clock.
#include "tests/fixture.h"
#include "tests/simulation.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

#define CASES "cases:\n"
// A right case with a word in it, that takes about twice so many steps.
#define CASE(word, pairs)                                                   \
  "- {name: " #word ", program: [{repeat: " #pairs ", text: '+-'}, '" #word \
  "+.'], expect: {output_hex: '01'}}\n"

typedef struct {
  char verdicts[8]; // a letter for each case: Pass or Fail
  double seconds;
} Trial;

// `timeout_s` is that of --timeout, or 0.
static Trial try_cases(Simulation *simulation, const char *yaml, double timeout_s) {
  Suite cases = suite_from(yaml);
  problem error;
  Runner runner = simulated_runner(&simulation->subject, &error);
  if (timeout_s > 0) {
    runner.pace.timeout_s = timeout_s;
    runner.pace.is_timeout_given = true;
  }
  Results results = list_results(&simulation->subject, &cases);
  Trial made = {.seconds = -simulated_seconds()};
  run_cases(&runner, &results, STAGE_WRITTEN, &(CasePlan){0});
  made.seconds += simulated_seconds();
  for (size_t i = 0; i < results.count; i++)
    made.verdicts[i] = results.items[i].verdict == VERDICT_PASS ? 'P' : 'F';
  free_results(&results);
  suite_free(&cases);
  return made;
}

static Simulation delayed(const char *word, double delay_s, size_t times) {
  Simulation made = plain_simulation();
  made.slow_text = word;
  made.delay_s = delay_s;
  made.delays = times;
  return made;
}

Test(pace, a_subject_that_may_yet_pass_gets_a_longer_look) {
  Simulation slow = delayed("odd", 0.4, SIZE_MAX);
  cr_expect_str_eq(try_cases(&slow, CASES CASE(a, 1) CASE(odd, 1), 0).verdicts, "PP");
}

Test(pace, only_the_first_hang_gets_the_longer_look) {
  Simulation hanging = delayed("hang", INFINITY, SIZE_MAX);
  const Trial run =
      try_cases(&hanging, CASES CASE(a, 1) CASE(hang1, 1) CASE(hang2, 1) CASE(hang3, 1), 0);
  cr_expect_str_eq(run.verdicts, "PFFF");
  cr_expect(run.seconds > 0.5 && run.seconds < 1, "%f", run.seconds);
}

Test(pace, a_limit_that_the_user_gave_is_never_cut) {
  Simulation hanging = delayed("hang", INFINITY, SIZE_MAX);
  cr_expect_gt(try_cases(&hanging, CASES CASE(a, 1) CASE(hang1, 1) CASE(hang2, 1), 3).seconds, 6);
}

Test(pace, a_build_that_hangs_on_a_small_program_is_cheap_and_a_large_one_gets_a_minute) {
  Pace pace = {.timeout_s = 10};
  Job job = {.test = &(TestCase){.error = ERROR_NONE}, .work = {1, 2, 2, false}, .cases = 1};
  cr_expect_geq(limits_for(&pace, &job).build_s, 60);
  job.runs = 1;
  job.seconds = 0.11;
  job.execution.build_s = 0.1;
  pace_note_run(&pace, &job);
  cr_expect_lt(limits_for(&pace, &job).build_s, 2);
  job.work.operations = 5000;
  cr_expect_geq(limits_for(&pace, &job).build_s, 60);
}

Test(pace, a_time_out_without_the_processor_counts_only_if_it_happens_again) {
  for (size_t stalls = 1; stalls <= 2; stalls++) {
    Simulation stalling = delayed("stall", INFINITY, stalls);
    stalling.is_starved = true;
    cr_expect_str_eq(try_cases(&stalling, CASES CASE(a, 1) CASE(stall, 1) CASE(b, 1), 0).verdicts,
                     stalls == 1 ? "PPP" : "PFP");
    cr_expect_eq(stalling.starts, 4);
  }
}

Test(pace, a_slow_subject_gets_more_time_and_no_excuse) {
  static const char cases[] =
      CASES CASE(a, 1) CASE(b, 1000) CASE(c, 9000) CASE(d, 90000) CASE(hang, 500000);
  Simulation slow = delayed("hang", INFINITY, SIZE_MAX);
  slow.step_s = 1e-3;
  cr_expect_str_eq(try_cases(&slow, cases, 0).verdicts, "PPPPF");
  cr_expect_str_eq(try_cases(&slow, cases, 60).verdicts, "PPPFF");
}

Test(pace, a_slow_start_does_not_excuse_a_hang) {
  Simulation late = delayed("hang", INFINITY, SIZE_MAX);
  late.start_s = 4;
  cr_expect_str_eq(try_cases(&late, CASES CASE(a, 1) CASE(b, 1000) CASE(hang, 90000), 0).verdicts,
                   "PPF");
}

Test(pace, an_endless_loop_is_watched_only_briefly) {
  Simulation right = plain_simulation();
  const Trial run = try_cases(
      &right, CASES CASE(a, 1) "- {name: b, program: '+[]', expect: {output: '', error: timeout}}",
      0);
  cr_expect(strcmp(run.verdicts, "PP") == 0 && run.seconds < 0.5, "%f", run.seconds);
}
