#include "timing/timing.h"

#include "results/results.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_ROUNDS = 20, MOST_RUNS_PER_TURN = 10 };

// With --runs, a gate that is in doubt takes up to this many times as many.
enum { DOUBT_FACTOR = 4 };

// Runs shorter than this are noisy, so a turn warms up and takes as many as fit. Stored speed-ups
// rest on the best run of such a turn, so neither figure can change.
static const double short_run_s = 0.04;

// Two rounds are the fewest that show noise. They leave a workload's interval wide, but that of the
// mean rests on all workloads. A gate judges single workloads, and starts from three.
Schedule plan_schedule(Effort wanted) {
  if (wanted.fixed_runs) {
    const size_t rounds = wanted.fixed_runs < MOST_ROUNDS ? wanted.fixed_runs : MOST_ROUNDS;
    return (Schedule){.least_rounds = rounds,
                      .most_rounds = DOUBT_FACTOR * rounds,
                      .fixed_runs = wanted.fixed_runs,
                      .wanted_margin = INFINITY,
                      .budget_s[NEED_PRESSING] = INFINITY};
  }
  if (wanted.is_stored || wanted.is_gated)
    return (Schedule){.least_rounds = 3,
                      .most_rounds = MOST_ROUNDS,
                      .wanted_margin = wanted.is_stored ? 0.02 : INFINITY,
                      .budget_s = {[NEED_SOME] = wanted.is_stored ? 10 : 3, [NEED_PRESSING] = 30}};
  return (Schedule){.least_rounds = 2,
                    .most_rounds = MOST_ROUNDS,
                    .wanted_margin = 0.1,
                    .budget_s = {[NEED_SOME] = 0.8, [NEED_PRESSING] = 9},
                    .counts_checks = true};
}

Turn plan_turn(const Schedule *plan, size_t round_index, double run_s) {
  Turn next = {.warmups = run_s < short_run_s};
  const size_t rounds = plan->least_rounds;
  next.runs = plan->fixed_runs
                  ? plan->fixed_runs / rounds + (round_index % rounds < plan->fixed_runs % rounds)
                  : (size_t)fmin(fmax(short_run_s / run_s, 1), MOST_RUNS_PER_TURN);
  return next;
}

// A check starts one more process than hyperfine does.
bool check_is_a_turn(const Schedule *plan, double run_s) {
  static const double process_s = 0.001, tolerance = 0.01;
  return plan->counts_checks && process_s < tolerance * run_s;
}

// ---- Rounds

// `wanted` has an entry for each contender.
static bool hold_round(const Timetable *table, Benchmark *all, size_t row, size_t round_index,
                       const bool *wanted) {
  const size_t count = all->contenders.count;
  for (size_t place = 0; place < count; place++) {
    const size_t column = (row + round_index + place) % count; // each gets to go first
    Entry *entry = &all->rows[row][column];
    if (!wanted[column] || entry->status != RESULT_OK)
      continue;
    result_resume_at(entry, round_index);
    if (!table->take_turn(table->context, row, column, round_index))
      return false;
  }
  return true;
}

bool hold_first_round(const Timetable *table, Benchmark *all) {
  const size_t row = all->workloads.count - 1;
  bool *wanted = allocate(all->contenders.count, sizeof *wanted);
  for (size_t column = 0; column < all->contenders.count; column++)
    wanted[column] = all->rows[row][column].rounds == 0;
  const bool ok = hold_round(table, all, row, 0, wanted);
  free(wanted);
  return ok;
}

static double seconds_spent(const Entry *entry) {
  double sum = 0;
  for (size_t i = 0; i < entry->runs; i++)
    sum += entry->times[i];
  return sum;
}

// The contender that the others are compared with on a workload.
static size_t partner_on(const Benchmark *all, const MeanTable *means, size_t row) {
  return all->rows[row][all->baseline].status == RESULT_OK ? all->baseline : means->reference;
}

// While the mean's interval is wide, every workload with a wide one gets more rounds, and not only
// the widest: a width that rests on two rounds is much a matter of luck, and picking by it would
// make the mean look surer than it is.
static RoundNeed precision_need(const Schedule *plan, const Benchmark *all, const MeanTable *means,
                                size_t row, size_t column) {
  const Entry *entries = all->rows[row];
  const Ratio speedup = result_speedup(&entries[column], &entries[partner_on(all, means, row)]);
  if (!(ratio_margin(speedup) > plan->wanted_margin))
    return NEED_NONE;
  const bool mean_is_rough = ratio_margin(means->of[column].speedup) > plan->wanted_margin;
  return mean_is_rough && means->covers[row] && !all->facts[column].is_scale ? NEED_PRESSING
                                                                             : NEED_SOME;
}

// For each workload, whether each contender takes a turn in this round. For the caller to free.
static bool *choose_runners(const Timetable *table, const Benchmark *all, size_t round_index) {
  const size_t rows = all->workloads.count, columns = all->contenders.count;
  bool *wanted = allocate(rows * columns, sizeof *wanted);
  RoundNeed *needs = allocate(rows, sizeof *needs);
  MeanTable means = results_means(all);
  for (size_t column = 0; column < columns; column++) {
    for (size_t row = 0; row < rows; row++)
      needs[row] = precision_need(&table->plan, all, &means, row, column);
    if (all->gate.kind != GATE_NONE)
      gate_needs(table->stored, all, column, needs);
    for (size_t row = 0; row < rows; row++) {
      const Entry *entries = all->rows[row];
      const size_t partner = partner_on(all, &means, row);
      const double spent_s = seconds_spent(&entries[column]) + seconds_spent(&entries[partner]);
      if (entries[column].status == RESULT_OK &&
          (round_index < table->plan.least_rounds || spent_s < table->plan.budget_s[needs[row]]))
        wanted[row * columns + column] = wanted[row * columns + partner] = true;
    }
  }
  mean_table_free(&means);
  free(needs);
  return wanted;
}

bool hold_later_rounds(const Timetable *table, Benchmark *all) {
  const size_t rows = all->workloads.count, columns = all->contenders.count;
  bool ok = true, any = true;
  for (size_t round_index = 1; ok && any && round_index < table->plan.most_rounds; round_index++) {
    bool *wanted = choose_runners(table, all, round_index);
    any = memchr(wanted, true, rows * columns) != NULL;
    for (size_t row = 0; ok && row < rows; row++)
      ok = hold_round(table, all, row, round_index, &wanted[row * columns]);
    free(wanted);
  }
  return ok;
}
