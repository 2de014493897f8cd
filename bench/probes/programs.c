#include "probes/probes.h"

#include "forecast/forecast.h"
#include "workloads/routines.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

// The turns are counted by nested loops. All but the outermost count to BASE, which fits any cell.
enum { BASE = 100, LEVELS = 7 };
enum { REGISTER_BITS = 7, REGISTER_PERIOD = 127 };
enum { LONG_RUN = 100, SKIPPED_LOOPS = 200, WALKED_CELLS = 1000, COUNTDOWN = 250, ROW_CELLS = 30 };

// The outermost counter comes first. WORK and the cells after it are the repeated code's own.
enum { COUNTERS, SPARE = COUNTERS + LEVELS, WORK, FEEDBACK = WORK + REGISTER_BITS };

uint64_t countable_turns(double wanted) {
  wanted = fmin(fmax(wanted, 1), (double)MAX_PROBE_TURNS);
  uint64_t unit = 1;
  while (wanted > (double)(unit * BASE))
    unit *= BASE;
  return (uint64_t)llround(wanted / (double)unit) * unit;
}

// The bit that comes in is the exclusive or of the two oldest.
static void step_register(Builder *b) {
  move(b, FEEDBACK - 1, FEEDBACK);
  IF(b, FEEDBACK - 2) {
    IF_ELSE(b, FEEDBACK) {
      add(b, FEEDBACK, -1);
      otherwise(b, FEEDBACK);
      add(b, FEEDBACK, 1);
    }
  }
  for (Slot bit = FEEDBACK - 2; bit >= WORK; bit--)
    move(b, bit, bit + 1);
  move(b, FEEDBACK, WORK);
}

static void write_register(Builder *b, uint64_t turns, Bytes *expected) {
  unsigned bits = 1;
  for (turns %= REGISTER_PERIOD; turns > 0; turns--)
    bits = bits << 1 | ((bits >> (REGISTER_BITS - 1) ^ bits >> (REGISTER_BITS - 2)) & 1);
  for (int bit = 0; bit < REGISTER_BITS; bit++) {
    write_and_clear(b, WORK + bit, '0');
    bytes_append_byte(expected, bits >> bit & 1 ? '1' : '0');
  }
}

static void spell_runs(Builder *b, int length) {
  for (const char *command = ">+<>-<"; *command; command++) {
    spell_times(b, (const char[]){*command, '\0'}, length);
    // Keeps the way back from cancelling the next way out.
    if (*command == '<')
      spell(b, command[1] ? "+" : "-");
  }
  spell(b, "[.]"); // or the loop that counts the turns would be a multiply loop
}

static void spell_countdowns(Builder *b, const char *loop, int times) {
  for (int i = 0; i < times; i++) {
    spell_times(b, "+", COUNTDOWN);
    spell(b, loop);
  }
}

// A skipped loop at each end keeps the way back from cancelling the way out.
static void spell_there_and_back(Builder *b, const char *there, const char *back, int times) {
  spell_times(b, there, times);
  spell(b, ">>[.]<<");
  spell_times(b, back, times);
  spell(b, "[.]");
}

// A long loop starts from -1, which takes one command whether or not runs are folded.
static void spell_turn(Builder *b, ProbeKind kind) {
  static const char *const pieces[] = {
      [PROBE_SHORT_SKIP] = "[>[.]<]",
      [PROBE_SHORT_CLEAR] = "+[-]",
      [PROBE_LONG_CLEAR] = "-[-]",
      [PROBE_SHORT_MULTIPLY] = "+[->++>+++<<]>-->---<<",
      [PROBE_LONG_MULTIPLY] = "-[->++>+++<<]>++>+++<<",
      [PROBE_SHORT_EVEN] = "++[--]",
      [PROBE_WALK] = ">>[>[.]>]<<[<[.]<]",
      [PROBE_SCAN] = ">[>]<[<]",
      [PROBE_SHORT_NEST] = "+[>>>[-]<<[->+>+<<]>>[-<<+>>]<<<-]>>-<<",
      [PROBE_LONG_NEST] = "-[>>>[-]<<[->+>+<<]>>[-<<+>>]<<<-]>>+<<",
  };
  go_to(b, WORK);
  if (kind == PROBE_SHORT_RUNS || kind == PROBE_LONG_RUNS) {
    spell_runs(b, kind == PROBE_LONG_RUNS ? LONG_RUN : 1);
  } else if (kind == PROBE_LONG_SKIP) {
    spell(b, "[");
    spell_times(b, ">[.]<", SKIPPED_LOOPS);
    spell(b, "]");
  } else if (kind == PROBE_SHORT_ZIGZAG || kind == PROBE_LONG_ZIGZAG) {
    spell_there_and_back(b, ">+<+", "->-<", kind == PROBE_LONG_ZIGZAG ? LONG_RUN : 1);
  } else if (kind == PROBE_TESTED_ROW) {
    spell_there_and_back(b, ">[.]+", "-[.]<", ROW_CELLS);
  } else if (kind == PROBE_ROW) {
    spell_there_and_back(b, ">+", "-<", ROW_CELLS);
  } else if (kind == PROBE_LONG_EVEN) {
    spell_countdowns(b, "[--]", 1);
  } else if (kind == PROBE_COUNTDOWNS) {
    spell_countdowns(b, "[-]", 2 * WALKED_CELLS / COUNTDOWN);
  } else if (kind == PROBE_EVEN_COUNTDOWNS) {
    spell_countdowns(b, "[--]", 4 * WALKED_CELLS / COUNTDOWN);
  } else {
    spell(b, pieces[kind]);
  }
}

