// A virtual machine with two registers, A and B. It picks the code for an instruction as compilers
// to Brainfuck do, with a ladder of nested loops that each take 1 off the opcode.
// Input: a program, a letter for each instruction; then a line of digits. The program runs once for
// each digit, which is the first value of A.
#include "inputs.h"
#include "recipe.h"
#include "routines.h"
#include <string.h>

enum { LARGEST_VALUE = 15, DIGIT_COUNT = 10 };

typedef enum {
  RAISE_A,
  LOWER_A,
  RAISE_B,
  LOWER_B,
  ADD,
  SUBTRACT,
  SWAP,
  DOUBLE,
  COPY_B,
  CLEAR_B,
  NOT,
  ADD_3,
  PRINT,
  OPCODE_COUNT
} Opcode;

// Each instruction has a record of six cells: opcode, selector, flag, A, B, spare. The registers
// travel from record to record. This code starts and ends on the flag.
static const char *const instructions[PRINT] = {
    [RAISE_A] = ">+<",
    [LOWER_A] = ">-<",
    [RAISE_B] = ">>+<<",
    [LOWER_B] = ">>-<<",
    [ADD] = ">>[-<+>>+<]>[-<+>]<<<",
    [SUBTRACT] = ">>[-<->>+<]>[-<+>]<<<",
    [SWAP] = ">[->>+<<]>[-<+>]>[-<+>]<<<",
    [DOUBLE] = ">[->>++<<]>>[-<<+>>]<<<",
    [COPY_B] = ">[-]>[-<+>>+<]>[-<+>]<<<",
    [CLEAR_B] = ">>[-]<<",
    [NOT] = ">>>+<<[[-]>>-<<]>>[-<<+>>]<<<",
    [ADD_3] = ">+++<",
};

#define TO_NEXT_RECORD "[->>>>>>+<<<<<<]"
#define BACK_TO_THE_START "<<<<<<[<<<<<<]"

// The innermost rung that is reached lowers the flag, so no other runs its instruction.
static void run_instruction(Builder *b) {
  spell(b, "[->+>+<<]>>[-<<+>>]+<-");
  spell_times(b, "[-", PRINT);
  spell(b, ">->");
  spell_times(b, "+", 'A');
  spell(b, ".");
  spell_times(b, "-", 'A');
  spell(b, "<<");
  for (int code = PRINT - 1; code >= 0; code--) {
    spell(b, "]>[-");
    spell(b, instructions[code]);
    spell(b, "]<");
  }
  spell(b, ">>" TO_NEXT_RECORD ">" TO_NEXT_RECORD ">>");
}

static void emit(Builder *b) {
  spell(b, ">>>>>>");
  spell_read_in_line(b);
  spell(b, "[");
  spell_times(b, "-", 'a' - 1 - '\n');
  spell(b, ">>>>>>");
  spell_read_in_line(b);
  spell(b, "]" BACK_TO_THE_START ">>>");

  spell_read_in_line(b);
  spell(b, "[");
  spell_times(b, "-", '0' - '\n');
  spell(b, TO_NEXT_RECORD ">>>[");
  run_instruction(b);
  spell(b, "]>>>[-]>[-]<<<<" BACK_TO_THE_START ">>>");
  spell_read_in_line(b);
  spell(b, "]");
  spell_line_end(b);
}

typedef struct {
  int a, b;
} Registers;

static Registers after(Opcode code, Registers now) {
  const int a = now.a, b = now.b;
  const Registers next[OPCODE_COUNT] = {
      [RAISE_A] = {a + 1, b}, [LOWER_A] = {a - 1, b}, [RAISE_B] = {a, b + 1},
      [LOWER_B] = {a, b - 1}, [ADD] = {a + b, b},     [SUBTRACT] = {a - b, b},
      [SWAP] = {b, a},        [DOUBLE] = {2 * a, b},  [COPY_B] = {b, b},
      [CLEAR_B] = {a, 0},     [NOT] = {!a, b},        [ADD_3] = {a + 3, b},
      [PRINT] = {a, b}};
  return next[code];
}

// Runs an instruction from every first value, unless that takes a register out of its range.
static bool try_instruction(Opcode code, Registers runs[DIGIT_COUNT]) {
  Registers next[DIGIT_COUNT];
  for (int i = 0; i < DIGIT_COUNT; i++) {
    next[i] = after(code, runs[i]);
    if (next[i].a < 0 || next[i].a > LARGEST_VALUE || next[i].b < 0 || next[i].b > LARGEST_VALUE)
      return false;
  }
  memcpy(runs, next, sizeof next);
  return true;
}

static void make_input(WorkloadSize size, Bytes *input) {
  static const int lengths[] = {300, 4000, 4000};
  static const int run_counts[] = {15, 100, 3000};
  uint32_t state = 6;
  Registers runs[DIGIT_COUNT];
  for (int digit = 0; digit < DIGIT_COUNT; digit++)
    runs[digit] = (Registers){.a = digit};
  for (int length = 0; length < lengths[size];) {
    const Opcode code = (Opcode)random_below(&state, OPCODE_COUNT);
    if (try_instruction(code, runs)) {
      bytes_append_byte(input, (char)('a' + code));
      length++;
    }
  }
  bytes_append_byte(input, '\n');
  append_random(input, &state, "0123456789", run_counts[size]);
  bytes_append_byte(input, '\n');
}

static void model(const char *input, Bytes *output) {
  for (const char *digit = strchr(input, '\n') + 1; *digit != '\n'; digit++) {
    Registers now = {.a = *digit - '0'};
    for (const char *letter = input; *letter != '\n'; letter++) {
      now = after((Opcode)(*letter - 'a'), now);
      if (*letter - 'a' == PRINT)
        bytes_append_byte(output, (char)('A' + now.a));
    }
  }
  bytes_append_byte(output, '\n');
}

const Workload machine_workload = {
    .name = "machine",
    .about = "Runs a small virtual machine: dispatch by a ladder of decrements",
    .cell_widths = WORKLOAD_ANY_WIDTH,
    .min_cells = 24100,
    .commands = {1.3e6, 1.1e8, 3.4e9},
    .recipe = &(const WorkloadRecipe){emit, make_input, model},
};
