// How fast a subject has been so far: to choose its time limits, and to tell slowness from a hang.
#ifndef RUN_PACE_H
#define RUN_PACE_H

#include "cases/case.h"

typedef struct {
  const TestCase *test;
  double seconds;
  uint64_t effort; // see case_effort; 0 until it is needed, which for most subjects is never
} Timing;

// All zeros but the dialect is the start.
typedef struct {
  bf_dialect dialect;
  Timing *passes;
  size_t pass_count;
  double slowest_pass_s;
  size_t timeouts;
  size_t too_slow;         // cases that it only needed more time for
  uint64_t least_too_slow; // the effort of the lightest of them
} Pace;

// The case must outlive the pace.
void pace_note_pass(Pace *so_far, const TestCase *test, double seconds);

// A subject whose loops are broken would sit out the whole limit on hundreds of cases. Once it has
// timed out, this is what it gets instead.
double pace_ample_s(const Pace *so_far, const TestCase *test);

// Whether its pace on passed cases of about this effort comes near to using up so many seconds. If
// so, that is noted.
bool pace_explains_timeout(Pace *so_far, const TestCase *test, double seconds);

// Whether it has been too slow for several lighter cases, and has passed none as heavy.
bool pace_rules_out(Pace *so_far, const TestCase *test);

#endif
