#include "timing/timing.h"

#include <math.h>

enum { TIME_OUTS_TO_WAIT_FOR = 2 };

// A contender gets the quick size if a workload takes it no longer than this on average.
static const double longest_quick_s = 2.5;

// A pace is only a rough guide to the time of another program.
static const double doubt = 1.5;

static double average_seconds(const ContenderFacts *facts, WorkloadSize size) {
  double commands = 0;
  size_t count = 0;
  for (; workload_at(count); count++)
    commands += workload_at(count)->commands[size];
  return commands / (double)count / facts->pace;
}

static bool can_finish(const Benchmark *all, size_t column) {
  return average_seconds(&all->facts[column], WORKLOAD_TINY) < all->conditions.timeout_s;
}

static bool decides_rather_than(const Benchmark *all, size_t column, size_t other) {
  if (can_finish(all, column) != can_finish(all, other))
    return can_finish(all, column);
  return all->facts[column].pace < all->facts[other].pace;
}

WorkloadSize pick_size(Benchmark *all) {
  Conditions *run = &all->conditions;
  for (size_t column = 0; column < all->contenders.count; column++) {
    const ContenderFacts *facts = &all->facts[column];
    if (!facts->built_in && facts->pace > 0 &&
        (!run->size_picked || decides_rather_than(all, column, run->sized_for))) {
      run->size_picked = true;
      run->sized_for = column;
    }
  }
  const double longest_s = fmin(longest_quick_s, run->timeout_s / doubt);
  return run->size_picked &&
                 average_seconds(&all->facts[run->sized_for], WORKLOAD_QUICK) > longest_s
             ? WORKLOAD_TINY
             : WORKLOAD_QUICK;
}

bool is_hopeless(const Benchmark *all, size_t column, const double *commands) {
  const size_t last = all->workloads.count - 1;
  double best_pace = all->facts[column].pace;
  size_t time_outs = 0;
  for (size_t row = 0; row < last; row++) {
    const Entry *entry = &all->rows[row][column];
    time_outs += entry->status == RESULT_TIMEOUT;
    best_pace = fmax(best_pace, commands[row] / result_summary(entry).median);
  }
  return time_outs >= TIME_OUTS_TO_WAIT_FOR && best_pace > 0 &&
         commands[last] / best_pace > doubt * all->conditions.timeout_s;
}

void mark_hangs(Benchmark *all, const double *commands) {
  // A right implementation can be several times as slow on one workload as its pace says.
  static const double patience = 4;
  for (size_t column = 0; column < all->contenders.count; column++) {
    const ContenderFacts *facts = &all->facts[column];
    for (size_t row = 0; results_is_under_test(all, column) && row < all->workloads.count; row++) {
      Entry *entry = &all->rows[row][column];
      const bool is_too_slow =
          facts->pace > 0 &&
          facts->start_up_s + patience * commands[row] / facts->pace > all->conditions.timeout_s;
      entry->hung = entry->status == RESULT_TIMEOUT && !entry->untried && !is_too_slow;
    }
  }
}
