// The programs of the probes. Each repeats a small piece of code for some turns.
// They read no input, are on one line, and print only letters and digits.
#ifndef BENCH_PROBE_PROGRAMS_H
#define BENCH_PROBE_PROGRAMS_H

#include "tasks/task.h"

#include <stdint.h>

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
} probe_kind;

#define BUSY_MARK "QQQQQQQQ"

// The nearest number of turns that a program can count.
uint64_t countable_turns(double wanted);

task probe_task(probe_kind kind, uint64_t turns);

// How many commands a PROBE_PACE obeys.
double pace_probe_commands(uint64_t turns);

#endif
