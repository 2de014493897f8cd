// A Brainfuck interpreter, which runs the `words` workload.
// Input: a program on one line, with nothing but commands, then that program's own input.
#include "inputs.h"
#include "recipe.h"
#include "routines.h"
#include <string.h>

// The tape holds a record for each command, an empty one, then a record for each guest cell.
// TRAIL is zero at the current command and the current cell, and 1 in between, so a scan leads from
// one to the other.
enum { TRAIL, VALUE, SELECTOR, DEPTH, RECORD };

// Opcodes count from 1 in this order, which is descending ASCII.
static const char commands[] = "][><.-,+";
enum { COMMAND_COUNT = sizeof commands - 1, RIGHT = RECORD, LEFT = -RECORD };

// Turns the byte that read_in_line left in SELECTOR into an opcode.
static void decode(Builder *b) {
  add(b, VALUE, COMMAND_COUNT + 1);
  char below = '\n';
  for (int i = COMMAND_COUNT - 1; i >= 0; i--) {
    IF(b, SELECTOR) {
      add(b, SELECTOR, below - commands[i]);
      add(b, VALUE, -1);
    }
    below = commands[i];
  }
}

static void cross(Builder *b, int direction) {
  shift(b, direction);
  scan(b, TRAIL, direction);
}

static void load_program(Builder *b) {
  shift(b, RIGHT);
  read_in_line(b, SELECTOR);
  WHILE(b, SELECTOR) {
    decode(b);
    add(b, TRAIL, 1);
    shift(b, RIGHT);
    read_in_line(b, SELECTOR);
  }
  add(b, TRAIL, 1);
  scan(b, TRAIL, LEFT);
}

// Moves the current command or the current cell by one record.
static void step(Builder *b, int direction) {
  add(b, TRAIL, 1);
  shift(b, direction);
  clear(b, TRAIL);
}

// Goes from a bracket to its partner if DEPTH is 1.
static void seek_partner(Builder *b, int direction) {
  const int deeper_at_close = direction == LEFT ? 1 : -1;
  WHILE(b, DEPTH) {
    move(b, DEPTH, direction + DEPTH);
    step(b, direction);
    copy(b, VALUE, SELECTOR);
    CASE(b, SELECTOR) {
      add(b, DEPTH, deeper_at_close);
    }
    CASE(b, SELECTOR) {
      add(b, DEPTH, -deeper_at_close);
    }
    clear(b, SELECTOR);
  }
}

// ']' jumps left unless the cell is zero; '[' jumps right only if it is.
static void run_bracket(Builder *b, int direction) {
  add(b, DEPTH, direction == LEFT ? 1 : 0);
  cross(b, RIGHT);
  IF_ZERO(b, VALUE) {
    cross(b, LEFT);
    add(b, DEPTH, direction == LEFT ? -1 : 1);
    cross(b, RIGHT);
  }
  cross(b, LEFT);
  seek_partner(b, direction);
}

static void run_on_cell(Builder *b, char command) {
  cross(b, RIGHT);
  if (command == '>' || command == '<')
    step(b, command == '>' ? RIGHT : LEFT);
  else if (command == '+' || command == '-')
    add(b, VALUE, command == '+' ? 1 : -1);
  else if (command == '.')
    write_byte(b, VALUE);
  else
    read_byte(b, VALUE);
  cross(b, LEFT);
}

static void emit(Builder *b) {
  load_program(b);
  step(b, RIGHT);
  WHILE(b, VALUE) {
    copy(b, VALUE, SELECTOR);
    for (const char *command = commands; *command; command++) {
      CASE(b, SELECTOR) {
        if (*command == '[' || *command == ']')
          run_bracket(b, *command == '[' ? RIGHT : LEFT);
        else
          run_on_cell(b, *command);
      }
    }
    step(b, RIGHT);
  }
}

static void make_input(WorkloadSize size, Bytes *input) {
  Bytes guest = {0};
  words_workload.recipe->emit(&(Builder){.code = &guest});
  for (size_t i = 0; i < guest.length; i++)
    if (guest.data[i] != '\n')
      bytes_append_byte(input, guest.data[i]);
  bytes_free(&guest);
  bytes_append_byte(input, '\n');
  if (size == WORKLOAD_TINY)
    bytes_append_text(input, "a \n");
  else
    append_words(input, size == WORKLOAD_QUICK ? 35 : 2500);
}

static void model(const char *input, Bytes *output) {
  words_workload.recipe->model(input + strcspn(input, "\n") + 1, output);
}

const Workload interpreter_workload = {
    .name = "interpreter",
    .about = "Runs a program on an interpreter written in Brainfuck: long, wide scans",
    .cell_widths = WORKLOAD_ANY_WIDTH,
    .min_cells = 2000,
    .commands = {8.1e5, 1.2e8, 8.4e9},
    .recipe = &(const WorkloadRecipe){emit, make_input, model},
};
