// For each number, counts those from 1 to 94 that have no factor in common with it. The code is as
// terse as people write by hand: a test ends on one cell or on another, and later moves bring the
// two ways together.
// Input: one line, with a character for each number; a number n is the byte n + 32, in and out.
#include "inputs.h"
#include "recipe.h"
#include "routines.h"

enum { LARGEST = '~' - ' ' };

// The cells are: number, other, count, 1, 0, a, b, 0, smaller.
static void emit(Builder *b) {
  spell(b, ">>>+<<<");
  spell_read_in_line(b);
  spell(b, "[");
  spell_times(b, "-", ' ' - '\n');
  spell(b, ">");
  spell_times(b, "+", LARGEST);
  spell(b, "[<[->>>>+>+<<<<<]>>>>[-<<<<+>>>>]"        // a = number
           "<<<[->>>+>>+<<<<<]>>>[-<<<+>>>]>"         // b = other
           "[[>[-<->>>+<]<<]<[>]"                     // take the smaller off both
           ">>[-<+>]>>[-<<+>>]<<<]"                   // go on with the difference and the smaller
           ">->+<[[-]>-]>[-<<<<<+>>>>>>]<<<<<<<-]>"); // count it if b came out as 1
  spell_times(b, "+", ' ');
  spell(b, ".[-]<<[-]");
  spell_read_in_line(b);
  spell(b, "]");
  spell_line_end(b);
}

static void make_input(WorkloadSize size, Bytes *input) {
  static const int counts[] = {3, 400, 30000};
  uint32_t state = 5;
  for (int i = 0; i < counts[size]; i++)
    bytes_append_byte(input, (char)(' ' + 1 + random_below(&state, LARGEST)));
  bytes_append_byte(input, '\n');
}

static bool share_a_factor(int a, int b) {
  while (b != 0) {
    const int remainder = a % b;
    a = b;
    b = remainder;
  }
  return a != 1;
}

static void model(const char *input, Bytes *output) {
  for (; *input != '\n'; input++) {
    int count = 0;
    for (int other = 1; other <= LARGEST; other++)
      count += !share_a_factor(*input - ' ', other);
    bytes_append_byte(output, (char)(' ' + count));
  }
  bytes_append_byte(output, '\n');
}

const Workload coprimes_workload = {
    .name = "coprimes",
    .about = "Runs Euclid's algorithm in terse code: tests that move the pointer",
    .cell_widths = WORKLOAD_ANY_WIDTH,
    .min_cells = 9,
    .commands = {1.2e6, 1.7e8, 1.3e10},
    .recipe = &(const WorkloadRecipe){emit, make_input, model},
};
