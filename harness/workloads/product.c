// Multiplies small numbers into one of many decimal digits.
// Input: factors from 1 to 25, one a line, with 0 after each product and another at the end.
#include "inputs.h"
#include "recipe.h"
#include "routines.h"

// 9 times the factor, plus a carry, must fit in a byte.
enum { MAX_FACTOR = 25, MAX_DIGITS = 1950 };

// One record a digit, lowest first, after an unused one. SUM arrives holding the carry.
enum { USED, DIGIT, SUM, COUNTDOWN, FACTOR, RECORD };

static void multiply_digit(Builder *b) {
  REPEAT(b, DIGIT) {
    copy(b, FACTOR, SUM);
  }
  add(b, COUNTDOWN, 10);
  REPEAT(b, SUM) {
    tally(b, COUNTDOWN, 10, RECORD + SUM);
  }
  add(b, DIGIT, 10);
  REPEAT(b, COUNTDOWN) {
    add(b, DIGIT, -1);
  }
}

static void multiply_number(Builder *b) {
  move(b, FACTOR, RECORD + FACTOR);
  shift(b, RECORD);
  WHILE(b, USED) {
    multiply_digit(b);
    move(b, FACTOR, RECORD + FACTOR);
    shift(b, RECORD);
    IF_ZERO(b, USED) {
      IF(b, SUM) {
        add(b, USED, 1);
      }
    }
  }
  clear(b, FACTOR);
  shift(b, -RECORD);
  scan(b, USED, -RECORD);
}

// Leaves every record unused.
static void write_number(Builder *b) {
  shift(b, RECORD);
  scan(b, USED, RECORD);
  shift(b, -RECORD);
  WHILE(b, USED) {
    write_and_clear(b, DIGIT, '0');
    add(b, USED, -1);
    shift(b, -RECORD);
  }
  write_constant(b, '\n', SUM);
}

static void emit(Builder *b) {
  read_number(b, FACTOR, SUM);
  WHILE(b, FACTOR) {
    add(b, RECORD + USED, 1);
    add(b, RECORD + DIGIT, 1);
    WHILE(b, FACTOR) {
      multiply_number(b);
      read_number(b, FACTOR, SUM);
    }
    write_number(b);
    read_number(b, FACTOR, SUM);
  }
}

// A longer product would not fit the tape, so the full size has several.
static void make_input(WorkloadSize size, Bytes *input) {
  static const int factors[] = {32, 260, 1750};
  uint32_t state = 1;
  for (int products = size == WORKLOAD_FULL ? 6 : 1; products > 0; products--) {
    for (int count = factors[size]; count > 0; count--)
      bytes_format(input, "%d\n", 2 + random_below(&state, MAX_FACTOR - 1));
    bytes_append_text(input, "0\n");
  }
  bytes_append_text(input, "0\n");
}

static void model_product(int factor, const char **input, Bytes *output) {
  int digits[MAX_DIGITS] = {1};
  int length = 1;
  for (; factor != 0; factor = take_number(input)) {
    int carry = 0;
    int place = 0;
    for (; place < length || carry != 0; place++) {
      carry += digits[place] * factor;
      digits[place] = carry % 10;
      carry /= 10;
    }
    length = place;
  }
  while (length-- > 0)
    bytes_append_byte(output, (char)('0' + digits[length]));
  bytes_append_byte(output, '\n');
}

static void model(const char *input, Bytes *output) {
  for (int first = take_number(&input); first != 0; first = take_number(&input))
    model_product(first, &input, output);
}

const Workload product_workload = {
    .name = "product",
    .about = "Multiplies out a number of many digits: multiply loops and division",
    .cell_widths = WORKLOAD_ANY_WIDTH,
    .min_cells = 29500,
    .commands = {1.4e6, 1e8, 2.8e10},
    .recipe = &(const WorkloadRecipe){emit, make_input, model},
};
