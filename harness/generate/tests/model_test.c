// The model gives the expected value of every program that a diagnosis makes up.
#include "generate/generate.h"

#include <criterion/criterion.h>

Test(model, without_faults_is_exact_on_every_generated_case) {
  Suite cases = {0};
  name_generated_cases(&cases);
  write_generated_cases(&cases);
  const Model right = {.dialect = default_dialect()};
  for (const TestCase *test = cases.cases; test < cases.cases + cases.count; test++) {
    Prediction made;
    predict(&right, test, AMPLE_ALLOWANCE, &made);
    const bool is_right = is_expected_run(test, made.run.end, &made.output);
    if (!is_right)
      cr_expect_fail("%s", test->id);
    bytes_free(&made.output);
  }
  cr_expect_gt(cases.count, 0);
  suite_free(&cases);
}
