// Finds a contender's start-up, pace and optimizations.
#ifndef BENCH_PROBES_H
#define BENCH_PROBES_H

#include "contenders/contenders.h"
#include "support/layout.h"
#include "tasks/tasks.h"

#include <stdint.h>

// ---- programs.c
// The programs of the probes. Each repeats a small piece of code for some turns.
// They read no input, are on one line, and print only letters and digits.

#define MAX_PROBE_TURNS UINT64_C(1000000000000)

typedef enum {
  PROBE_IDLE, // prints one byte, and repeats nothing
  PROBE_PACE, // steps a shift register, which no optimizer can shorten
  PROBE_BUSY, // the same, after it has printed BUSY_MARK
  // The pairs that find_techniques compares.
  PROBE_SHORT_SKIP,
  PROBE_LONG_SKIP,
  PROBE_SHORT_RUNS,
  PROBE_LONG_RUNS,
  PROBE_SHORT_CLEAR,
  PROBE_LONG_CLEAR,
  PROBE_SHORT_MULTIPLY,
  PROBE_LONG_MULTIPLY,
  PROBE_SHORT_EVEN, // [--], which few take for a clear
  PROBE_LONG_EVEN,
  PROBE_COUNTDOWNS, // as many turns of [-] as PROBE_SCAN has of [>] and [<]
  PROBE_EVEN_COUNTDOWNS,
  PROBE_WALK, // crosses a row of cells as PROBE_SCAN does, by a loop that is no scan
  PROBE_SCAN,
  PROBE_SHORT_NEST,
  PROBE_LONG_NEST,
  PROBE_SHORT_ZIGZAG, // adds to two cells in turn
  PROBE_LONG_ZIGZAG,
  PROBE_TESTED_ROW, // adds to a row of cells as PROBE_ROW does, with a skipped loop on each
  PROBE_ROW,
} ProbeKind;

#define BUSY_MARK "QQQQQQQQ"

// The nearest number of turns that a program can count.
uint64_t countable_turns(double wanted);

Task probe_task(ProbeKind kind, uint64_t turns);

// How many commands a PROBE_PACE obeys.
double pace_probe_commands(uint64_t turns);

// ---- probe.c
// Runs the probes' programs on a contender, to find its start-up time, its pace and its techniques.

typedef struct {
  const Contender *entrant;
  ContenderFacts *facts;
  const char *self; // the path of this command
  problem *error;
  double idle_s;  // the best that probe_open saw of a program that does nothing
  bool broke_off; // the job cannot be done, as `error` says; nothing more is run
} SpeedProber;

typedef struct {
  Task job;
  Lane own;
  uint64_t turns;
  ResultStatus status; // of the last run
  double best_s;       // of all runs that went well; infinite if none did
} SpeedProbe;

// Makes the program, and runs it once. Call probe_close afterwards.
SpeedProbe probe_open(SpeedProber *on, ProbeKind kind, uint64_t turns, double limit_s);
void probe_run_again(SpeedProber *on, SpeedProbe *one, double limit_s);
void probe_close(SpeedProbe *one);

// Opens a probe with enough turns to work for `work_s` after the start-up, or with the most that
// there can be. Stops at a run that does not go well.
SpeedProbe probe_open_lasting(SpeedProber *on, ProbeKind kind, uint64_t first_turns, double work_s,
                              double limit_s);

// The best time, less the start-up.
double probe_work_s(const SpeedProber *on, const SpeedProbe *one);

// Both leave the figure in `facts` as it is if the contender fails the probe. The second needs the
// first.
void measure_start_up(SpeedProber *on);
void measure_pace(SpeedProber *on);

// ---- detect.c

// Fills in the answers of the contender's card. It needs the start-up time, and is quicker given
// the pace.
void find_techniques(SpeedProber *on, Progress *progress);

#endif
