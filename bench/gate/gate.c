#include "gate/gate.h"

#include <math.h>
#include <stdlib.h>

// Two runs can differ by about this much more than their rounds show, although nothing waits. A
// neighbour on the same core, which may be in another virtual machine, slows some code more than
// other code.
static const double least_drift = 1.1;

// The cost of starting a process differs between machines more than that of work does.
static const double start_up_drift = 2;

// How a contender has changed on a workload, or in the mean.
typedef struct {
  Ratio slowdown;       // with the noise of this run alone
  double allowance;     // a factor, for the noise of the earlier run and the drift since
  bool mostly_start_up; // in either run, so that it takes a larger slowdown to fail
  const char *obstacle; // null, or why it has no interval
} Change;

static GateStanding standing_then(const EarlierRun *stored, const Benchmark *all,
                                  const char *workload_name, size_t column) {
  char *const *names = all->contenders.items;
  return earlier_standing(stored, workload_name, names[column], names[all->baseline]);
}

static bool is_judged(const Benchmark *all, size_t column) {
  return all->gate.kind == GATE_AGAINST ? column != all->baseline : !all->facts[column].is_scale;
}

static bool has_ratio(const Benchmark *all, size_t column) {
  return column != all->baseline && is_judged(all, column);
}

bool gate_check_overlap(const EarlierRun *stored, const Benchmark *all, const TextList *workloads,
                        problem *error) {
  const char *first = NULL;
  for (size_t column = 0; column < all->contenders.count; column++) {
    if (!has_ratio(all, column))
      continue;
    first = first ? first : all->contenders.items[column];
    for (size_t i = 0; i < workloads->count; i++)
      if (!isnan(standing_then(stored, all, workloads->items[i], column).speedup.low))
        return true;
  }
  const char *baseline = all->contenders.items[all->baseline];
  if (!first)
    return FAIL(error, "--compare needs an implementation besides the baseline, '%s'", baseline);
  return FAIL(error,
              "nothing in %s can be compared with this run: it would need two runs or more of an "
              "implementation such as '%s', and of the baseline '%s', on a workload such as '%s'",
              stored->path, first, baseline, workloads->items[0]);
}

bool gate_expects_time(const EarlierRun *stored, const Benchmark *all, size_t row, size_t column) {
  if (all->gate.kind == GATE_AGAINST)
    return all->rows[row][all->baseline].status == RESULT_OK;
  return all->gate.kind == GATE_STORED &&
         standing_then(stored, all, all->workloads.items[row], column).timed;
}

// ---- Changes

static const char *obstacle_now(Ratio slowdown) {
  return isnan(slowdown.low) ? "a single run does not show the noise" : NULL;
}

static Change change_from_old_build(const Benchmark *all, size_t row, size_t column) {
  const Ratio slowdown = ratio_reciprocal(1, results_speedup(all, row, column));
  const bool had_time = all->rows[row][all->baseline].status == RESULT_OK;
  return (Change){.slowdown = slowdown,
                  .allowance = 1,
                  .obstacle = had_time ? obstacle_now(slowdown) : "the old build has no time"};
}

// A factor by which any speed-up may differ from its earlier one, with no change to the contender.
// On a busy machine a long run always waits for a processor, while the best of some short ones may
// not. That shifts a speed-up in every round alike, so no interval shows it.
static double drift_since(const EarlierRun *stored, const Benchmark *all) {
  return least_drift * fmax(earlier_contention(stored), results_contention(all));
}

static Change change_from_file(const EarlierRun *stored, const Benchmark *all, size_t row,
                               size_t column, double drift) {
  const GateStanding then = standing_then(stored, all, all->workloads.items[row], column);
  Change made = {
      .slowdown = ratio_reciprocal(then.speedup.value, results_speedup(all, row, column)),
      .allowance = exp(hypot(log(drift), log1p(ratio_margin(then.speedup)))),
      .mostly_start_up = then.mostly_start_up || results_mostly_start_up(all, row, column) ||
                         results_mostly_start_up(all, row, all->baseline)};
  if (!then.timed)
    made.obstacle = "it has no earlier time";
  else if (isnan(then.speedup.value))
    made.obstacle = "the baseline has no earlier time";
  else if (all->rows[row][all->baseline].status != RESULT_OK)
    made.obstacle = "the baseline has no time";
  else if (isnan(then.speedup.low))
    made.obstacle = "a single earlier run does not show the noise";
  else
    made.obstacle = obstacle_now(made.slowdown);
  return made;
}

// Drift hits all workloads alike, so the mean needs as much allowance as they do.
static Change mean_change(const Change *changes, size_t rows) {
  Ratio *slowdowns = allocate(rows, sizeof *slowdowns);
  size_t count = 0;
  double logarithms = 0;
  for (const Change *one = changes; one < changes + rows; one++) {
    if (one->obstacle || one->mostly_start_up)
      continue;
    slowdowns[count++] = one->slowdown;
    logarithms += log(one->allowance);
  }
  const Change mean = {.slowdown = geometric_mean(slowdowns, count),
                       .allowance = exp(logarithms / (double)count),
                       .obstacle = count < 2 ? "too few workloads" : NULL};
  free(slowdowns);
  return mean;
}

