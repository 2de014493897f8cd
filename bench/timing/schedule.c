#include "timing/schedule.h"

#include <math.h>

enum {
  MIN_ROUNDS = 3,
  MAX_ROUNDS = 10,
  STRETCHED_ROUNDS = 6, // the most that an unsure speed-up is stretched to
  THOROUGH_MIN_ROUNDS = 10,
  THOROUGH_MAX_ROUNDS = 20,
  THOROUGH_RUNS_PER_TURN = 10,
  MAX_RUNS_PER_TURN = 30
};

// The time to spend on one workload, unless the fewest rounds take longer.
static const double workload_budget_s = 3;
static const double thorough_budget_s = 10;

// Unsure speed-ups get more rounds, until they are within this margin or this time is spent.
static const double wanted_margin = 0.1;
static const double stretched_budget_s = 9;

// Beside costly contenders, a cheap one gets this share of a round. One noisy spell could
// otherwise cover all its runs.
static const double cheap_share = 0.125;

// Runs longer than this are taken only MIN_ROUNDS times.
static const double long_run_s = 2;

// Runs shorter than this are noisy, so a turn warms up and takes several.
static const double short_run_s = 0.04;

// How much slower than at verification a run may be before it counts towards a hang.
static const double slowdown_allowance = 4;
static const double hyperfine_start_allowance_s = 0.5;

static size_t clamp(double value, size_t least, size_t most) {
  return (size_t)fmin(fmax(value, (double)least), (double)most);
}

double turn_seconds(double run_s) {
  return run_s > long_run_s ? 0 : fmax(run_s, short_run_s);
}

static size_t count_rounds(effort wanted, double round_s) {
  if (wanted.fixed_runs)
    return clamp((double)wanted.fixed_runs, 1, THOROUGH_MAX_ROUNDS);
  const double cost_s = fmax(round_s, short_run_s);
  return wanted.thorough
             ? clamp(thorough_budget_s / cost_s, THOROUGH_MIN_ROUNDS, THOROUGH_MAX_ROUNDS)
             : clamp(workload_budget_s / cost_s, MIN_ROUNDS, MAX_ROUNDS);
}

schedule plan_schedule(effort wanted, double round_s) {
  const size_t rounds = count_rounds(wanted, round_s);
  // The gate compares with stored figures, so the way that it takes them must stay the same.
  if (wanted.thorough || wanted.fixed_runs)
    return (schedule){rounds, rounds, wanted.fixed_runs, THOROUGH_RUNS_PER_TURN, short_run_s};
  const double stretched = fmin(stretched_budget_s / round_s, STRETCHED_ROUNDS);
  return (schedule){.rounds = rounds,
                    .most_rounds = clamp(stretched, rounds, MAX_ROUNDS),
                    .most_runs = MAX_RUNS_PER_TURN,
                    .turn_s = fmax(short_run_s, cheap_share * round_s)};
}

bool wants_round(const schedule *plan, size_t round_index, double margin) {
  return round_index < (margin > wanted_margin ? plan->most_rounds : plan->rounds);
}

turn plan_turn(const schedule *plan, size_t round_index, double run_s, double timeout_s) {
  turn next = {.warmups = run_s < short_run_s, .timeout_s = timeout_s};
  if (plan->fixed_runs)
    next.runs = plan->fixed_runs / plan->rounds + (round_index < plan->fixed_runs % plan->rounds);
  else if (run_s > long_run_s && round_index >= MIN_ROUNDS)
    return next;
  else
    next.runs = clamp(plan->turn_s / run_s, 1, plan->most_runs);

  // A full time limit for every run would let one hang stall a long turn many times over.
  const double other_runs = (double)(next.warmups + next.runs - 1);
  next.limit_s = timeout_s + hyperfine_start_allowance_s +
                 other_runs * fmin(timeout_s, slowdown_allowance * fmax(run_s, short_run_s));
  return next;
}
