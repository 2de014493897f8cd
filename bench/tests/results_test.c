#include "results/results.h"

#include <criterion/criterion.h>
#include <math.h>

static const double epsilon = 1e-9;

// Three contenders, of which the first is the baseline. A time of 0 stands for a time-out.
static Benchmark grid(const double (*times)[3], size_t rows) {
  Benchmark all = {0};
  for (size_t column = 0; column < 3; column++)
    results_add_contender(&all, "contender");
  for (size_t i = 0; i < rows; i++) {
    Entry *row = results_add_row(&all, "workload");
    for (size_t column = 0; column < 3; column++) {
      if (times[i][column] > 0)
        result_add_round(&row[column], &times[i][column], 1);
      else
        result_reject(&row[column], RESULT_TIMEOUT, "too slow");
    }
  }
  return all;
}

static void release(Benchmark *all, MeanTable *means) {
  mean_table_free(means);
  results_free(all);
}

Test(results, a_rejected_result_loses_its_times) {
  Entry entry = {0};
  result_add_round(&entry, (const double[]){1}, 1);
  result_reject(&entry, RESULT_CRASH, "why");
  cr_assert(entry.runs == 0 && isnan(result_summary(&entry).median));
  result_free(&entry);
}

Test(results, rounds_pair_up_by_their_best_time_even_after_a_pause) {
  Entry steady = {0}, pausing = {0};
  for (size_t i = 1; i <= 3; i++)
    result_add_round(&steady, (const double[]){4.0 * (double)i}, 1);
  result_add_round(&pausing, (const double[]){9, 1}, 2);
  result_resume_at(&pausing, 2);
  result_add_round(&pausing, (const double[]){3}, 1);
  cr_assert_float_eq(result_speedup(&pausing, &steady).value, 4, epsilon);
  result_free(&steady);
  result_free(&pausing);
}

Test(means, are_geometric_and_cover_only_what_all_finished) {
  Benchmark all = grid((const double[][3]){{8, 4, 1}, {8, 1, 4}, {8, 0, 0.001}}, 3);
  MeanTable means = results_means(&all);
  cr_assert(means.covered == 2 && !means.covers[2] && means.reference == 0);
  cr_assert_float_eq(means.of[2].speedup.value, 4, epsilon);
  cr_assert_float_eq(means.of[2].seconds, 2, epsilon);
  release(&all, &means);
}

Test(means, leave_out_a_contender_that_finished_little) {
  Benchmark all = grid((const double[][3]){{6, 9, 2}, {6, 0, 2}, {6, 0, 2}}, 3);
  MeanTable means = results_means(&all);
  cr_assert(means.covered == 3 && !means.of[1].included && isnan(means.of[1].speedup.value));
  cr_assert_float_eq(means.of[2].speedup.value, 3, epsilon);
  release(&all, &means);
}

Test(means, refer_to_the_slowest_finisher_if_the_baseline_is_left_out) {
  Benchmark all = grid((const double[][3]){{0, 1, 5}, {0, 2, 10}}, 2);
  MeanTable means = results_means(&all);
  cr_assert(means.covered == 2 && means.reference == 2);
  cr_assert_float_eq(means.of[1].speedup.value, 5, epsilon);
  release(&all, &means);
}

Test(means, do_not_exist_if_nobody_finished) {
  Benchmark all = grid((const double[][3]){{0, 0, 0}}, 1);
  MeanTable means = results_means(&all);
  cr_assert(means.covered == 0 && !means.of[0].included);
  release(&all, &means);
}