// One for each workload, and then the mean. For the caller to free.
static Change *list_changes(const EarlierRun *stored, const Benchmark *all, size_t column) {
  const size_t rows = all->workloads.count;
  const bool is_stored = all->gate.kind == GATE_STORED;
  const double drift = is_stored ? drift_since(stored, all) : 1;
  Change *changes = allocate(rows + 1, sizeof *changes);
  for (size_t row = 0; row < rows; row++)
    changes[row] = is_stored ? change_from_file(stored, all, row, column, drift)
                             : change_from_old_build(all, row, column);
  changes[rows] = mean_change(changes, rows);
  return changes;
}

// ---- Verdicts

static size_t count_tests(const Benchmark *all) {
  const size_t rows = all->workloads.count;
  size_t count = 0;
  for (size_t column = 0; column < all->contenders.count; column++)
    count += has_ratio(all, column) ? rows + (rows > 1) : 0;
  return count;
}

// By how much a slowdown must pass the threshold to be believed.
static double leeway_of(const Change *found) {
  return found->mostly_start_up ? start_up_drift * found->allowance : found->allowance;
}

static Ratio judged_interval(const Benchmark *all, const Change *found) {
  const Ratio wide = ratio_among(found->slowdown, count_tests(all));
  return ratio_between(wide.low / leeway_of(found), wide.value, wide.high * found->allowance);
}

// For a change since a time that it had.
static GateStatus status_of(const Benchmark *all, const Change *found) {
  if (found->obstacle)
    return GATE_UNSURE;
  const Ratio range = judged_interval(all, found);
  if (range.low > gate_limit(&all->gate))
    return GATE_SLOWER;
  return range.high <= gate_gross_limit(&all->gate) ? GATE_PASS : GATE_UNSURE;
}

// More rounds narrow the interval, but not the leeway.
static bool could_fail_at(const Benchmark *all, const Change *found, double slowdown) {
  return !found->obstacle && slowdown / leeway_of(found) > gate_limit(&all->gate);
}

// A workload that looks slower gets every round that there is, even if it fails already: a few
// rounds can agree by chance. The mean rests on many more, and its failing settles the matter.
void gate_needs(const EarlierRun *stored, const Benchmark *all, size_t column, RoundNeed *needs) {
  if (!has_ratio(all, column))
    return;
  Change *changes = list_changes(stored, all, column);
  const Change *mean = &changes[all->workloads.count];
  const bool has_failed = status_of(all, mean) == GATE_SLOWER;
  const bool mean_is_open = could_fail_at(all, mean, mean->slowdown.high);
  for (size_t row = 0; row < all->workloads.count && !has_failed; row++) {
    const Change *one = &changes[row];
    const bool is_unsure = !isnan(one->slowdown.value) && status_of(all, one) == GATE_UNSURE;
    if (is_unsure || could_fail_at(all, one, one->slowdown.value) ||
        (mean_is_open && !one->obstacle))
      needs[row] = NEED_PRESSING;
    else if (could_fail_at(all, one, one->slowdown.high) && needs[row] == NEED_NONE)
      needs[row] = NEED_SOME;
  }
  free(changes);
}

static GateVerdict without_range(GateStatus status, const char *detail) {
  return (GateVerdict){.status = status, .slowdown = NO_RATIO, .detail = copy_text(detail)};
}

static GateVerdict judge(const Benchmark *all, const Change *found) {
  const GateStatus status = status_of(all, found);
  if (found->obstacle)
    return without_range(status, found->obstacle);
  const Ratio shown = judged_interval(all, found);
  const bool may_be_noise = status != GATE_SLOWER && shown.value > gate_limit(&all->gate);
  return (GateVerdict){
      .status = status,
      .slowdown = shown,
      .detail = format_text("time%s %+.1f%% (%+.1f%% to %+.1f%%)%s",
                            all->gate.kind == GATE_STORED ? " relative to the baseline" : "",
                            100 * (shown.value - 1), 100 * (shown.low - 1), 100 * (shown.high - 1),
                            may_be_noise ? ", which may be noise" : "")};
}

static void add_verdict(Benchmark *all, size_t row, size_t column, GateVerdict verdict) {
  verdict.row = row;
  verdict.column = column;
  *APPEND(all->gate.verdicts, all->gate.count) = verdict;
}

static void judge_contender(const EarlierRun *stored, Benchmark *all, size_t column) {
  Change *changes = list_changes(stored, all, column);
  for (size_t row = 0; row < all->workloads.count; row++) {
    const Entry *entry = &all->rows[row][column];
    const bool had_time = gate_expects_time(stored, all, row, column);
    if (had_time && entry->status != RESULT_OK) {
      char *detail = format_text("had a time, and now has none (%s: %s)",
                                 result_status_name(entry->status), entry->detail);
      add_verdict(all, row, column, without_range(GATE_BROKEN, detail));
      free(detail);
    } else if (column != all->baseline) {
      add_verdict(all, row, column,
                  had_time ? judge(all, &changes[row])
                           : without_range(GATE_UNCOMPARED, changes[row].obstacle));
    }
  }
  const Change *mean = &changes[all->workloads.count];
  if (column != all->baseline && !mean->obstacle)
    add_verdict(all, MEAN_ROW, column, judge(all, mean));
  free(changes);
}

void gate_conclude(const EarlierRun *stored, Benchmark *all) {
  for (size_t column = 0; column < all->contenders.count; column++)
    if (is_judged(all, column))
      judge_contender(stored, all, column);
}
