// Puts each word of a text on a line of its own.
// Input: words between runs of spaces, all on one line, with a space after the last.
#include "inputs.h"
#include "recipe.h"
#include "routines.h"
#include <string.h>

enum { BYTE, IN_WORD };

static void emit(Builder *b) {
  read_in_line(b, BYTE);
  WHILE(b, BYTE) {
    add(b, BYTE, '\n' - ' ');
    IF_ELSE(b, BYTE) {
      write_and_clear(b, BYTE, ' ');
      clear(b, IN_WORD);
      add(b, IN_WORD, 1);
      otherwise(b, BYTE);
      REPEAT(b, IN_WORD) {
        write_constant(b, '\n', BYTE);
      }
    }
    read_in_line(b, BYTE);
  }
}

static void make_input(WorkloadSize size, Bytes *input) {
  static const int counts[] = {800, 90000, 5000000};
  append_words(input, counts[size]);
}

static void model(const char *input, Bytes *output) {
  while (*(input += strspn(input, " ")) != '\n') {
    const size_t length = strcspn(input, " ");
    bytes_append(output, input, length);
    bytes_append_byte(output, '\n');
    input += length;
  }
}

const Workload words_workload = {
    .name = "words",
    .about = "Splits a long text into words: input and output",
    .cell_widths = WORKLOAD_ANY_WIDTH,
    .min_cells = 6,
    .commands = {1.3e6, 1.5e8, 8.2e9},
    .recipe = &(const WorkloadRecipe){emit, make_input, model},
};
