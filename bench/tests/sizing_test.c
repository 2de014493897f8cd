#include "timing/timing.h"

#include <criterion/criterion.h>

// Commands a second.
static const double like_c = 3e8, like_python = 5e6, like_bash = 3e4;

static Benchmark lineup_of(double first_pace, double second_pace) {
  Benchmark all = {.conditions.timeout_s = 10};
  *results_add_contender(&all, "naive") = (ContenderFacts){.built_in = true, .pace = 1};
  results_add_contender(&all, "first")->pace = first_pace;
  results_add_contender(&all, "second")->pace = second_pace;
  return all;
}

static void expect_size(double first_pace, double second_pace, WorkloadSize size, size_t column) {
  Benchmark all = lineup_of(first_pace, second_pace);
  cr_expect_eq(pick_size(&all), size);
  cr_expect_eq(all.conditions.size_picked, column != 0);
  cr_expect_eq(all.conditions.sized_for, column);
  results_free(&all);
}

Test(sizing, suits_the_slowest_external_that_can_finish) {
  expect_size(like_c, 2 * like_c, WORKLOAD_QUICK, 1);
  expect_size(like_c, like_python, WORKLOAD_TINY, 2);
  expect_size(like_bash, like_c, WORKLOAD_QUICK, 2);
  expect_size(like_bash, 0, WORKLOAD_TINY, 1);
  expect_size(0, 0, WORKLOAD_QUICK, 0);
}

Test(sizing, waits_out_two_time_outs_and_then_only_close_calls) {
  double commands[] = {1e6, 1e6, 1e6};
  Benchmark all = lineup_of(like_bash, 0);
  for (int row = 0; row < 2; row++) {
    Entry *entries = results_add_row(&all, "long");
    cr_expect_not(is_hopeless(&all, 1, commands));
    result_reject(&entries[1], RESULT_TIMEOUT, "");
    result_reject(&entries[2], RESULT_TIMEOUT, "");
  }
  results_add_row(&all, "next");
  cr_expect(is_hopeless(&all, 1, commands));
  cr_expect_not(is_hopeless(&all, 2, commands), "its pace is not known");
  commands[2] = 11 * like_bash;
  cr_expect_not(is_hopeless(&all, 1, commands));
  results_free(&all);
}

static bool is_hang(size_t column, double pace, double commands) {
  Benchmark all = lineup_of(like_c, like_c);
  all.facts[column].pace = pace;
  Entry *entry = &results_add_row(&all, "long")[column];
  result_reject(entry, RESULT_TIMEOUT, "");
  mark_hangs(&all, &commands);
  const bool fails = result_is_failure(entry);
  results_free(&all);
  return fails;
}

Test(sizing, takes_a_time_out_for_a_hang_unless_the_pace_explains_it) {
  cr_expect(is_hang(1, like_python, 1e6));
  cr_expect(is_hang(1, 0, 1e6), "it never finished a probe");
  cr_expect(is_hang(1, like_bash, 0), "the program is from a corpus");
  cr_expect_not(is_hang(1, like_bash, 1e6));
  cr_expect_not(is_hang(0, like_c, 1e6), "the baseline only gives the scale");
}
