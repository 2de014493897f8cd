// A case that requires too much is skipped on implementations that it would catch. So each
// requirement of the written cases is held against what the program does on the model.
#include "model/model.h"

#include <criterion/criterion.h>
#include <stdlib.h>

static ModelResult run_in(const TestCase *test, bf_dialect values) {
  TestCase whole = copy_test(test, values.tape_size);
  Prediction made;
  predict(&(Model){.dialect.values = values}, &whole, AMPLE_ALLOWANCE, &made);
  bytes_free(&made.output);
  case_free(&whole);
  return made.run;
}

static void audit(const TestCase *test) {
  const Requirements *needs = &test->needs;
  const Dialect any = default_dialect();
  Bytes unused = {0};
  const DialectList dialects = list_dialects(&any, needs, &unused);
  cr_assert_gt(dialects.count, 0, "%s", test->id);
  bf_dialect values = dialects.items[0];
  free(dialects.items);
  const ModelResult run = run_in(test, values);
  const bool meets_end = run.traits & TRAIT_TAPE_END || test->sized_part_count > 0;
  cr_expect_eq(meets_end, needs->allowed[BF_FIELD_TAPE] != 0, "%s: tape", test->id);
  cr_expect_eq(!(run.traits & TRAIT_EOF), !needs->allowed[BF_FIELD_EOF], "%s: eof", test->id);
  cr_expect(meets_end || needs->min_cells == (size_t)run.highest_cell + 1,
            "%s: it requires %zu cells and uses %d", test->id, needs->min_cells,
            (int)run.highest_cell + 1);
  // A width matters only to a program that goes past 0 or 255.
  values.cell_bits = 8;
  const bool reads_minus_one = run.traits & TRAIT_EOF && values.eof == BF_EOF_MINUS_ONE;
  cr_expect(!needs->allowed[BF_FIELD_CELL_BITS] || reads_minus_one ||
                run_in(test, values).traits & TRAIT_WRAP,
            "%s: cell_bits", test->id);
}

Test(suite, each_case_requires_just_what_its_program_uses) {
  Suite cases = {0};
  problem error;
  cr_assert(suite_add_tree(&cases, &(FileTree){"suite", builtin_suite}, &error));
  for (size_t i = 0; i < cases.count; i++)
    audit(&cases.cases[i]);
  suite_free(&cases);
}
