// The expected counts follow from the programs, command by command.
#include "forecast/forecast.h"

#include <criterion/criterion.h>
#include <string.h>

static double operations(const char *program, const char *input, Technique added) {
  InterpreterModel model = {.has = {[TECHNIQUE_JUMP_TABLE] = true}};
  model.has[added] = true;
  Census counts = take_census(program, input);
  const double sum = census_operations(&counts, &model);
  census_free(&counts);
  return sum - (double)strlen(program);
}

static void expect_counts(const char *program, Technique added, double before, double after) {
  cr_expect_float_eq(operations(program, "\4", TECHNIQUE_JUMP_TABLE), before, 1e-9, "%s", program);
  cr_expect_float_eq(operations(program, "\4", added), after, 1e-9, "%s", program);
}

Test(census, counts_what_a_technique_leaves) {
  expect_counts("+++>>", TECHNIQUE_FOLDS_RUNS, 5, 2);
  expect_counts(",[-]", TECHNIQUE_CLEAR_LOOPS, 10, 2);
  expect_counts(",[-]", TECHNIQUE_MULTIPLY_LOOPS, 10, 2);
  expect_counts(",[->+>+<<]", TECHNIQUE_MULTIPLY_LOOPS, 34, 4);
  expect_counts("+>+<[>]", TECHNIQUE_SCAN_LOOPS, 9, 5.2);
  // Only the move before the '[' is left.
  expect_counts(">+>,[-<+>]<.", TECHNIQUE_OFFSETS, 27, 17);
}

Test(census, leaves_loops_that_only_look_solvable) {
  expect_counts(",[-->+<]", TECHNIQUE_MULTIPLY_LOOPS, 14, 14);
  expect_counts(",[-.]", TECHNIQUE_MULTIPLY_LOOPS, 14, 14);
  expect_counts(",[->+<]", TECHNIQUE_CLEAR_LOOPS, 22, 22);
  expect_counts("+[->]", TECHNIQUE_SCAN_LOOPS, 5, 5);
}

static TechniqueCard forecast_for(const char *program, TechniqueCard card) {
  Census counts = take_census(program, "\144");
  ContenderFacts facts = {.techniques = card};
  forecast_gains(&counts, 1, &facts);
  census_free(&counts);
  return facts.techniques;
}

Test(forecast, recommends_the_missing_technique_that_gains_most) {
  TechniqueCard card = {.has = {[TECHNIQUE_JUMP_TABLE] = ANSWER_YES,
                                [TECHNIQUE_FOLDS_RUNS] = ANSWER_NO,
                                [TECHNIQUE_MULTIPLY_LOOPS] = ANSWER_NO}};
  TechniqueCard found = forecast_for(",[->+<]", card);
  cr_expect_eq(next_step(&found), TECHNIQUE_MULTIPLY_LOOPS);
  cr_expect_float_eq(found.gains[TECHNIQUE_MULTIPLY_LOOPS], (7 + 502.0) / (7 + 3), 1e-9);
  found = forecast_for(",[-->>>>+<<<<]", card);
  cr_expect_eq(next_step(&found), TECHNIQUE_FOLDS_RUNS);

  card.has[TECHNIQUE_MULTIPLY_LOOPS] = ANSWER_UNKNOWN;
  found = forecast_for(",[->+<]", card);
  cr_expect_eq(next_step(&found), TECHNIQUE_COUNT);
}
