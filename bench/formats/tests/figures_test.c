#include "formats/formats.h"

#include <criterion/criterion.h>
#include <math.h>

static void expect_figure(Figure written, const char *expected) {
  cr_expect_str_eq(written.text, expected);
}

Test(figures, keep_three_digits_across_a_change_of_unit) {
  expect_figure(figure_time(0.001234), "1.23 ms");
  expect_figure(figure_time(0.9994), "999 ms");
  expect_figure(figure_time(0.9996), "1.00 s");
  expect_figure(figure_ratio(9.996), "10.0x");
  expect_figure(figure_ratio(0.00031), "0.00031x");
  expect_figure(figure_size(1 << 19), "0.50 MiB");
  expect_figure(figure_size(1 << 30), "1.00 GiB");
  expect_figure(figure_percent(0.025), "2.5%");
  expect_figure(figure_percent(50), ">999%");
}

Test(figures, are_empty_when_missing) {
  expect_figure(figure_time(NAN), "");
  expect_figure(figure_size(0), "");
  expect_figure(figure_percent(NAN), "");
  expect_figure(figure_number(INFINITY), "");
}

Test(axis, is_linear_from_zero_for_close_values) {
  const Axis scale = axis_covering(1, 3.5);
  cr_assert_not(scale.logarithmic);
  cr_assert_float_eq(axis_percent(&scale, 1), 25, 1e-9);
}

Test(axis, is_logarithmic_for_distant_values) {
  const Axis scale = axis_covering(0.002, 7);
  cr_assert(scale.logarithmic);
  cr_assert_float_eq(axis_percent(&scale, 0.1), 50, 1e-9);
  cr_assert_float_eq(axis_percent(&scale, 1e6), 100, 1e-9);
}

Test(axis, holds_any_range_with_few_ticks) {
  for (int low = -40; low < 20; low++)
    for (int high = low; high < 60; high++) {
      const Axis scale = axis_covering(pow(10, low / 7.0), pow(10, high / 7.0));
      cr_assert(scale.tick_count >= 2 && scale.tick_count <= MAX_TICKS);
      cr_assert_leq(scale.ticks[0], pow(10, low / 7.0) * 1.000001);
      cr_assert_geq(scale.ticks[scale.tick_count - 1] * 1.000001, pow(10, high / 7.0));
    }
}
