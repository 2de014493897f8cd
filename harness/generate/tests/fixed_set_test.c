#include "generate/generate.h"

#include <criterion/criterion.h>
#include <inttypes.h>
#include <string.h>

static Suite whole_set(void) {
  Suite cases = {0};
  name_generated_cases(&cases);
  write_generated_cases(&cases);
  return cases;
}

// Users list these ids as known failures, so a program may never change under its id. A new family
// goes at the end, and gets a line of its own here.
Test(fixed_set, no_program_has_changed) {
  static const struct {
    size_t cases;
    uint64_t digest;
  } released[] = {{15390, UINT64_C(0x8e7f9f00ff82dc65)},
                  {450, UINT64_C(0x3ba2ad4bd857d07d)},
                  {562, UINT64_C(0x314826ff32a2f638)}};
  Suite cases = whole_set();
  size_t at = 0;
  for (size_t i = 0; i < sizeof released / sizeof *released; i++) {
    uint64_t digest = 0;
    for (const size_t end = at + released[i].cases; at < end && at < cases.count; at++) {
      const TestCase *test = &cases.cases[at];
      Bytes all = {0};
      bytes_format(&all, "%s %u %s ", test->id, test->needs.allowed[BF_FIELD_CELL_BITS],
                   test->program.data);
      digest = bytes_digest(&test->input, bytes_digest(&all, digest));
      bytes_free(&all);
    }
    cr_expect_eq(digest, released[i].digest, "it is now 0x%" PRIx64 " of %zu", digest, cases.count);
  }
  cr_expect_eq(at, cases.count);
  suite_free(&cases);
}

// The model shares no code with the engine that gave the expected output.
Test(fixed_set, each_case_holds_at_every_width_that_it_claims_and_on_the_cells_that_it_names) {
  Suite cases = whole_set();
  for (const TestCase *test = cases.cases; test < cases.cases + cases.count; test++) {
    const unsigned widths = test->needs.allowed[BF_FIELD_CELL_BITS];
    const unsigned forbidden = TRAIT_EOF | TRAIT_TAPE_END | (widths ? 0 : TRAIT_WRAP);
    bool holds = test->output.length > 0 && (test->level == LEVEL_CORE) == (widths == 0);
    for (unsigned bits = 8; bits <= 64; bits *= 2) {
      if (widths && !(widths & bits / 8))
        continue;
      Prediction made;
      predict(&(Model){.dialect.values = {bits, BF_EOF_ZERO, BF_TAPE_ERROR, test->needs.min_cells}},
              test, AMPLE_ALLOWANCE, &made);
      holds &= made.run.end == MODEL_FINISHED && !(made.run.traits & forbidden) &&
               made.input_used == test->input.length && bytes_equal(&made.output, &test->output);
      bytes_free(&made.output);
    }
    if (!holds)
      cr_assert_fail("%s: %s", test->id, test->program.data);
  }
  suite_free(&cases);
}

Test(fixed_set, the_first_tenth_is_a_tenth_of_every_family) {
  Suite cases = whole_set();
  for (const TestCase *first = cases.cases, *next = first; first < cases.cases + cases.count;
       first = next) {
    size_t chosen = 0;
    for (; next < cases.cases + cases.count && strcmp(next->about, first->about) == 0; next++)
      chosen += next->tenth == 0;
    const size_t whole_tens = (size_t)(next - first) / 10;
    cr_expect(chosen > 0 && (chosen == whole_tens || chosen == whole_tens + 1), "%s: %zu",
              first->id, chosen);
  }
  suite_free(&cases);
}
