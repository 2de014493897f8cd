#include "timing/measure.h"

#include "contenders/lane.h"
#include "timing/hyperfine.h"
#include "timing/sizing.h"

#include <math.h>
#include <stdlib.h>

// How many more series of rounds a suspected slowdown must survive.
enum { MAX_EXTRA_SERIES = 3 };

// The task at hand.
typedef struct {
  const race *setup;
  results *all;
  result *row;
  lane *lanes;
  bool *racing; // who takes part in the next series of rounds
  size_t rounds_done;
} heat;

static void note_unsolved(results *all, const task *job) {
  char *note = format_text("Our fastest engine does not reproduce the .out of %s, in this dialect "
                           "or in others that were tried; check its .in and .out files.",
                           job->name);
  text_list_add(&all->notes, note);
  free(note);
}

// The gate must not fail on a guess, so whatever had a time before is run.
static bool spare_hopeless(heat *now, size_t column) {
  const results *all = now->all;
  const gate *rules = now->setup->rules;
  if (!is_hopeless(all, column, now->setup->commands) || all->facts[column].unfit ||
      (rules && gate_expects_time(rules, all, all->workloads.count - 1, column)))
    return false;
  result_reject(&now->row[column], RESULT_TIMEOUT,
                "not run, since at its pace it would be far over the time limit here too");
  now->row[column].untried = true;
  return true;
}

static bool qualify(heat *now, const task *job, problem *error) {
  const conditions *run = &now->all->conditions;
  survey found;
  if (job->needs.unstated) {
    progress_show(now->setup->meter, "trying dialects");
    found = survey_task(job, &run->dialect, run->timeout_s);
    if (!found.solved && !found.too_slow)
      note_unsolved(now->all, job);
  }
  for (size_t column = 0; column < now->all->contenders.count; column++) {
    if (spare_hopeless(now, column))
      continue;
    const verification check = {&now->setup->contenders[column], &job->expected, run->timeout_s,
                                now->setup->self};
    progress_show(now->setup->meter, "verifying %s", now->all->contenders.items[column]);
    if (!lane_open(&check, job, job->needs.unstated ? &found : NULL, &now->lanes[column],
                   &now->row[column], error))
      return false;
    now->racing[column] = true;
  }
  return true;
}

static bool is_racing(const heat *now, size_t column) {
  return now->racing[column] && now->row[column].status == RESULT_OK;
}

static bool take_turn(heat *now, const schedule *plan, size_t round_index, size_t column,
                      problem *error) {
  const launcher *start = &now->lanes[column].start;
  const turn next = plan_turn(plan, round_index, start->verified_s, now->all->conditions.timeout_s);
  if (next.runs == 0)
    return true;
  progress_show(now->setup->meter, "round %zu, timing %s", now->rounds_done + round_index + 1,
                now->all->contenders.items[column]);
  result_resume_at(&now->row[column], now->rounds_done + round_index);
  return hyperfine_time(start, &next, &now->row[column], error);
}

// The widest interval of a speed-up so far, as a fraction.
static double widest_margin(const heat *now) {
  double widest = 0;
  for (size_t column = 0; column < now->all->contenders.count; column++)
    widest = fmax(widest,
                  ratio_margin(result_speedup(&now->row[column], &now->row[now->all->baseline])));
  return widest;
}

static bool time_series(heat *now, problem *error) {
  const size_t count = now->all->contenders.count;
  double round_s = 0;
  for (size_t column = 0; column < count; column++)
    if (is_racing(now, column))
      round_s += turn_seconds(now->lanes[column].start.verified_s);

  const schedule plan = plan_schedule(now->setup->effort, round_s);
  size_t round_index = 0;
  for (; wants_round(&plan, round_index, widest_margin(now)); round_index++) {
    for (size_t place = 0; place < count; place++) {
      const size_t column = (round_index + place) % count; // each gets to go first
      if (is_racing(now, column) && !take_turn(now, &plan, round_index, column, error))
        return false;
    }
  }
  now->rounds_done += round_index;
  return true;
}

// Leaves the gate's suspects and the baseline racing, and says whether there are any suspects.
static bool keep_suspects(heat *now) {
  const results *all = now->all;
  bool any = false;
  for (size_t column = 0; now->setup->rules && column < all->contenders.count; column++) {
    const bool suspect = gate_suspects(now->setup->rules, all, all->workloads.count - 1, column);
    now->racing[column] = suspect || column == all->baseline;
    any |= suspect;
  }
  return any;
}

bool measure_task(const race *setup, const task *job, results *all, problem *error) {
  const size_t count = all->contenders.count;
  heat now = {.setup = setup,
              .all = all,
              .row = results_add_row(all, job->name),
              .lanes = allocate(count, sizeof(lane)),
              .racing = allocate(count, sizeof(bool))};
  bool ok = qualify(&now, job, error) && time_series(&now, error);
  for (int series = 0; ok && series < MAX_EXTRA_SERIES && keep_suspects(&now); series++)
    ok = time_series(&now, error);
  for (size_t column = 0; column < count; column++)
    lane_close(&now.lanes[column]);
  free(now.lanes);
  free(now.racing);
  return ok;
}

bool measure_launch(double *seconds, problem *error) {
  const turn probe = {.warmups = 2, .runs = 20, .timeout_s = 10, .limit_s = 10};
  char empty_script[] = "/dev/null";
  char *folder = temp_folder_create(error);
  const launcher start = {.script = empty_script, .folder = folder};
  result entry = {0};
  bool ok = folder && hyperfine_time(&start, &probe, &entry, error);
  if (ok && entry.status != RESULT_OK)
    ok = FAIL(error, "hyperfine cannot time even an empty script of " LAUNCHER_SHELL);
  *seconds = result_summary(&entry).median;
  result_free(&entry);
  temp_folder_remove(folder);
  return ok;
}
