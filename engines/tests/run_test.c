// The promises of the public header, on every engine.
#include "capture.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

TestSuite(run, .timeout = 120);

static void expect_fault(const char *source, bf_dialect dialect, Capture setup, bf_status status,
                         size_t position) {
  EACH_ENGINE(engine) {
    const bf_result result = capture(engine, source, dialect, setup).result;
    cr_expect(result.status == status && result.position == position, "%s on %.40s: %s at %zu",
              bf_engine_name(engine), source, bf_status_text(result.status), result.position);
  }
}

Test(run, every_engine_can_be_found_by_name) {
  EACH_ENGINE(engine) {
    cr_expect_eq(bf_engine_named(bf_engine_name(engine)), engine);
    if (!next_engine(engine))
      cr_expect_eq(bf_default_engine(), engine);
  }
  cr_expect_null(bf_engine_named("fastest"));
}

Test(run, unmatched_brackets_are_located) {
  const bf_dialect dialect = bf_default_dialect();
  expect_fault(".[[]", dialect, (Capture){0}, BF_UNMATCHED_OPEN, 1);
  expect_fault("[] [", dialect, (Capture){0}, BF_UNMATCHED_OPEN, 3);
  expect_fault("[]][", dialect, (Capture){0}, BF_UNMATCHED_CLOSE, 2);
}

Test(run, a_fault_names_the_very_move) {
  const bf_dialect four = on_tape(BF_TAPE_ERROR, 4);
  expect_fault(">> >>>", four, (Capture){0}, BF_OFF_TAPE, 4);
  expect_fault("><<>", four, (Capture){0}, BF_OFF_TAPE, 2);
  expect_fault("+>>+<<[>>]", four, (Capture){0}, BF_OFF_TAPE, 8);
  expect_fault(",[->+<<+>]", four, (Capture){.input = "a"}, BF_OFF_TAPE, 6);
}

Test(run, endless_tapes_stop_at_the_memory_limit) {
  const Capture limit = {.max_tape_bytes = 100001};
  expect_fault("+[>>+]", on_tape(BF_TAPE_GROW, 1), limit, BF_TAPE_LIMIT, 2);
  expect_fault("+[<<<+]", on_tape(BF_TAPE_INFINITE, 1), limit, BF_TAPE_LIMIT, 4);
  expect_fault("+", on_tape(BF_TAPE_WRAP, 100002), limit, BF_TAPE_LIMIT, BF_NO_POSITION);
}

// The program fills 400,000 cells, and ends after 510 scans over them.
Test(run, long_scans_count_towards_a_poll) {
  enum { CELLS = 400000, POLLS_IN_FILLING = CELLS / BF_POLL_INTERVAL + 1 };
  char *input = repeated("", "x", CELLS, "");
  const bf_dialect dialect = {8, BF_EOF_ZERO, BF_TAPE_GROW, 1};
  expect_fault(">,[>,]>-[<<[<]>.[>]>-]", dialect,
               (Capture){input, .polls_allowed = POLLS_IN_FILLING + 5}, BF_STOPPED, BF_NO_POSITION);
  free(input);
}

Test(run, endless_loops_can_be_stopped) {
  const Capture brief = {.polls_allowed = 3};
  expect_fault("+[]", bf_default_dialect(), brief, BF_STOPPED, BF_NO_POSITION);
  expect_fault("+[--]", bf_default_dialect(), brief, BF_STOPPED, BF_NO_POSITION);
  expect_fault("+>+>+[>]", on_tape(BF_TAPE_WRAP, 3), brief, BF_STOPPED, BF_NO_POSITION);
}

Test(run, failed_callbacks_end_the_run) {
  const bf_dialect dialect = bf_default_dialect();
  expect_fault("+[.]", dialect, (Capture){.fail_writes = true}, BF_IO_ERROR, BF_NO_POSITION);
  expect_fault(".", dialect, (Capture){.fail_writes = true}, BF_IO_ERROR, BF_NO_POSITION);
  expect_fault("+[,]", dialect, (Capture){.fail_reads = true}, BF_IO_ERROR, BF_NO_POSITION);
}

