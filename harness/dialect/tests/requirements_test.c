#include "tests/fixture.h"

#include <criterion/criterion.h>

// `size` is that of the first dialect; `tape_size` is the flag, or null.
static void expect_plan(const char *requires, const char *tape_size, size_t count, size_t size) {
  char *text = format_text(
      "cases: [{name: a, program: '>>', requires: {%s}, expect: {output: ''}}]", requires);
  Suite all = suite_from(text);
  Dialect choice = default_dialect();
  problem error;
  if (tape_size)
    cr_assert(dialect_option(&choice, OPTION_DIALECT + BF_FIELD_TAPE_SIZE, tape_size, &error));
  Bytes reason = {0};
  const DialectList plan = list_dialects(&choice, &all.cases[0].needs, &reason);
  cr_expect_eq(plan.count, count, "{%s}: %zu dialects", requires, plan.count);
  cr_expect_eq(plan.count ? plan.items[0].tape_size : 0, size, "{%s}", requires);
  cr_expect_eq(reason.length > 0, count == 0);
  free(plan.items);
  bytes_free(&reason);
  suite_free(&all);
  free(text);
}

Test(requirements, a_case_runs_in_all_that_it_allows) {
  expect_plan("", NULL, 60, 30000);
  expect_plan("cell_bits: [8, 64], eof: zero", NULL, 10, 30000);
  expect_plan("tape: [wrap, grow], tape_size: [3, 7]", NULL, 36, 3);
}

Test(requirements, a_tape_size_implies_a_bounded_tape) {
  expect_plan("tape_size: 5", NULL, 24, 5);
  expect_plan("tape_size: [4, 5]", "5", 24, 5);
  expect_plan("tape_size: 5", "6", 0, 0);
}

Test(requirements, min_cells_raises_a_size_that_the_user_left_open) {
  expect_plan("min_cells: 70000", NULL, 60, 70000);
  expect_plan("min_cells: 70000, tape: wrap", "30000", 0, 0);
}

Test(requirements, a_tape_too_small_for_the_program_is_left_out) {
  expect_plan("tape: error", "3", 12, 3);
  expect_plan("tape: error", "2", 0, 0);
  expect_plan("", "2", 36, 2);
}
