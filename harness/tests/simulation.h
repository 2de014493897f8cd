// The model as a command that needs no process. It only says how long it has taken, on a clock of
// its own, so that no test of a time limit has to wait.
#ifndef TESTS_SIMULATION_H
#define TESTS_SIMULATION_H

#include "run/run.h"

// A wrong optimization of the text of a program.
typedef struct {
  const char *from, *to;
} Rewrite;

typedef struct {
  Subject subject; // first, so that it leads back here
  Model model;
  double start_s, loop_s, step_s; // a loop counts once, for being in the text
  size_t hangs_from_size;         // of a program; 0: never
  uint64_t most_steps;            // after which it ends as if all were well; 0: no limit
  // A program with this in its text takes `delay_s` more, the first `delays` times. May be null.
  const char *slow_text;
  double delay_s;
  size_t delays;
  bool is_starved;     // in such a delay it does not have the processor
  Rewrite rewrites[2]; // all zeros for none
  size_t starts;
} Simulation;

// A right one in the default dialect, which is as quick as an interpreter in C.
Simulation plain_simulation(void);

// The `execute` of a subject that is in a Simulation.
void simulate(const Subject *subject, const TestCase *test, const bf_dialect *values,
              TimeLimits limits, Execution *made);

double simulated_seconds(void);
void pass_simulated_time(double seconds);

// With one worker, so that the simulation runs in this process.
Runner simulated_runner(const Subject *subject, problem *error);

#endif
