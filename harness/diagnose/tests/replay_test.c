#include "diagnose/diagnose.h"
#include "tests/fixture.h"

#include <criterion/criterion.h>

static Replay replay_of(const char *program, const char *input, Fault flaw) {
  const Model right = {.dialect = default_dialect()}, faulty = model_with(&right, flaw);
  const TestCase witness = {
      .program = bytes_of(program), .input = bytes_of(input), .error = ERROR_NONE};
  Replay made;
  cr_assert(replay_witness(&witness, &right, &faulty, &made));
  return made;
}

static void expect_parting(const char *program, const char *input, Fault flaw, uint64_t step,
                           const char *difference) {
  Replay made = replay_of(program, input, flaw);
  cr_expect_eq(made.parting, step, "%s: at step %d", program, (int)made.parting);
  cr_expect_str_eq(bytes_text(&made.difference), difference);
  replay_free(&made);
}

Test(replay, marks_the_first_step_that_differs) {
  expect_parting("+.-.-.", "", fault_of(OUTPUT_DROPS, 0), 4, "The output differs.");
  expect_parting(">[]+.", "", fault_of(SKIP_OVERSHOOTS, LOSES_COMMAND), 3,
                 "The model runs another command.");
  expect_parting("+,", "ab\n", fault_of(INPUT_LINE_PER_READ, 0), 2,
                 "The model has used 3 bytes of input, and should have used 1.");
  expect_parting("+ +>-", "", fault_of(CELL_OVERFLOW_FAILS, EITHER_END), 3,
                 "The model fails, while the right run goes on.");
  expect_parting("+.", "", fault_of(OUTPUT_ADDS_NEWLINE, 0), 3, "The output differs.");
  expect_parting("-+", "", fault_of(CELL_CARRIES, 0), 2, "Cell 1 holds 1, and should hold 0.");
}

Test(replay, keeps_the_start_the_parting_and_the_end_of_a_long_run) {
  // A clear from 255 is a step for its '[', and two for each turn.
  Replay made = replay_of("-[-].-[-]", "", fault_of(OUTPUT_DROPS, 0));
  cr_assert_eq(made.parting, 1 + (1 + 2 * 255) + 1);
  cr_assert_eq(made.count, 100 + 100 + 100 + 1);
  cr_expect_eq(made.frames[99].number, 99);
  cr_expect_eq(made.frames[199].number, made.parting);
  const Instant *last = &made.frames[made.count - 1];
  cr_expect(last->number == UNCOUNTED && last->of[RIGHT_RUN].end == MODEL_FINISHED &&
            last->of[FAULTY_RUN].end == MODEL_FINISHED);
  replay_free(&made);
}

Test(replay, is_refused_if_the_library_lacks_the_dialect_that_it_needs) {
  const Model clamps = {.dialect.values = {8, BF_EOF_ZERO, BF_TAPE_ERROR, 2},
                        .dialect.of[BF_FIELD_TAPE] = FIELD_MIXED,
                        .dialect.clamps_right = true};
  for (int meets_end = 0; meets_end < 2; meets_end++) {
    const TestCase witness = {.program = bytes_of(meets_end ? ">>+" : ">+"), .error = ERROR_NONE};
    Replay made;
    cr_expect_eq(replay_witness(&witness, &clamps, NULL, &made), !meets_end);
    replay_free(&made);
  }
}
