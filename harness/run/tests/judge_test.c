#include "run/run.h"
#include "tests/fixture.h"

#include <criterion/criterion.h>
#include <string.h>

Test(judge, each_kind_of_difference_is_named) {
  static const char *const rows[][3] = {
      {"hi\n", "hi", "only in a missing last newline"},
      {"hi", "hi\n", "only in an extra last newline"},
      {"a\r\nb\r\n", "a\nb\n", "only in line ends (CR"},
      {"a\nb", "a\rb", "only in line ends (CR"},
      {"a\r\nb\r\n", "a\nb", "line ends and the last newline"},
      {"abc", "a", "stops after 1 of 3 bytes"},
      {"a", "abc", "has 3 bytes instead of 1"},
      {"a\377", "ab", "offset 1: expected 0xff, got 0x62"},
  };
  for (size_t i = 0; i < COUNT_OF(rows); i++) {
    const TestCase test = {
        .output = bytes_of(rows[i][0]), .checks_output = true, .error = ERROR_NONE};
    const Observation seen = {.output = bytes_of(rows[i][1])};
    cr_expect_not(meets_expectation(&test, &seen));
    Bytes text = {0};
    explain_failure(&text, &test, &seen);
    cr_expect(strstr(text.data, rows[i][2]), "row %zu: %s", i, text.data);
    bytes_free(&text);
  }
}

Test(judge, the_ending_must_be_the_expected_one) {
  const TestCase test = {.error = ERROR_TAPE};
  for (Ending end = ENDED_NORMALLY; end <= ENDED_BADLY; end++) {
    const Observation seen = {.end = end, .output = bytes_of("not checked")};
    cr_expect_eq(meets_expectation(&test, &seen), end == ENDED_OFF_TAPE);
  }
}