static void prepare_tape(Builder *b, ProbeKind kind) {
  go_to(b, WORK);
  if (kind == PROBE_PACE || kind == PROBE_BUSY) {
    spell(b, "+");
  } else if (kind == PROBE_SHORT_NEST || kind == PROBE_LONG_NEST) {
    spell(b, ">+<");
  } else if (kind == PROBE_WALK || kind == PROBE_SCAN) {
    spell_times(b, kind == PROBE_WALK ? ">>+" : ">+", WALKED_CELLS);
    spell(b, kind == PROBE_WALK ? "[<<]" : "[<]");
  }
}

static void emit_turns(Builder *b, ProbeKind kind, uint64_t turns) {
  Slot outermost = SPARE - 1;
  for (; turns > BASE; turns /= BASE) {
    assert(turns % BASE == 0 && outermost > COUNTERS);
    outermost--;
  }
  prepare_tape(b, kind);
  for (Slot counter = outermost; counter < SPARE; counter++) {
    add(b, counter, counter == outermost ? (int)turns : BASE);
    open_while(b, counter);
  }
  if (kind == PROBE_PACE || kind == PROBE_BUSY)
    step_register(b);
  else
    spell_turn(b, kind);
  for (Slot counter = SPARE - 1; counter >= outermost; counter--)
    close_repeat(b, counter);
}

static void write_letters(Builder *b, const char *same_letters, Bytes *expected) {
  add(b, SPARE, *same_letters);
  for (const char *each = same_letters; *each; each++)
    write_byte(b, SPARE);
  bytes_append_text(expected, same_letters);
}

// On a shorter tape a probe would run into its own counters, and might never end.
static size_t cells_needed(ProbeKind kind) {
  enum { VARIABLES = 48 };
  return VARIABLES + (kind == PROBE_WALK                              ? 2 * WALKED_CELLS
                      : kind == PROBE_SCAN                            ? WALKED_CELLS
                      : kind == PROBE_LONG_RUNS                       ? LONG_RUN
                      : kind == PROBE_TESTED_ROW || kind == PROBE_ROW ? ROW_CELLS
                                                                      : 0);
}

Task probe_task(ProbeKind kind, uint64_t turns) {
  Task job = {.name = "probe", .needs.min_cells = cells_needed(kind)};
  Builder b = {.code = &job.program, .on_one_line = true};
  if (kind == PROBE_BUSY)
    write_letters(&b, BUSY_MARK, &job.expected);
  if (kind != PROBE_IDLE)
    emit_turns(&b, kind, turns);
  if (kind == PROBE_PACE || kind == PROBE_BUSY)
    write_register(&b, turns, &job.expected);
  else
    write_letters(&b, "A", &job.expected);
  return job;
}

double pace_probe_commands(uint64_t turns) {
  // Beyond this many turns the register repeats itself so often that the count is in proportion.
  enum { COUNTED_TURNS = BASE * BASE };
  const uint64_t counted = turns < COUNTED_TURNS ? turns : COUNTED_TURNS;
  Task job = probe_task(PROBE_PACE, counted);
  Census counts = take_census(bytes_text(&job.program), "");
  const double commands = census_commands(&counts) * (double)turns / (double)counted;
  census_free(&counts);
  task_free(&job);
  return commands;
}