Test(run, output_comes_before_a_read_and_before_a_fault) {
  EACH_ENGINE(engine) {
    const Capture run = capture(engine, "..,.<", on_tape(BF_TAPE_GROW, 1), (Capture){.input = "x"});
    cr_expect_eq(run.length_at_last_read, 2);
    cr_expect_eq(run.result.status, BF_OFF_TAPE);
    cr_expect(run.length == 3 && run.output[2] == 'x');
  }
}

Test(run, the_end_of_input_is_read_once) {
  EACH_ENGINE(engine) {
    cr_expect_eq(capture(engine, ",,,,", bf_default_dialect(), (Capture){.input = "x"}).reads, 2);
  }
}

Test(run, each_run_has_a_fresh_tape) {
  EACH_ENGINE(engine) {
    bf_program *program;
    cr_assert_eq(bf_compile(engine, ",[->+<]>.", 9, NULL, 0, &program).status, BF_OK);
    cr_expect_str_eq(capture_program(program, (Capture){.input = "a"}).output, "a");
    cr_expect_str_eq(capture_program(program, (Capture){.input = "b"}).output, "b");
    cr_expect_eq(bf_run(program, NULL).status, BF_OK);
    bf_program_free(program);
  }
}

Test(run, the_final_tape_is_exact) {
  EACH_ENGINE(engine) {
    const Capture run = capture(engine, "+>++<<-", on_tape(BF_TAPE_WRAP, 5), (Capture){0});
    cr_expect_eq(run.pointer, 4);
    cr_expect_arr_eq(run.cells, ((uint64_t[]){1, 2, 0, 0, 255, 0, 0, 0}), sizeof run.cells);
  }
}

Test(run, a_ring_is_outgrown_only_by_a_whole_lap_to_the_right) {
  for (size_t moves = 29999; moves <= 30000; moves++) {
    char *source = repeated("<+>", ">", moves, "<+");
    EACH_ENGINE(engine) {
      cr_expect_eq(capture(engine, source, bf_default_dialect(), (Capture){0}).outgrown,
                   moves == 30000);
    }
    free(source);
  }
}

static void count_call(void *context) {
  ++*(int *)context;
}

static bf_program *compiled(const bf_engine *engine, const char *source, bf_dialect dialect) {
  bf_program *program;
  cr_assert_eq(bf_compile(engine, source, strlen(source), &dialect, 0, &program).status, BF_OK);
  return program;
}

Test(run, a_crossing_of_the_seam_is_noted_once) {
  static const struct {
    const char *source;
    int crossings;
  } runs[] = {{">>>+[<<<]", 0}, {"<+><", 1}, {"+>>>>>>>>>", 1}, {"[<]+>>>><<<", 1}};
  EACH_ENGINE(engine) {
    for (size_t i = 0; i < sizeof runs / sizeof *runs; i++) {
      bf_program *program = compiled(engine, runs[i].source, on_tape(BF_TAPE_WRAP, 4));
      int crossings = 0;
      bf_run_noting_seam(program, &(bf_run_options){.context = &crossings}, count_call);
      cr_expect(crossings == runs[i].crossings, "%s", runs[i].source);
      bf_program_free(program);
    }
  }
}

Test(run, a_measured_run_counts_only_the_cells_that_are_reached) {
  EACH_ENGINE(engine) {
    int64_t lowest, highest;
    bf_program *program =
        compiled(engine, ",[>>>>>>>>+<<<<<<<<-]+[-<<+>>]>+>+<[>]", on_tape(BF_TAPE_INFINITE, 1));
    cr_expect_eq(bf_run_measuring(program, NULL, &lowest, &highest).status, BF_OK);
    cr_expect(lowest == -2 && highest == 3, "%s", bf_engine_name(engine));
    bf_program_free(program);
    program = compiled(engine, "+", bf_default_dialect());
    cr_expect_eq(bf_run_measuring(program, NULL, &lowest, &highest).status, BF_INVALID_ARGUMENT);
    bf_program_free(program);
  }
}

