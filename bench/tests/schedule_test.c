#include "schedule.h"

#include <criterion/criterion.h>

static size_t total_runs(size_t fixed_runs, double run_s) {
  const schedule plan = plan_schedule(fixed_runs, turn_seconds(run_s));
  size_t total = 0;
  for (size_t i = 0; i < plan.rounds; i++) {
    const turn next = plan_turn(&plan, i, run_s, 10);
    cr_assert_gt(next.runs, 0);
    total += next.runs;
  }
  return total;
}

Test(schedule, takes_exactly_the_runs_asked_for) {
  for (size_t runs = 1; runs < 50; runs++) {
    cr_assert_eq(total_runs(runs, 0.001), runs);
    cr_assert_eq(total_runs(runs, 5), runs);
  }
}

Test(schedule, takes_more_runs_of_faster_contenders) {
  cr_assert_eq(total_runs(0, 9), 3);
  cr_assert_eq(total_runs(0, 0.1), 10);
  cr_assert_eq(total_runs(0, 0.001), 100);
}

Test(schedule, warms_up_only_short_runs) {
  const schedule plan = plan_schedule(0, 1);
  cr_assert_eq(plan_turn(&plan, 0, 0.002, 10).warmups, 1);
  cr_assert_eq(plan_turn(&plan, 0, 0.5, 10).warmups, 0);
}

Test(schedule, a_turn_has_room_for_all_its_runs_but_not_for_many_hangs) {
  const schedule plan = plan_schedule(100, 1);
  cr_assert_gt(plan_turn(&plan, 0, 9, 10).limit_s, 100);
  cr_assert_lt(plan_turn(&plan, 0, 0.002, 10).limit_s, 15);
}
