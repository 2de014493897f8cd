#include "gate/gate.h"

#include <criterion/criterion.h>
#include <math.h>

// A contender that takes this share of the baseline's time, give or take `margin` as a fraction.
static gate_standing taking(double typical, double margin, double best) {
  const double speedup = 1 / typical;
  return (gate_standing){.timed = true,
                         .speedup = {speedup, speedup / (1 + margin), speedup * (1 + margin)},
                         .best_speedup = 1 / best};
}

static judgement judge(gate_standing now, double percent) {
  const gate_standing then = taking(1, 0.02, 1);
  return judge_standing(&then, &now, percent);
}

Test(gate, fails_a_clear_slowdown) {
  const judgement found = judge(taking(1.3, 0.05, 1.3), 10);
  cr_assert(found.status == GATE_SLOWER && found.suspect);
  cr_assert_float_eq(found.slowdown.value, 1.3, 1e-9);
}

Test(gate, passes_what_the_threshold_allows) {
  cr_assert_eq(judge(taking(1.09, 0.001, 1.09), 10).status, GATE_PASS);
  cr_assert_eq(judge(taking(1.11, 0.001, 1.11), 10).status, GATE_SLOWER);
  cr_assert_eq(judge(taking(1.3, 0.001, 1.3), 35).status, GATE_PASS);
  cr_assert_not(judge(taking(0.5, 0.001, 0.5), 0).suspect);
}

Test(gate, only_suspects_a_slowdown_within_the_noise) {
  const judgement found = judge(taking(1.3, 0.4, 1.3), 10);
  cr_assert(found.status == GATE_PASS && found.suspect);
}

Test(gate, counts_the_noise_of_the_earlier_run_too) {
  const gate_standing then = taking(1, 0.4, 1), now = taking(1.3, 0.01, 1.3);
  cr_assert_eq(judge_standing(&then, &now, 10).status, GATE_PASS);
}

Test(gate, needs_the_typical_and_the_best_runs_to_agree) {
  const judgement typical = judge(taking(1.3, 0.02, 1), 10), best = judge(taking(1, 0.02, 1.3), 10);
  cr_assert(typical.status == GATE_PASS && typical.suspect);
  cr_assert(best.status == GATE_PASS && best.suspect);
  cr_assert_eq(judge(taking(1.3, 0.02, NAN), 10).status, GATE_SLOWER);
}

Test(gate, does_not_judge_without_an_interval) {
  cr_assert_eq(judge(taking(2, NAN, 2), 10).status, GATE_UNCOMPARED);
}

// Earlier results with medians alone: "mine" took a quarter of the baseline's time.
static const char earlier_json[] =
    "{\"results\": ["
    "{\"workload\": \"w\", \"engine\": \"base\", \"status\": \"ok\", \"median_s\": 4,"
    " \"stddev_s\": 0.04, \"runs\": 10},"
    "{\"workload\": \"w\", \"engine\": \"mine\", \"status\": \"ok\", \"median_s\": 1,"
    " \"stddev_s\": 0.01, \"runs\": 10}]}";

// The verdict on "mine", or -1 if the gate cannot conclude. A time of 0 stands for a time-out.
static int conclude(const char *workload_name, double baseline_s, double own_s) {
  gate rules = {.then = {"old.json", json_loads(earlier_json, 0, NULL)},
                .max_slowdown_percent = 10};
  results all = {0};
  results_add_contender(&all, "base");
  results_add_contender(&all, "mine");
  result *row = results_add_row(&all, workload_name);
  for (int i = 0; i < 3; i++) {
    result_add_round(&row[0], &baseline_s, 1);
    result_add_round(&row[1], &own_s, 1);
  }
  if (own_s == 0)
    result_reject(&row[1], RESULT_TIMEOUT, "too slow");
  problem error;
  const int status = gate_conclude(&rules, &all, &error) ? (int)all.gate.verdicts[0].status : -1;
  results_free(&all);
  earlier_free(&rules.then);
  return status;
}

Test(gate, compares_ratios_so_that_the_machine_does_not_matter) {
  cr_assert_eq(conclude("w", 12, 3), GATE_PASS);
  cr_assert_eq(conclude("w", 2, 0.65), GATE_SLOWER);
}

Test(gate, fails_a_contender_that_lost_its_time) {
  cr_assert_eq(conclude("w", 4, 0), GATE_BROKEN);
}

Test(gate, does_not_pass_when_nothing_was_compared) {
  cr_assert_eq(conclude("other", 4, 1), -1);
}
