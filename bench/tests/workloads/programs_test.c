// The generated programs agree with their models, and keep their promises of portability.
#include "forecast/forecast.h"
#include "workloads/recipe.h"
#include <bfengine.h>
#include <criterion/criterion.h>
#include <string.h>

typedef struct {
  const char *input;
  Bytes output;
} Streams;

// Reading past the end of the input is a failure.
static ptrdiff_t read_input(void *context, unsigned char *into, size_t capacity) {
  Streams *io = context;
  const size_t length = strnlen(io->input, capacity);
  memcpy(into, io->input, length);
  io->input += length;
  return length > 0 ? (ptrdiff_t)length : -1;
}

static bool keep_output(void *context, const unsigned char *data, size_t length) {
  bytes_append(&((Streams *)context)->output, data, length);
  return true;
}

// Runs on just the tape that the workload asks for, with a fault at either end.
static void expect_agreement(const Workload *chosen, WorkloadSize size, const bf_engine *engine,
                             unsigned cell_bits) {
  const bf_dialect dialect = {
      .cell_bits = cell_bits, .tape = BF_TAPE_ERROR, .tape_size = chosen->min_cells};
  WorkloadTexts texts = workload_generate(chosen, size);
  bf_program *program = NULL;
  cr_assert_eq(
      bf_compile(engine, texts.program, strlen(texts.program), &dialect, 0, &program).status,
      BF_OK);
  Streams io = {.input = texts.input};
  const bf_run_options options = {.context = &io, .read = read_input, .write = keep_output};
  const bf_status status = bf_run(program, &options).status;
  cr_expect(status == BF_OK && strcmp(bytes_text(&io.output), texts.expected) == 0,
            "%s on %s with %u-bit cells: %s", chosen->name, bf_engine_name(engine), cell_bits,
            status == BF_OK ? "wrong output" : bf_status_text(status));
  bytes_free(&io.output);
  bf_program_free(program);
  workload_texts_free(&texts);
}

Test(programs, tiny_ones_are_right_on_naive) {
  for (size_t i = 0; workload_at(i); i++)
    expect_agreement(workload_at(i), WORKLOAD_TINY, bf_engine_named("naive"), 8);
}

// The size is picked from these counts.
Test(programs, obey_about_as_many_commands_as_they_state) {
  for (size_t i = 0; workload_at(i); i++) {
    for (WorkloadSize size = WORKLOAD_TINY; size <= WORKLOAD_QUICK; size++) {
      WorkloadTexts texts = workload_generate(workload_at(i), size);
      Census counts = take_census(texts.program, texts.input);
      cr_expect_float_eq(workload_at(i)->commands[size] / census_commands(&counts), 1, 0.1,
                         "%s obeys %.3g", workload_at(i)->name, census_commands(&counts));
      census_free(&counts);
      workload_texts_free(&texts);
    }
  }
}

Test(programs, quick_ones_are_right_on_rle) {
  const bf_engine *rle = bf_engine_named("rle");
  cr_assert_not_null(rle);
  for (size_t i = 0; workload_at(i); i++)
    expect_agreement(workload_at(i), WORKLOAD_QUICK, rle, 8);
}

Test(programs, quick_ones_are_right_in_every_width_they_allow) {
  for (size_t i = 0; workload_at(i); i++)
    for (unsigned bits = 8; bits <= 64; bits *= 2)
      if (workload_at(i)->cell_widths & bits)
        expect_agreement(workload_at(i), WORKLOAD_QUICK, bf_default_engine(), bits);
}

static bool is_printable_text(const char *text) {
  const char *end = text;
  while (*end == '\n' || (*end >= ' ' && *end <= '~'))
    end++;
  return end > text && *end == '\0';
}

Test(programs, all_are_portable_text) {
  for (size_t i = 0; workload_at(i); i++) {
    const Workload *chosen = workload_at(i);
    cr_expect_lt(chosen->min_cells, 30000, "%s", chosen->name);
    for (WorkloadSize size = WORKLOAD_TINY; size <= WORKLOAD_FULL; size++) {
      WorkloadTexts texts = workload_generate(chosen, size);
      cr_expect_eq(strspn(texts.program, "+-<>[].,\n"), strlen(texts.program), "%s", chosen->name);
      cr_expect(is_printable_text(texts.input), "%s", chosen->name);
      cr_expect(is_printable_text(texts.expected), "%s", chosen->name);
      workload_texts_free(&texts);
    }
  }
}

Test(programs, the_automaton_is_over_a_megabyte) {
  WorkloadTexts texts = workload_generate(&automaton_workload, WORKLOAD_QUICK);
  cr_expect_gt(strlen(texts.program), (size_t)1 << 20);
  workload_texts_free(&texts);
}
