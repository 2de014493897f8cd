#include "run/pace.h"

#include "model/prediction.h"
#include "support/alloc.h"

// A shortened time limit is SHORTEST_LIMIT_S, plus SLOWEST_TIMES the slowest pass, plus SLOW_STEP_S
// for each step of the case.
enum { SLOWEST_TIMES = 5 };
#define SHORTEST_LIMIT_S 0.5
#define SLOW_STEP_S 2e-6

// Efforts and times within this factor of each other are alike.
enum { NEAR = 4 };

// The time of a lighter case is mostly start-up and noise.
enum { LEAST_EFFORT = 250 };

// After it has been too slow for this many cases, heavier ones may be skipped without a run.
enum { CASES_THAT_RULE_OUT = 3 };

void pace_note_pass(Pace *so_far, const TestCase *test, double seconds) {
  if (test->error == ERROR_TIMEOUT)
    return;
  *APPEND(so_far->passes, so_far->pass_count) = (Timing){test, seconds, 0};
  so_far->slowest_pass_s = seconds > so_far->slowest_pass_s ? seconds : so_far->slowest_pass_s;
}

double pace_ample_s(const Pace *so_far, const TestCase *test) {
  return SHORTEST_LIMIT_S + SLOWEST_TIMES * so_far->slowest_pass_s +
         SLOW_STEP_S * (double)case_effort(test, &so_far->dialect);
}

// The greatest effort of a passed case that is no more than `most`.
static uint64_t heaviest_effort(Pace *so_far, uint64_t most) {
  uint64_t heaviest = 0;
  for (Timing *pass = so_far->passes; pass < so_far->passes + so_far->pass_count; pass++) {
    if (pass->effort == 0)
      pass->effort = case_effort(pass->test, &so_far->dialect);
    heaviest = pass->effort > heaviest && pass->effort <= most ? pass->effort : heaviest;
  }
  return heaviest;
}

bool pace_explains_timeout(Pace *so_far, const TestCase *test, double seconds) {
  const uint64_t effort = case_effort(test, &so_far->dialect);
  const uint64_t heaviest = heaviest_effort(so_far, NEAR * effort);
  if (test->error == ERROR_TIMEOUT || effort < LEAST_EFFORT || heaviest < LEAST_EFFORT)
    return false;
  const Timing *end = so_far->passes + so_far->pass_count;
  double startup_s = seconds, total_s = 0, total_effort = 0;
  for (const Timing *pass = so_far->passes; pass < end; pass++)
    startup_s = pass->seconds < startup_s ? pass->seconds : startup_s;
  for (const Timing *pass = so_far->passes; pass < end; pass++) {
    if (pass->effort <= heaviest && pass->effort >= heaviest / NEAR / NEAR) {
      total_effort += (double)pass->effort;
      total_s += pass->seconds - startup_s;
    }
  }
  // Scaling up a time that is mostly noise would make any hang look like slowness.
  if (total_s < seconds / NEAR / NEAR || total_s * (double)effort / total_effort < seconds / NEAR)
    return false;
  if (so_far->too_slow++ == 0 || effort < so_far->least_too_slow)
    so_far->least_too_slow = effort;
  return true;
}

bool pace_rules_out(Pace *so_far, const TestCase *test) {
  if (so_far->too_slow < CASES_THAT_RULE_OUT || test->error == ERROR_TIMEOUT)
    return false;
  const uint64_t effort = case_effort(test, &so_far->dialect);
  return effort > so_far->least_too_slow && effort / 2 > heaviest_effort(so_far, UINT64_MAX);
}
