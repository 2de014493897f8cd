// Runs the cellular automaton rule 30, with every cell of 50 generations written out as code.
// Input: how many times to run those generations, then a row of 101 binary digits.
#include "inputs.h"
#include "recipe.h"
#include "routines.h"

enum { GENERATIONS = 50, WIDTH = 2 * GENERATIONS + 1 };

// One record a cell, with a cell that stays dead at either end.
enum { ALIVE, NEXT, SUM, RECORD };
enum { PASSES = (WIDTH + 2) * RECORD, SPARES };

// The next state is left XOR (centre OR right).
static void compute_cell(Builder *b, Slot cell) {
  copy(b, cell + ALIVE, cell + NEXT);
  copy(b, cell + RECORD + ALIVE, cell + NEXT);
  WHILE(b, cell + NEXT) {
    clear(b, cell + NEXT);
    add(b, cell + SUM, 1);
  }
  copy(b, cell - RECORD + ALIVE, cell + SUM);
  CASE(b, cell + SUM) {
    add(b, cell + NEXT, 1);
  }
  clear(b, cell + SUM);
}

static void run_generation(Builder *b) {
  for (Slot cell = RECORD; cell <= WIDTH * RECORD; cell += RECORD)
    compute_cell(b, cell);
  for (Slot cell = WIDTH * RECORD; cell >= RECORD; cell -= RECORD) {
    clear(b, cell + ALIVE);
    move(b, cell + NEXT, cell + ALIVE);
  }
}

static void emit(Builder *b) {
  read_number(b, PASSES, SPARES);
  for (Slot cell = RECORD; cell <= WIDTH * RECORD; cell += RECORD) {
    read_byte(b, cell + ALIVE);
    add(b, cell + ALIVE, -'0');
  }
  REPEAT(b, PASSES) {
    for (int generation = 0; generation < GENERATIONS; generation++)
      run_generation(b);
    for (Slot cell = RECORD; cell <= WIDTH * RECORD; cell += RECORD) {
      copy(b, cell + ALIVE, cell + NEXT);
      write_and_clear(b, cell + NEXT, '0');
    }
    write_constant(b, '\n', SPARES);
  }
}

// The size of the program is the point, so the full size does no more work than the quick one.
static void make_input(WorkloadSize size, Bytes *input) {
  uint32_t state = 4;
  bytes_append_text(input, size == WORKLOAD_TINY ? "1\n" : "40\n");
  append_random(input, &state, "01", WIDTH);
  bytes_append_byte(input, '\n');
}

static void apply_rule(bool row[WIDTH + 2]) {
  enum { RULE = 30 };
  bool left = false;
  for (int i = 1; i <= WIDTH; i++) {
    const int neighbourhood = 4 * left + 2 * row[i] + row[i + 1];
    left = row[i];
    row[i] = (RULE >> neighbourhood) & 1;
  }
}

static void model(const char *input, Bytes *output) {
  const int passes = take_number(&input);
  bool row[WIDTH + 2] = {false};
  for (int i = 1; i <= WIDTH; i++)
    row[i] = input[i - 1] == '1';
  for (int pass = 0; pass < passes; pass++) {
    for (int generation = 0; generation < GENERATIONS; generation++)
      apply_rule(row);
    for (int i = 1; i <= WIDTH; i++)
      bytes_append_byte(output, row[i] ? '1' : '0');
    bytes_append_byte(output, '\n');
  }
}

const Workload automaton_workload = {
    .name = "automaton",
    .about = "Runs rule 30 unrolled into over 1 MB of code: compile time",
    .cell_widths = WORKLOAD_ANY_WIDTH,
    .min_cells = 1000,
    .commands = {7.9e5, 3.2e7, 3.2e7},
    .recipe = &(const WorkloadRecipe){emit, make_input, model},
};
