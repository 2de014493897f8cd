// Sums a checksum over six nested counting loops, modulo 256.
// Input: the count of each loop, outermost first.
#include "inputs.h"
#include "recipe.h"
#include "routines.h"

enum { LEVELS = 6, DIGITS = 3 };

// Level 0 is the outermost.
enum {
  SUM,
  COUNTERS,
  LIMITS = COUNTERS + LEVELS,
  SHOWN = LIMITS + LEVELS,
  SPARES = SHOWN + DIGITS,
};

static void write_sum(Builder *b) {
  const Odometer shown = {SHOWN, DIGITS};
  odometer_reset(b, shown);
  copy(b, SUM, SPARES);
  REPEAT(b, SPARES) {
    odometer_increment(b, shown);
  }
  odometer_write_line(b, shown, SPARES);
}

// Every turn of a loop adds its counter to the sum. Each turn of the outermost one writes the sum.
static void emit(Builder *b) {
  for (int level = 0; level < LEVELS; level++)
    read_number(b, LIMITS + level, SPARES);
  for (int level = 0; level < LEVELS; level++) {
    copy(b, LIMITS + level, COUNTERS + level);
    open_while(b, COUNTERS + level);
    copy(b, COUNTERS + level, SUM);
  }
  for (int level = LEVELS - 1; level > 0; level--)
    close_repeat(b, COUNTERS + level);
  write_sum(b);
  close_repeat(b, COUNTERS);
}

static void make_input(WorkloadSize size, Bytes *input) {
  static const char *const counts[] = {"7\n5\n4\n3\n5\n3\n", "21\n13\n11\n9\n5\n3\n",
                                       "61\n53\n45\n37\n5\n3\n"};
  bytes_append_text(input, counts[size]);
}

static void model(const char *input, Bytes *output) {
  int limits[LEVELS];
  for (int level = 0; level < LEVELS; level++)
    limits[level] = take_number(&input);
  int inner = 0;
  for (int level = LEVELS - 1; level > 0; level--)
    inner = (limits[level] * inner + limits[level] * (limits[level] + 1) / 2) % 256;
  int sum = 0;
  for (int counter = limits[0]; counter > 0; counter--) {
    sum = (sum + counter + inner) % 256;
    bytes_format(output, "%0*d\n", DIGITS, sum);
  }
}

const Workload counters_workload = {
    .name = "counters",
    .about = "Sums over six nested counting loops: loop overhead and closed forms",
    .cell_widths = WORKLOAD_8_BIT,
    .min_cells = 60,
    .commands = {1.6e6, 9.8e7, 2.2e10},
    .recipe = &(const WorkloadRecipe){emit, make_input, model},
};
