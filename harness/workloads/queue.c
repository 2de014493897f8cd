// Passes letters through a queue. Each time that one leaves at the front, the whole array shifts.
// Input: a line of the letters that wait in the queue, then a line of those that join it.
#include "inputs.h"
#include "recipe.h"
#include "routines.h"
#include <string.h>

// The letters are 11 cells apart, as numbers from 1, with a zero at either end.
#define NEXT ">>>>>>>>>>>"
#define BACK "<<<<<<<<<<<"

// Opens a loop over the letters of a line.
static void for_each_letter(Builder *b) {
  spell_read_in_line(b);
  spell(b, "[");
  spell_times(b, "-", 'a' - 1 - '\n');
}

static void next_letter(Builder *b) {
  spell_read_in_line(b);
  spell(b, "]");
}

static void emit(Builder *b) {
  spell(b, NEXT);
  for_each_letter(b);
  spell(b, NEXT);
  next_letter(b);

  for_each_letter(b);
  spell(b, "[" BACK "]" NEXT);
  spell_times(b, "+", 'a' - 1);
  spell(b, ".[-]" NEXT "[[-" BACK "+" NEXT "]" NEXT "]" BACK);
  next_letter(b);
  spell_line_end(b);
}

static void make_input(WorkloadSize size, Bytes *input) {
  static const int lengths[][2] = {{40, 100}, {300, 1500}, {2000, 100000}};
  uint32_t state = 7;
  for (int line = 0; line < 2; line++) {
    append_random(input, &state, "abcdefghijklmnopqrstuvwxyz", lengths[size][line]);
    bytes_append_byte(input, '\n');
  }
}

// As many letters leave as join.
static void model(const char *input, Bytes *output) {
  const size_t waiting = strcspn(input, "\n");
  const char *joining = input + waiting + 1;
  const size_t count = strcspn(joining, "\n");
  for (size_t i = 0; i < count; i++)
    bytes_append(output, i < waiting ? &input[i] : &joining[i - waiting], 1);
  bytes_append_byte(output, '\n');
}

const Workload queue_workload = {
    .name = "queue",
    .about = "Passes letters through a queue: shifts of an array with a wide stride",
    .cell_widths = WORKLOAD_ANY_WIDTH,
    .min_cells = 22100,
    .commands = {1.5e6, 1.6e8, 7.2e10},
    .recipe = &(const WorkloadRecipe){emit, make_input, model},
};
