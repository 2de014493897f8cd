// Counts the steps that the 3n + 1 rule takes to reach 1, with n written in unary.
// Input: starting numbers from 1 to 255, one a line, then 0.
#include "inputs.h"
#include "recipe.h"
#include "routines.h"

// No start up to 255 climbs past 13,120, so its half fits in the slots to the left of HALF.
enum { DIGITS = 3, HALF = 2200 };
enum { ODD = HALF + 1, COUNT, STEPS, SPARES = STEPS + DIGITS, NUMBER = SPARES + 2 };

static const Unary number = {.start = NUMBER, .grows_right = true};
static const Unary half = {.start = HALF, .grows_right = false};
static const Odometer steps = {STEPS, DIGITS};

// Empties the number into its half and the remainder.
static void halve(Builder *b) {
  WHILE(b, NUMBER) {
    unary_decrement(b, number);
    IF_ELSE(b, ODD) {
      add(b, ODD, -1);
      unary_increment(b, half);
      otherwise(b, ODD);
      add(b, ODD, 1);
    }
  }
}

static void add_count_to_number(Builder *b) {
  REPEAT(b, COUNT) {
    unary_increment(b, number);
  }
}

// An even number becomes its half, h. An odd one becomes 3 (2h + 1) + 1, which is 6h + 4.
static void apply_rule(Builder *b) {
  WHILE(b, HALF) {
    unary_decrement(b, half);
    add(b, COUNT, 1);
    IF(b, ODD) {
      add(b, COUNT, 5);
    }
    add_count_to_number(b);
  }
  REPEAT(b, ODD) {
    add(b, COUNT, 4);
  }
  add_count_to_number(b);
}

static void emit(Builder *b) {
  read_number(b, COUNT, SPARES);
  WHILE(b, COUNT) {
    odometer_reset(b, steps);
    add_count_to_number(b);
    halve(b);
    WHILE(b, HALF) {
      apply_rule(b);
      odometer_increment(b, steps);
      halve(b);
    }
    clear(b, ODD);
    odometer_write_line(b, steps, SPARES);
    read_number(b, COUNT, SPARES);
  }
}

static void make_input(WorkloadSize size, Bytes *input) {
  static const char *const starts[] = {"7\n11\n19\n25\n33\n43\n0\n",
                                       "7\n39\n75\n123\n135\n187\n211\n219\n247\n0\n",
                                       "27\n31\n55\n73\n97\n129\n171\n199\n231\n255\n0\n"};
  bytes_append_text(input, starts[size]);
}

static void model(const char *input, Bytes *output) {
  for (int n = take_number(&input); n != 0; n = take_number(&input)) {
    int count = 0;
    for (; n != 1; count++)
      n = n % 2 ? 3 * n + 1 : n / 2;
    bytes_format(output, "%0*d\n", DIGITS, count);
  }
}

const Workload collatz_workload = {
    .name = "collatz",
    .about = "Counts 3n + 1 steps in unary: long scans over adjacent cells",
    .cell_widths = WORKLOAD_ANY_WIDTH,
    .min_cells = 20000,
    .commands = {1.7e6, 1.5e8, 1.8e10},
    .recipe = &(const WorkloadRecipe){emit, make_input, model},
};
