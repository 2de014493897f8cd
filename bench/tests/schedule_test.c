#include "simulation.h"

#include "results/results.h"

#include <criterion/criterion.h>

static size_t runs_of(World in, size_t row, size_t column) {
  Benchmark all = simulate(&in);
  const size_t runs = all.rows[row][column].runs;
  results_free(&all);
  return runs;
}

Test(schedule, takes_exactly_the_runs_asked_for) {
  for (size_t runs = 1; runs < 50; runs++) {
    const World in = {.effort.fixed_runs = runs, .seconds = {5, 0.001}, .noise = 1};
    cr_assert_eq(runs_of(in, 0, BASELINE), runs);
    cr_assert_eq(runs_of(in, 0, CONTENDER), runs);
  }
}

Test(schedule, times_a_slow_baseline_twice_if_the_mean_needs_no_more) {
  const World in = {.seconds = {1, 0.001}, .noise = 0.1};
  for (size_t row = 0; row < WORKLOADS; row++) {
    cr_assert_eq(runs_of(in, row, BASELINE), 2);
    cr_assert_eq(runs_of(in, row, CONTENDER), 20);
  }
}

Test(schedule, goes_on_until_the_mean_is_within_a_tenth_and_its_interval_is_true) {
  enum { TRIALS = 200 };
  World in = {.random = {3}, .seconds = {0.5, 0.05}, .noise = 2};
  int hits = 0;
  for (int i = 0; i < TRIALS; i++) {
    Benchmark all = simulate(&in);
    MeanTable means = results_means(&all);
    const Ratio mean = means.of[CONTENDER].speedup;
    cr_assert_leq(ratio_margin(mean), 0.12);
    hits += mean.low <= 10 && mean.high >= 10;
    mean_table_free(&means);
    results_free(&all);
  }
  cr_assert_geq(hits, TRIALS * 9 / 10);
}

static bool take_uneven_turn(void *context, size_t row, size_t column, size_t round_index) {
  const double seconds = column == CONTENDER && round_index % 2 ? 0.002 : 0.001;
  result_add_round(&((Benchmark *)context)->rows[row][column], &seconds, 1);
  return true;
}

Test(schedule, holds_the_others_against_each_other_if_the_baseline_has_no_time) {
  Benchmark all = {0};
  for (int i = 0; i < 3; i++)
    results_add_contender(&all, "any");
  Entry *row = results_add_row(&all, "long");
  result_reject(&row[BASELINE], RESULT_TIMEOUT, "too slow");
  const Timetable table = {plan_schedule((Effort){0}), NULL, take_uneven_turn, &all};
  cr_assert(hold_first_round(&table, &all) && hold_later_rounds(&table, &all));
  cr_assert(row[1].runs == 20 && row[2].runs == 20);
  results_free(&all);
}

Test(schedule, gives_a_suspect_alone_every_round) {
  const World in = {.gate = GATE_AGAINST, .seconds = {0.2, 0.2}, .slowdown = 0.3};
  cr_assert_eq(runs_of(in, 0, CONTENDER), 20);
  cr_assert_eq(runs_of(in, 0, BASELINE), 20);
  cr_assert_eq(runs_of(in, 1, CONTENDER), 3);
}

Test(schedule, goes_on_until_a_gate_can_rule_out_a_gross_slowdown) {
  const World in = {.gate = GATE_AGAINST, .effort.fixed_runs = 1, .seconds = {0.2, 0.2}};
  cr_assert_eq(runs_of(in, 0, CONTENDER), 2);
}

Test(schedule, stops_a_gate_once_the_mean_has_failed) {
  cr_assert_eq(runs_of((World){.gate = GATE_AGAINST, .seconds = {0.2, 0.3}}, 0, CONTENDER), 3);
}

Test(schedule, takes_more_rounds_for_figures_that_are_stored) {
  World in = {.seconds = {0.5, 0.1}, .noise = 0.3};
  const size_t plain = runs_of(in, 0, CONTENDER);
  in.effort.is_stored = true;
  cr_assert_geq(runs_of(in, 0, CONTENDER), 3 * plain);
}

Test(schedule, warms_up_only_short_runs) {
  const Schedule plan = plan_schedule((Effort){0});
  cr_assert_eq(plan_turn(&plan, 0, 0.002).warmups, 1);
  cr_assert_eq(plan_turn(&plan, 0, 0.5).warmups, 0);
}

Test(schedule, counts_only_a_long_check_and_only_in_a_plain_run) {
  const Schedule plain = plan_schedule((Effort){0});
  cr_assert(check_is_a_turn(&plain, 0.5));
  cr_assert_not(check_is_a_turn(&plain, 0.05));
  const Effort others[] = {{.fixed_runs = 5}, {.is_stored = true}, {.is_gated = true}};
  for (size_t i = 0; i < COUNT_OF(others); i++) {
    const Schedule plan = plan_schedule(others[i]);
    cr_assert_not(check_is_a_turn(&plan, 0.5));
  }
}
