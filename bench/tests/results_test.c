#include "layout.h"
#include "report.h"
#include "support/escape.h"

#include <criterion/criterion.h>
#include <math.h>
#include <string.h>

static const double epsilon = 1e-9;

// Three contenders, of which the first is the baseline.
static results three_contenders(const char *last_name) {
  results all = {.conditions = {.cpu = format_text("a cpu"),
                                .size = "quick",
                                .dialect = bf_default_dialect(),
                                .timeout_s = 10}};
  text_list_split(&all.contenders, "slow,middle");
  text_list_add(&all.contenders, last_name);
  return all;
}

// A time of 0 stands for a time-out.
static result *add_row(results *all, const char *name, double first, double second, double third) {
  const double times[] = {first, second, third};
  result *row = results_add_row(all, name);
  for (size_t i = 0; i < 3; i++) {
    if (times[i] > 0)
      result_add_time(&row[i], times[i]);
    else
      result_reject(&row[i], RESULT_TIMEOUT, "too slow");
  }
  return row;
}

static bytes human_report(results *all, bool unicode) {
  bytes out = {0};
  report_human(&out, all, &(report_style){.colours = make_palette(false), .unicode = unicode});
  results_free(all);
  return out;
}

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

Test(results, a_rejected_result_loses_its_times) {
  result entry = {0};
  result_add_time(&entry, 1);
  result_reject(&entry, RESULT_CRASH, "why");
  cr_assert(entry.runs == 0 && isnan(result_summary(&entry).median));
  result_free(&entry);
}

Test(results, the_mean_is_geometric_and_covers_only_what_all_finished) {
  results all = three_contenders("fast");
  add_row(&all, "a", 8, 4, 1);
  add_row(&all, "b", 8, 1, 4);
  add_row(&all, "c", 8, 0, 0.001);
  cr_assert_eq(results_shared_workloads(&all), 2);
  cr_assert_float_eq(results_speedup(&all, 0, 2), 8, epsilon);
  cr_assert_float_eq(results_mean_speedup(&all, 2), 4, epsilon);
  results_free(&all);
}

Test(results, a_contender_that_finished_nothing_leaves_the_others_their_mean) {
  results all = three_contenders("fast");
  add_row(&all, "a", 6, 0, 2);
  cr_assert(isnan(results_mean_speedup(&all, 1)));
  cr_assert_float_eq(results_mean_speedup(&all, 2), 3, epsilon);
  all.baseline = 1;
  cr_assert_eq(results_shared_workloads(&all), 0);
  results_free(&all);
}

Test(report, shows_units_speedups_and_bars_in_proportion) {
  results all = three_contenders("fast");
  result *row = add_row(&all, "a", 2, 0.004, 0.001);
  result_add_time(&row[2], 0.003);
  bytes out = human_report(&all, false);
  cr_assert(strstr(out.data, "slow     2.00 s        -     1.00x  |\n"), "%s", out.data);
  cr_assert(strstr(out.data, "middle   4.00 ms       -      500x  ##############\n"));
  cr_assert(strstr(out.data, "2.00 ms   70.7%     1000x  ############################\n"));
  bytes_free(&out);
}

Test(report, gives_a_lower_bound_when_the_baseline_is_over_the_limit) {
  results all = three_contenders("fast");
  add_row(&all, "a", 0, 5, 0.5);
  bytes out = human_report(&all, false);
  cr_assert(strstr(out.data, "over the limit of 10 s"));
  cr_assert(strstr(out.data, ">20.0x"));
  cr_assert(strstr(out.data, "no geometric mean"));
  bytes_free(&out);
}

Test(report, fits_the_page_whatever_the_names) {
  bytes name = {0};
  for (int i = 0; i < 60; i++)
    bytes_append_text(&name, "\u00e9\033");
  results all = three_contenders(name.data);
  add_row(&all, name.data, 9999, 1, 0.001);
  result_reject(&add_row(&all, "b", 1, 1, 1)[2], RESULT_CRASH, name.data);
  bytes out = human_report(&all, true);
  cr_assert_null(strchr(out.data, '\033'));
  for (char *line = strtok(out.data, "\n"); line; line = strtok(NULL, "\n"))
    cr_assert_leq(text_width(line), PAGE_WIDTH, "%s", line);
  bytes_free(&out);
  bytes_free(&name);
}
