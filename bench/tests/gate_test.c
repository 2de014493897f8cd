#include "simulation.h"

#include <criterion/criterion.h>

enum { TRIALS = 100 };

static const World idle = {.random = {1}, .seconds = {0.2, 0.2}, .noise = 0.1};
static const World busy = {.random = {2}, .seconds = {0.2, 0.2}, .noise = 0.3, .load = 0.5};

// Of so many runs of a gate. In the rest it could not tell.
typedef struct {
  int passes, failures;
} Tally;

static void add_trials(Tally *seen, World in, int trials) {
  for (int i = 0; i < trials; i++) {
    Benchmark all = simulate(&in);
    seen->passes += gate_passed(&all.gate);
    seen->failures += gate_failures(&all.gate) > 0;
    results_free(&all);
  }
}

static Tally against(World in, double overall, double on_one) {
  in.gate = GATE_AGAINST;
  in.seconds[CONTENDER] *= 1 + overall;
  in.slowdown = on_one;
  Tally seen = {0};
  add_trials(&seen, in, TRIALS);
  return seen;
}

Test(against, passes_an_unchanged_build) {
  cr_expect_eq(against(idle, 0, 0).passes, TRIALS);
  cr_expect_eq(against(busy, 0, 0).passes, TRIALS);
}

// Here each of the 13 intervals alone, at 95%, would cry wolf in one run of 40.
Test(against, seldom_fails_a_build_that_is_just_at_the_threshold) {
  cr_expect_leq(against(idle, 0.1, 0).failures, TRIALS / 10);
}

Test(against, catches_a_slowdown_of_a_fifth) {
  cr_expect_eq(against(idle, 0.2, 0).failures, TRIALS);
  cr_expect_geq(against(busy, 0.2, 0).failures, TRIALS * 95 / 100);
}

Test(against, catches_a_slowdown_on_one_workload) {
  cr_expect_geq(against(idle, 0, 0.2).failures, TRIALS * 95 / 100);
  cr_expect_geq(against(busy, 0, 0.5).failures, TRIALS * 95 / 100);
}

Test(against, does_not_pass_a_gross_slowdown_that_the_noise_hides) {
  const World wild = {.random = {4}, .seconds = {2, 2}, .noise = 3};
  cr_expect_eq(against(wild, 0, 0.86).passes, 0);
}

// Records in one world and compares in another, with a baseline of short runs.
static Tally compared(World then, World now, double overall) {
  enum { RECORDINGS = 4 };
  then.seconds[BASELINE] = now.seconds[BASELINE] = 0.01;
  then.drift = now.drift = 0.03;
  then.effort.is_stored = true;
  now.seconds[CONTENDER] *= 1 + overall;
  now.gate = GATE_STORED;
  Tally seen = {0};
  for (int i = 0; i < RECORDINGS; i++) {
    Benchmark recorded = simulate(&then);
    EarlierRun stored = store(&recorded);
    now.stored = &stored;
    now.random = then.random;
    add_trials(&seen, now, TRIALS / RECORDINGS);
    earlier_free(&stored);
    results_free(&recorded);
  }
  return seen;
}

static const World loaded = {.random = {2}, .seconds = {0.2, 0.2}, .noise = 0.3, .load = 0.7};

Test(compare, passes_an_unchanged_build_on_an_idle_machine) {
  cr_expect_eq(compared(idle, idle, 0).passes, TRIALS);
  cr_expect_eq(compared(idle, idle, 0.1).passes, TRIALS, "as if a neighbour shared its core");
}

Test(compare, does_not_fail_an_unchanged_build_whatever_the_load) {
  cr_expect_eq(compared(idle, loaded, 0).failures, 0);
  cr_expect_eq(compared(loaded, idle, 0).failures, 0);
}

Test(compare, does_not_pass_a_gross_slowdown_whatever_the_load) {
  cr_expect_eq(compared(idle, loaded, 0.6).passes, 0);
  cr_expect_eq(compared(loaded, idle, 0.86).passes, 0);
  cr_expect_eq(compared(loaded, loaded, 0.86).passes, 0);
}

Test(compare, catches_a_slowdown_beyond_the_drift) {
  cr_expect_eq(compared(idle, idle, 0.4).failures, TRIALS);
  cr_expect_eq(compared(idle, busy, 1.5).failures, TRIALS);
  World shaky = idle; // as where a virtual machine's host is busy
  shaky.noise = 0.6;
  cr_expect_geq(compared(shaky, shaky, 0.5).failures, TRIALS * 95 / 100);
}

Test(compare, fails_a_time_that_is_or_was_mostly_start_up_only_if_it_is_far_longer) {
  World starter = idle;
  starter.start_up_s = 0.3;
  cr_expect_eq(compared(starter, starter, 0).passes, TRIALS);
  const Tally in_doubt = compared(starter, starter, 0.86);
  cr_expect(in_doubt.passes == 0 && in_doubt.failures == 0);
  cr_expect_eq(compared(starter, idle, 0.86).failures, 0);
  cr_expect_eq(compared(idle, starter, 0.86).failures, 0);
  cr_expect_eq(compared(starter, starter, 2).failures, TRIALS);
}

// Earlier results with medians alone: "mine" took a quarter of the baseline's time.
static const char earlier_json[] =
    "{\"results\": ["
    "{\"workload\": \"w\", \"engine\": \"base\", \"status\": \"ok\", \"median_s\": 4,"
    " \"stddev_s\": 0.04, \"runs\": 10},"
    "{\"workload\": \"w\", \"engine\": \"mine\", \"status\": \"ok\", \"median_s\": 1,"
    " \"stddev_s\": 0.01, \"runs\": 10}]}";

// The verdict on "mine". A time of 0 stands for a time-out.
static GateStatus conclude(const char *workload_name, double baseline_s, double own_s) {
  EarlierRun stored = {"old.json", json_loads(earlier_json, 0, NULL)};
  Benchmark all = {.gate = {GATE_STORED, "old.json", 10, NULL, 0}};
  results_add_contender(&all, "base");
  results_add_contender(&all, "mine");
  Entry *row = results_add_row(&all, workload_name);
  for (int i = 0; i < 3; i++) {
    result_add_round(&row[0], &baseline_s, 1);
    result_add_round(&row[1], &own_s, 1);
  }
  if (baseline_s == 0)
    result_reject(&row[0], RESULT_TIMEOUT, "too slow");
  if (own_s == 0)
    result_reject(&row[1], RESULT_TIMEOUT, "too slow");
  all.facts[0].is_scale = true;
  gate_conclude(&stored, &all);
  const GateStatus status = all.gate.verdicts[0].status;
  cr_expect_eq(gate_passed(&all.gate), status == GATE_PASS);
  results_free(&all);
  earlier_free(&stored);
  return status;
}

Test(compare, compares_ratios_so_that_the_machine_does_not_matter) {
  cr_assert_eq(conclude("w", 12, 3), GATE_PASS);
  cr_assert_eq(conclude("w", 2, 0.65), GATE_SLOWER);
}

Test(compare, needs_the_whole_interval_past_the_threshold) {
  cr_assert_eq(conclude("w", 4, 1.2), GATE_PASS);
  cr_assert_eq(conclude("w", 4, 1.23), GATE_SLOWER);
}

Test(compare, fails_a_contender_that_lost_its_time) {
  cr_assert_eq(conclude("w", 4, 0), GATE_BROKEN);
}

Test(compare, does_not_pass_when_nothing_was_compared) {
  cr_assert_eq(conclude("other", 4, 1), GATE_UNCOMPARED);
  cr_assert_eq(conclude("w", 0, 1), GATE_UNSURE);
}
