#include "measure.h"

#include "hyperfine.h"
#include "launcher.h"
#include "support/alloc.h"
#include "verify.h"

#include <stdlib.h>

// One contender on the task at hand.
typedef struct {
  char *launcher;
  double run_s; // as seen at verification
} lane;

static bool qualify(const race *setup, const task *job, size_t column, lane *own, result *entry,
                    problem *error) {
  const contender *entrant = &setup->contenders[column];
  char *obstacle = task_obstacle(job, &entrant->dialect);
  if (obstacle) {
    result_reject(entry, RESULT_SKIPPED, obstacle);
    free(obstacle);
    return true;
  }
  progress_show(setup->meter, "verifying %s", entrant->name);
  own->launcher = write_launcher(setup->folder, entrant, column, error);
  return own->launcher &&
         verify(own->launcher, &job->expected, setup->timeout_s, entry, &own->run_s, error);
}

static bool time_rounds(const race *setup, const lane *lanes, result *row, problem *error) {
  const size_t count = setup->contender_count;
  double round_s = 0;
  for (size_t column = 0; column < count; column++)
    if (row[column].status == RESULT_OK)
      round_s += turn_seconds(lanes[column].run_s);

  const schedule plan = plan_schedule(setup->runs, round_s);
  for (size_t round_index = 0; round_index < plan.rounds; round_index++) {
    for (size_t place = 0; place < count; place++) {
      const size_t column = (round_index + place) % count; // each gets to go first
      if (row[column].status != RESULT_OK)
        continue;
      progress_show(setup->meter, "round %zu of %zu, timing %s", round_index + 1, plan.rounds,
                    setup->contenders[column].name);
      const turn next = plan_turn(&plan, round_index, lanes[column].run_s, setup->timeout_s);
      if (!hyperfine_time(setup->folder, lanes[column].launcher, &next, &row[column], error))
        return false;
    }
  }
  return true;
}

bool measure_task(const race *setup, const task *job, result *row, problem *error) {
  lane *lanes = allocate(setup->contender_count, sizeof *lanes);
  bool ok = stage_task(setup->folder, job, error);
  for (size_t column = 0; ok && column < setup->contender_count; column++)
    ok = qualify(setup, job, column, &lanes[column], &row[column], error);
  ok = ok && time_rounds(setup, lanes, row, error);
  for (size_t column = 0; column < setup->contender_count; column++)
    free(lanes[column].launcher);
  free(lanes);
  return ok;
}

bool measure_launch(const char *folder, double *seconds, problem *error) {
  const turn probe = {.warmups = 2, .runs = 20, .timeout_s = 10, .limit_s = 10};
  result entry = {0};
  bool ok = hyperfine_time(folder, "/dev/null", &probe, &entry, error);
  if (ok && entry.status != RESULT_OK)
    ok = FAIL(error, "hyperfine cannot time even an empty script of " LAUNCHER_SHELL);
  *seconds = result_summary(&entry).median;
  result_free(&entry);
  return ok;
}
