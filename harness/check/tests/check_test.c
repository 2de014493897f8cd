// The whole pipeline on the whole suite, on a simulated clock.
#include "check/check.h"
#include "generate/generate.h"
#include "tests/simulation.h"

#include <criterion/criterion.h>
#include <criterion/redirect.h>
#include <stdlib.h>
#include <string.h>

#define LARGE_CASE "limit/source-1100000"

static Suite cases;
static problem error;

static void load_suite(void) {
  cr_assert(add_builtin_cases(&cases, &error));
  write_generated_cases(&cases);
}

static void free_suite(void) {
  suite_free(&cases);
}

TestSuite(check, .init = load_suite, .fini = free_suite);

static void run_check(Simulation *simulation, Policy options, Check *made) {
  *made = (Check){.subject = &simulation->subject,
                  .runner = simulated_runner(&simulation->subject, &error)};
  check_subject(&options, &cases, made);
}

static Simulation rewriting(const char *from, const char *to) {
  Simulation made = plain_simulation();
  *made.rewrites = (Rewrite){from, to};
  return made;
}

// Checks it as it is, and again with a slow start and a slow step. Returns the totals.
static Totals expect_alike_at_any_speed(Simulation fast, Policy options) {
  Simulation slow = fast;
  slow.start_s = 0.4;
  slow.step_s = 2e-7;
  Check first, second;
  run_check(&fast, options, &first);
  run_check(&slow, options, &second);
  size_t differences = 0;
  for (size_t i = 0; i < cases.count; i++)
    differences += first.results.items[i].verdict != second.results.items[i].verdict;
  cr_expect_eq(differences, 0);
  cr_expect_eq(fast.starts, slow.starts);
  cr_assert_eq(first.found.count, second.found.count);
  for (size_t i = 0; i < first.found.count; i++)
    cr_expect(
        bytes_equal(&first.found.items[i].witness.program, &second.found.items[i].witness.program));
  const Totals sum = totals_of(&first.results);
  check_free(&first);
  check_free(&second);
  return sum;
}

Test(check, a_rare_wrong_peephole_fails_however_slow_the_subject_is) {
  const Totals sum =
      expect_alike_at_any_speed(rewriting("[-]<<<[->>+<<]", "[-]<<<[->><<]"), (Policy){0});
  cr_expect(sum.of[VERDICT_FAIL] > 0);
}

Test(check, a_basic_failure_ends_the_run_after_its_stage_unless_it_is_told_to_keep_going) {
  const Simulation broad = rewriting(",.>", ",+.->");
  Totals sum = expect_alike_at_any_speed(broad, (Policy){0});
  cr_expect(sum.of[VERDICT_FAIL] > 0 && sum.omitted[OMITTED_AFTER_FAILURES] > cases.count * 9 / 10);
  sum = expect_alike_at_any_speed(broad, (Policy){.keep_going = true});
  cr_expect(sum.of[VERDICT_FAIL] > 30 && sum.of[VERDICT_NOT_RUN] == 0);
}

// The verdict on one case, among all the others.
static Verdict verdict_on(Simulation simulation, const char *id) {
  Check check;
  run_check(&simulation, (Policy){0}, &check);
  size_t place = 0;
  while (place < cases.count && strcmp(cases.cases[place].id, id) != 0)
    place++;
  cr_assert_lt(place, cases.count, "%s", id);
  const Verdict verdict = check.results.items[place].verdict;
  check_free(&check);
  return verdict;
}

Test(check, slowness_excuses_no_hang_on_a_large_program) {
  Simulation slow = plain_simulation();
  slow.step_s = 6e-6;
  cr_expect_eq(verdict_on(slow, LARGE_CASE), VERDICT_PASS);
  slow.hangs_from_size = 1 << 20;
  cr_expect_eq(verdict_on(slow, LARGE_CASE), VERDICT_FAIL);
}

Test(check, slowness_excuses_no_limit_on_steps) {
  Simulation slow = plain_simulation();
  slow.step_s = 6e-6;
  slow.most_steps = 10000000;
  cr_expect_eq(verdict_on(slow, "long-run/ten-million-steps"), VERDICT_FAIL);
}

Test(check, a_subject_that_is_slow_to_compile_each_loop_is_right) {
  Simulation compiler = plain_simulation();
  compiler.loop_s = 0.0006;
  cr_expect_eq(verdict_on(compiler, "limit/many-loops"), VERDICT_PASS);
}

Test(check, quick_is_a_fixed_part) {
  const Totals sum = expect_alike_at_any_speed(plain_simulation(), (Policy){.quick = true});
  cr_expect(sum.of[VERDICT_PASS] > cases.count / 10 && sum.of[VERDICT_PASS] < cases.count / 7);
  cr_expect_eq(sum.of[VERDICT_PASS] + sum.of[VERDICT_SKIP] + sum.omitted[OMITTED_QUICK],
               cases.count);
}
