#include "results/statistics.h"

#include <criterion/criterion.h>
#include <math.h>

static const double epsilon = 1e-9;

Test(statistics, summarizes_unsorted_values) {
  const summary even = summarize((const double[]){9, 1, 5, 3}, 4);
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
  const ratio found = paired_ratio((const double[]){2, 6, 2.6}, (const double[]){1, 3, 1.3}, 3);
  cr_assert_float_eq(found.value, 2, epsilon);
  cr_assert_float_eq(ratio_margin(found), 0, epsilon);
}

Test(statistics, one_wild_round_in_five_changes_nothing) {
  const ratio found =
      paired_ratio((const double[]){2, 2, 50, 2, 2}, (const double[]){1, 1, 1, 1, 1}, 5);
  cr_assert_float_eq(found.value, 2, epsilon);
  cr_assert_float_eq(found.high, 2, epsilon);
}

Test(statistics, the_interval_is_students_on_the_logarithms) {
  // The logarithms are -1, 0 and 1: their deviation is 1, and t for 2 degrees is 4.30.
  const ratio found = paired_ratio((const double[]){1, 1, M_E}, (const double[]){M_E, 1, 1}, 3);
  cr_assert_float_eq(log(found.high), 4.30 / sqrt(3), epsilon);
  cr_assert(ratio_is_tie(found));
  cr_assert_not(ratio_is_tie((ratio){1.2, 1.1, 1.3}));
}

Test(statistics, one_round_has_no_interval_and_is_no_tie) {
  const ratio found = paired_ratio((const double[]){3, 5}, (const double[]){3, NAN}, 2);
  cr_assert(found.value == 1 && isnan(found.low) && !ratio_is_tie(found));
}

Test(statistics, independent_margins_add_as_squares) {
  const ratio both[] = {{8, 8 * exp(-0.3), 8 * exp(0.3)}, {2, 2 * exp(-0.4), 2 * exp(0.4)}};
  cr_assert_float_eq(ratio_quotient(both[0], both[1]).high, 4 * exp(0.5), epsilon);
  cr_assert_float_eq(geometric_mean(both, 2).high, 4 * exp(0.25), epsilon);
}
