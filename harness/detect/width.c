// The width of a cell: the first power of two that is zero.
// The programs keep a number in cell 0, use cells 1 and 2 for counting, and print from cell 3.
#include "detect/probe.h"

#include <string.h>

enum { CELLS_USED = 4 };

static Bytes start_program(void) {
  Bytes program = {0};
  bytes_append_text(&program, ">>>");
  bytes_repeat(&program, '+', 'A');
  bytes_append_text(&program, "<<<");
  return program;
}

// Prints A, and then B if the number is zero. It never counts the number down.
static void add_test(Bytes *program) {
  bytes_append_text(program, ">>>.<<+<[>-] >[->>+.-<] <<");
}

// Adds turns * inner * amount to the number.
static void add_product(Bytes *program, size_t turns, size_t inner, size_t amount) {
  bytes_append_text(program, ">>");
  bytes_repeat(program, '+', turns);
  bytes_append_text(program, "[-<");
  bytes_repeat(program, '+', inner);
  bytes_append_text(program, "[-<");
  bytes_repeat(program, '+', amount);
  bytes_append_text(program, ">] >] <<");
}

static void multiply(Bytes *program, size_t factor) {
  bytes_append_text(program, "[->");
  bytes_repeat(program, '+', factor);
  bytes_append_text(program, "<] >[-<+>] <");
}

// Tests 0 and 1, as a control, and then 128, 255, 256 and 257.
static ProbeResult count_to_8_bits(Prober *tool) {
  static const size_t steps[] = {0, 1, 127, 127, 1, 1};
  Bytes program = start_program();
  for (size_t i = 0; i < COUNT_OF(steps); i++) {
    bytes_repeat(&program, '+', steps[i]);
    add_test(&program);
  }
  return probe(tool, &program, "", "ABAAAABA,ABAAAAA");
}

// The first count of '+' that a loop takes for zero; 0 if there is none below 65,536.
static unsigned first_zero(Prober *tool) {
  enum { MOST_TURNS = 1 << 16, STEPS_PER_TURN = 5 };
  Bytes program = {0};
  append_witness_text(&program, ">(+)*65<+[>.<+] -", 0, 0);
  TestCase test = {.program = as_given(tool, &program), .error = ERROR_NONE};
  Job job = run_job(tool->runner, &test, (uint64_t)STEPS_PER_TURN * MOST_TURNS, PATIENCE_GUESS);
  const size_t turns = job.seen.output.length;
  const bool is_plain = job.passed && turns > 1 && turns + 1 < MOST_TURNS &&
                        strspn(bytes_text(&job.seen.output), "A") == turns && turns != UINT8_MAX;
  job_free(&job);
  case_free(&test);
  bytes_free(&program);
  return is_plain ? (unsigned)turns + 1 : 0;
}

// Tests 2^15, 2^16 - 1, 2^16 and 2^16 + 1.
static ProbeResult count_to_16_bits(Prober *tool) {
  Bytes program = start_program();
  add_product(&program, 32, 32, 32);
  add_test(&program);
  add_product(&program, 32, 32, 31);
  add_product(&program, 1, 31, 33);
  for (int test = 0; test < 3; test++) {
    add_test(&program);
    bytes_append_byte(&program, '+');
  }
  return probe(tool, &program, "", "AAABA,AAAA");
}

// A cell that sticks at a maximum is never zero in those tests either. But it does not come back
// to zero, just at the last step, when 70,000 is added and taken away again.
static bool counts_exactly(Prober *tool) {
  Bytes program = start_program();
  add_product(&program, 70, 10, 100);
  add_test(&program);
  bytes_append_text(&program, ">");
  for (int part = 0; part < 10; part++) {
    bytes_repeat(&program, '+', 100);
    bytes_append_text(&program, "[-<");
    bytes_repeat(&program, '-', 70);
    bytes_append_text(&program, ">] <");
    add_test(&program);
    bytes_append_text(&program, ">");
  }
  const ProbeResult result = probe(tool, &program, "", "AAAAAAAAAAAB");
  return probe_printed(&result, "AAAAAAAAAAAB");
}

