#include "timing/timing.h"

#include "contenders/contenders.h"
#include "support/layout.h"

#include <math.h>
#include <stdlib.h>

// A race under way.
typedef struct {
  const Race *setup;
  Benchmark *all;
  Timetable table;
  Task *tasks;
  Lane *lanes; // task by task, one for each contender
  Progress *progress;
  problem *error;
} Meeting;

static void show_step(const Meeting *now, size_t row, const char *deed, const char *object) {
  progress_show(now->progress, "[%zu/%zu] %s: %s %s", row + 1, now->setup->task_count,
                now->all->workloads.items[row], deed, object);
}

static Lane *lane_of(const Meeting *now, size_t row, size_t column) {
  return &now->lanes[row * now->all->contenders.count + column];
}

static Verification check_of(const Meeting *now, size_t row, size_t column) {
  return (Verification){&now->setup->contenders[column], &now->tasks[row],
                        now->all->conditions.timeout_s, now->setup->self};
}

static void note_unsolved(Benchmark *all, const Task *job) {
  char *note = format_text("Our fastest engine does not reproduce the .out of %s, in this dialect "
                           "or in others that were tried; check its .in and .out files.",
                           job->name);
  text_list_add(&all->notes, note);
  free(note);
}

// The gate must not fail on a guess, so whatever had a time before is run.
static bool spare_hopeless(Meeting *now, size_t row, size_t column) {
  const Benchmark *all = now->all;
  if (!is_hopeless(all, column, now->setup->commands) || all->facts[column].unfit ||
      gate_expects_time(now->setup->stored, all, row, column))
    return false;
  result_reject(&all->rows[row][column], RESULT_TIMEOUT,
                "not run, since at its pace it would be far over the time limit here too");
  all->rows[row][column].untried = true;
  return true;
}

static bool qualify(Meeting *now, size_t row) {
  const Task *job = &now->tasks[row];
  const Conditions *run = &now->all->conditions;
  Entry *entries = results_add_row(now->all, job->name);
  DialectSurvey found;
  if (job->needs.unstated) {
    show_step(now, row, "trying", "dialects");
    found = survey_task(job, &run->dialect, run->timeout_s);
    if (!found.solved && found.in_chosen != TRIED_STOPPED)
      note_unsolved(now->all, job);
  }
  for (size_t column = 0; column < now->all->contenders.count; column++) {
    if (spare_hopeless(now, row, column))
      continue;
    const Verification check = check_of(now, row, column);
    Lane *own = lane_of(now, row, column);
    show_step(now, row, "verifying", now->all->contenders.items[column]);
    if (!lane_open(&check, job->needs.unstated ? &found : NULL, own, &entries[column], now->error))
      return false;
    if (entries[column].status == RESULT_OK &&
        check_is_a_turn(&now->table.plan, own->start.verified_s))
      result_add_round(&entries[column], &own->start.verified_s, 1);
  }
  return true;
}

// The best of more runs is a better time, so two builds must have turns of the same length.
static double expected_run_s(const Meeting *now, size_t row, size_t column) {
  const Benchmark *all = now->all;
  if (all->gate.kind != GATE_AGAINST)
    return lane_of(now, row, column)->start.verified_s;
  return fmax(lane_of(now, row, all->baseline)->start.verified_s,
              lane_of(now, row, results_newest(all))->start.verified_s);
}

static bool take_turn(void *context, size_t row, size_t column, size_t round_index) {
  Meeting *now = context;
  const Turn next = plan_turn(&now->table.plan, round_index, expected_run_s(now, row, column));
  const Verification check = check_of(now, row, column);
  show_step(now, row, "timing", now->all->contenders.items[column]);
  return time_turn(&check, &lane_of(now, row, column)->start, next, &now->all->rows[row][column],
                   now->error);
}

bool measure_tasks(const Race *setup, Benchmark *all, problem *error) {
  const size_t lane_count = setup->task_count * all->contenders.count;
  Progress progress = start_progress();
  Meeting now = {.setup = setup,
                 .all = all,
                 .table = {plan_schedule(setup->effort), setup->stored, take_turn, &now},
                 .tasks = allocate(setup->task_count, sizeof(Task)),
                 .lanes = allocate(lane_count, sizeof(Lane)),
                 .progress = &progress,
                 .error = error};
  bool ok = true;
  for (size_t row = 0; ok && row < setup->task_count; row++) {
    now.tasks[row] = setup->make_task(setup->source, row);
    ok = qualify(&now, row) && hold_first_round(&now.table, all);
  }
  ok = ok && hold_later_rounds(&now.table, all);
  progress_end(&progress);
  for (size_t i = 0; i < lane_count; i++)
    lane_close(&now.lanes[i]);
  for (size_t row = 0; row < setup->task_count; row++)
    task_free(&now.tasks[row]);
  free(now.lanes);
  free(now.tasks);
  return ok;
}

bool measure_launch(double *seconds, problem *error) {
  enum { RUNS = 10, LIMIT_S = 10 };
  char empty_script[] = "/dev/null";
  char *folder = temp_folder_create(error);
  const Launcher start = {.script = empty_script, .folder = folder};
  bool ok = folder != NULL;
  *seconds = INFINITY;
  for (int i = 0; ok && i < RUNS; i++) {
    TimedRun run;
    ok = hyperfine_time(&start, (ProcessSpec){.timeout_s = LIMIT_S}, &run, error);
    // Words of hyperfine's own would count against every contender.
    if (ok && (run.call.end != PROCESS_EXITED || run.status != 0 || run.call.output.length > 0))
      ok = FAIL(error, "hyperfine cannot time even an empty script of " LAUNCHER_SHELL " silently");
    *seconds = fmin(*seconds, run.seconds);
    process_result_free(&run.call);
  }
  temp_folder_remove(folder);
  return ok;
}