// Turn by turn this would take 2^64 - 1 turns.
Test(run, optimizing_engines_divide_at_full_width) {
  size_t tried = 0;
  EACH_ENGINE(engine) {
    if (!strstr(bf_engine_summary(engine), "optimized"))
      continue;
    tried++;
    const bf_dialect wide = {64, BF_EOF_UNCHANGED, BF_TAPE_ERROR, 6};
    const Capture run =
        capture(engine, "->,<[->-[>+>>]>[+[-<+>]>+>>]<<<<<]", wide, (Capture){.input = "a"});
    const uint64_t expected[] = {0, 'a' - UINT64_MAX % 'a', UINT64_MAX % 'a', UINT64_MAX / 'a'};
    cr_expect_arr_eq(run.cells, expected, sizeof expected);
  }
  cr_expect_gt(tried, 0);
}

static void expect_scans(unsigned bits, size_t stride, size_t length) {
  char *right = repeated("", ">", stride, ""), *left = repeated("", "<", stride, "");
  char fill[32], trips[256];
  snprintf(fill, sizeof fill, "+%s", right);
  // Twice there and back by scans, and once by a seek.
  snprintf(trips, sizeof trips, "%s[%s]%s[%s]%s[%s]%s[%s]-%s[%s]+[-%s+]+%s[%s]", left, left, right,
           right, left, left, right, right, left, left, right, left, left);
  char *source = repeated(right, fill, length, trips);
  const bf_dialect exact = {bits, BF_EOF_UNCHANGED, BF_TAPE_ERROR, (length + 1) * stride + 1};
  EACH_ENGINE(engine) {
    const Capture run = capture(engine, source, exact, (Capture){0});
    cr_expect(run.result.status == BF_OK && run.pointer == 0, "%s: %s", bf_engine_name(engine),
              source);
  }
  free(source);
  free(left);
  free(right);
}

// Every length round a few vectors, at every stride that they serve, ending at either end.
Test(run, scans_and_seeks_stop_on_the_right_cell) {
  for (unsigned bits = 8; bits <= 64; bits *= 2) {
    for (size_t stride = 1; stride <= 17; stride++) {
      for (size_t length = 1; length < 100; length += 1 + length / 20)
        expect_scans(bits, stride, length);
    }
  }
}

// The stepper runs this loop, whose far cell is cell 1 again after many laps. Optimized code then
// resumes after it, and must not touch the far address.
Test(run, resuming_after_a_loop_touches_only_the_tape) {
  enum { FAR = 4000000 };
  char *after = repeated("<]", "<", 25, "+."), *back = repeated("+.", "<", FAR, after);
  char *source = repeated(">,[", ">", FAR, back);
  const bf_dialect ring = {64, BF_EOF_UNCHANGED, BF_TAPE_WRAP, 1000};
  EACH_ENGINE(engine) {
    cr_expect_str_eq(capture(engine, source, ring, (Capture){.input = "a"}).output, "b\1");
  }
  free(source);
  free(back);
  free(after);
}

Test(run, bad_arguments_are_refused) {
  const Capture none = {0};
  expect_fault("+", on_tape(BF_TAPE_WRAP, 0), none, BF_INVALID_ARGUMENT, BF_NO_POSITION);
  expect_fault("+", (bf_dialect){.cell_bits = 12, .tape_size = 1}, none, BF_INVALID_ARGUMENT,
               BF_NO_POSITION);
  cr_expect_eq(bf_run(NULL, NULL).status, BF_INVALID_ARGUMENT);

  bf_program *program;
  cr_expect_eq(bf_compile(NULL, NULL, 1, NULL, 0, &program).status, BF_INVALID_ARGUMENT);
  cr_assert_eq(bf_compile(NULL, NULL, 0, NULL, 0, &program).status, BF_OK);
  // A wish to stop that the code could never act on.
  cr_expect_eq(capture_program(program, (Capture){.polls_allowed = 1}).result.status,
               BF_INVALID_ARGUMENT);
  bf_program_free(program);
}