// Tests 2^(bits - 1) and 2^bits, made by multiply loops. An implementation that folds those, or
// long runs, gets there in milliseconds, and any other needs 2^32 steps. The time limit lies far
// from both, so that the answer does not vary.
static ProbeResult multiply_to(Prober *tool, unsigned bits) {
  Bytes program = start_program();
  bytes_append_text(&program, "++++++++");
  for (unsigned done = 3; done < bits - 1; done += 4)
    multiply(&program, 16);
  add_test(&program);
  multiply(&program, 2);
  add_test(&program);
  return probe_briefly(tool, &program, "", "AAB,AA");
}

// Tests 2^31 and 2^32, made of long runs.
static ProbeResult add_to_32_bits(Prober *tool) {
  Bytes program = start_program();
  for (int half = 0; half < 2; half++) {
    add_product(&program, 256, 256, 1 << 15);
    add_test(&program);
  }
  return probe_briefly(tool, &program, "", "AAB,AA");
}

static void set_width(Dialect *dialect, unsigned bits) {
  dialect->values.cell_bits = bits;
  dialect->of[BF_FIELD_CELL_BITS] = FIELD_KNOWN;
}

static void detect_wide(Prober *tool) {
  Dialect *dialect = &tool->subject->dialect;
  ProbeResult result = multiply_to(tool, 32);
  const bool multiplies = result.end != PROBE_TOO_SLOW;
  if (!multiplies)
    result = add_to_32_bits(tool);
  if (probe_printed(&result, "AAB")) {
    set_width(dialect, 32);
    return;
  }
  if (multiplies && probe_printed(&result, "AA"))
    result = multiply_to(tool, 64);
  if (probe_printed(&result, "AAB")) {
    set_width(dialect, 64);
    return;
  }
  dialect->values.cell_bits = 32;
  dialect->of[BF_FIELD_CELL_BITS] = FIELD_WIDE;
  remark(tool, BF_FIELD_CELL_BITS, "over 16 bits%s",
         result.end == PROBE_TOO_SLOW ? ", and too slow to count further" : "");
}

static void give_up_width(Prober *tool, const char *reason) {
  Dialect *dialect = &tool->subject->dialect;
  blame(tool, BF_FIELD_CELL_BITS, reason);
  dialect->cell_period = first_zero(tool);
  if (!dialect->cell_period)
    return;
  dialect->of[BF_FIELD_CELL_BITS] = FIELD_UNKNOWN;
  remark(tool, BF_FIELD_CELL_BITS, "a cell counts as 0 again after %s increments",
         grouped(dialect->cell_period).text);
}

static void detect_over_8_bits(Prober *tool) {
  const ProbeResult result = count_to_16_bits(tool);
  if (probe_printed(&result, "AAABA"))
    set_width(&tool->subject->dialect, 16);
  else if (probe_printed(&result, "AAAA") && counts_exactly(tool) && !first_zero(tool))
    detect_wide(tool);
  else
    give_up_width(tool, "256 increments do not give 0, and counting further fits no width");
}

void detect_cell_bits(Prober *tool) {
  Dialect *dialect = &tool->subject->dialect;
  if (usable_cells(dialect) < CELLS_USED) {
    give_up(tool, BF_FIELD_CELL_BITS, "the tape is too short to count on");
    return;
  }
  const ProbeResult result = count_to_8_bits(tool);
  if (probe_printed(&result, "ABAAAABA")) {
    set_width(dialect, 8);
    return;
  }
  if (probe_printed(&result, "ABAAAAA"))
    detect_over_8_bits(tool);
  else
    give_up_width(tool, "the program that tests for 0 goes wrong on it");
}
