#include "results/results.h"

#include <criterion/criterion.h>
#include <math.h>

static const double epsilon = 1e-9;

Test(statistics, summarizes_unsorted_values) {
  const Summary even = summarize((const double[]){9, 1, 5, 3}, 4);
  cr_assert_float_eq(even.median, 4, epsilon);
  cr_assert_float_eq(even.stddev, sqrt(35.0 / 3), epsilon);
  cr_assert(even.min == 1 && even.max == 9);
  cr_assert_float_eq(summarize((const double[]){100, 1, 2}, 3).median, 2, epsilon);
}

Test(statistics, gives_no_figure_without_data) {
  cr_assert(isnan(summarize((const double[]){1}, 1).stddev));
  cr_assert(isnan(summarize(NULL, 0).median));
}

Test(statistics, noise_that_hits_both_of_a_pair_cancels) {
  const Ratio found = paired_ratio((const double[]){2, 6, 2.6}, (const double[]){1, 3, 1.3}, 3);
  cr_assert_float_eq(found.value, 2, epsilon);
  cr_assert_float_eq(ratio_margin(found), 0, epsilon);
}

Test(statistics, one_wild_round_in_five_changes_nothing) {
  const Ratio found =
      paired_ratio((const double[]){2, 2, 50, 2, 2}, (const double[]){1, 1, 1, 1, 1}, 5);
  cr_assert_float_eq(found.value, 2, epsilon);
  cr_assert_float_eq(found.high, 2, epsilon);
}

Test(statistics, the_interval_is_students_on_the_logarithms) {
  // The logarithms are -1, 0 and 1: their deviation is 1, and t for 2 degrees is 4.3027.
  const Ratio found = paired_ratio((const double[]){1, 1, M_E}, (const double[]){M_E, 1, 1}, 3);
  cr_assert_float_eq(log(found.high), 4.3027 / sqrt(3), 1e-4);
  cr_assert(ratio_is_tie(found));
  cr_assert_not(ratio_is_tie(ratio_between(1.1, 1.2, 1.3)));
}

Test(statistics, one_round_has_no_interval_and_is_no_tie) {
  const Ratio found = paired_ratio((const double[]){3, 5}, (const double[]){3, NAN}, 2);
  cr_assert(found.value == 1 && isnan(found.low) && !ratio_is_tie(found));
}

Test(statistics, independent_margins_add_as_squares) {
  const Ratio both[] = {ratio_between(8 * exp(-0.3), 8, 8 * exp(0.3)),
                        ratio_between(2 * exp(-0.4), 2, 2 * exp(0.4))};
  cr_assert_float_eq(ratio_quotient(both[0], both[1]).high, 4 * exp(0.5), epsilon);
  cr_assert_float_eq(geometric_mean(both, 2).high, 4 * exp(0.25), epsilon);
}

// The figures are those of any table of Student's t.
static const double t_95[] = {[1] = 12.706, [4] = 2.776, [9] = 2.262, [12] = 2.179};
static const double t_99[] = {[1] = 63.657, [4] = 4.604, [9] = 3.250, [12] = 3.055};

static Ratio with_unit_error(size_t degrees) {
  return (Ratio){1, exp(-t_95[degrees]), exp(t_95[degrees]), (double)degrees};
}

Test(statistics, five_intervals_that_hold_together_are_each_of_99_percent) {
  for (const size_t *degrees = (const size_t[]){1, 4, 9, 12, 0}; *degrees; degrees++)
    cr_expect_float_eq(log(ratio_among(with_unit_error(*degrees), 5).high), t_99[*degrees], 5e-3);
}

Test(statistics, a_mean_has_the_degrees_of_freedom_of_all_its_ratios) {
  Ratio rough[12];
  for (size_t i = 0; i < 12; i++)
    rough[i] = with_unit_error(1);
  cr_assert_float_eq(log(geometric_mean(rough, 12).high), t_95[12] / sqrt(12), 1e-3);
  cr_assert_float_eq(log(geometric_mean(rough, 1).high), t_95[1], 1e-3);
}
