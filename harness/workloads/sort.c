// Sorts the characters of each line by insertion.
// Input: lines, then an empty one.
#include "inputs.h"
#include "recipe.h"
#include "routines.h"
#include <stdlib.h>
#include <string.h>

// One record a character, after an unused one.
enum { USED, VALUE, COUNT, LARGER, RECORD };

// Leaves the smaller of this value and the next one here, and the larger there.
static void order_pair(Builder *b) {
  move(b, VALUE, COUNT);
  REPEAT(b, COUNT) {
    add(b, LARGER, 1);
    IF(b, RECORD + VALUE) {
      add(b, RECORD + VALUE, -1);
      add(b, VALUE, 1);
    }
  }
  move(b, LARGER, RECORD + VALUE);
}

// Sinks the value of the first free record into place, and ends on the next free record.
static void insert(Builder *b) {
  add(b, USED, 1);
  shift(b, -RECORD);
  WHILE(b, USED) {
    order_pair(b);
    shift(b, -RECORD);
  }
  shift(b, RECORD);
  scan(b, USED, RECORD);
}

// Goes from the first free record to the first record, and leaves them all free.
static void write_line(Builder *b) {
  shift(b, -RECORD);
  scan(b, USED, -RECORD);
  shift(b, RECORD);
  WHILE(b, USED) {
    write_and_clear(b, VALUE, '\n');
    shift(b, RECORD);
  }
  write_constant(b, '\n', VALUE);
  shift(b, -RECORD);
  WHILE(b, USED) {
    add(b, USED, -1);
    shift(b, -RECORD);
  }
  shift(b, RECORD);
}

static void emit(Builder *b) {
  shift(b, RECORD);
  read_in_line(b, VALUE);
  WHILE(b, VALUE) {
    WHILE(b, VALUE) {
      insert(b);
      read_in_line(b, VALUE);
    }
    write_line(b);
    read_in_line(b, VALUE);
  }
}

static void make_input(WorkloadSize size, Bytes *input) {
  static const int line_counts[] = {1, 9, 3500};
  uint32_t state = 2;
  for (int lines = line_counts[size]; lines > 0; lines--) {
    append_random(input, &state, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz",
                  size == WORKLOAD_TINY ? 21 : 78);
    bytes_append_byte(input, '\n');
  }
  bytes_append_byte(input, '\n');
}

static int compare_bytes(const void *left, const void *right) {
  return *(const char *)left - *(const char *)right;
}

static void model(const char *input, Bytes *output) {
  while (*input != '\n') {
    const size_t length = strcspn(input, "\n");
    bytes_append(output, input, length + 1);
    qsort(output->data + output->length - length - 1, length, 1, compare_bytes);
    input += length + 1;
  }
}

const Workload sort_workload = {
    .name = "sort",
    .about = "Sorts the characters of each line: comparisons that depend on the data",
    .cell_widths = WORKLOAD_ANY_WIDTH,
    .min_cells = 1000,
    .commands = {1.2e6, 1.7e8, 6.5e10},
    .recipe = &(const WorkloadRecipe){emit, make_input, model},
};
