// The models decide what is right, so they are checked against facts that are known without them.
#include "workloads/recipe.h"
#include <criterion/criterion.h>

static Bytes model_of(const Workload *chosen, const char *input) {
  Bytes output = {0};
  chosen->recipe->model(input, &output);
  return output;
}

static void expect_model(const Workload *chosen, const char *input, const char *expected) {
  Bytes output = model_of(chosen, input);
  cr_expect_str_eq(bytes_text(&output), expected);
  bytes_free(&output);
}

// Five points a row, from -2 to 2, at -1.25i and on the real axis. Only -1 and 0 stay in the set.
// The points at either end reach length 2 in one turn ('y'), and the others in two ('x').
Test(models, mandelbrot_knows_easy_points) {
  expect_model(&mandelbrot_workload, "5\n2\n32\n40\n50\n", "yxxxy\ny  xy\n");
}

Test(models, there_are_9592_primes_below_100000) {
  enum { LINE = 7, PRIMES = 9592 };
  Bytes output = model_of(&sieve_workload, "65\n100\n");
  cr_assert_eq(output.length, (size_t)PRIMES * LINE);
  cr_expect_arr_eq(output.data, "000002\n000003\n000005\n000007\n000011\n", (size_t)5 * LINE);
  cr_expect_str_eq(output.data + output.length - LINE, "099991\n");
  bytes_free(&output);
}

Test(models, product_gives_25_factorial_and_starts_afresh) {
  Bytes input = {0};
  for (int factor = 25; factor >= 0; factor--)
    bytes_format(&input, "%d\n", factor);
  bytes_append_text(&input, "6\n7\n0\n0\n");
  expect_model(&product_workload, input.data, "15511210043330985984000000\n42\n");
  bytes_free(&input);
}

Test(models, sort_orders_each_line) {
  expect_model(&sort_workload, "banana\nzZ9\n\n", "aaabnn\n9Zz\n");
}

Test(models, words_drops_runs_of_spaces) {
  expect_model(&words_workload, " one  two three \n", "one\ntwo\nthree\n");
}

Test(models, interpreter_passes_on_the_rest_of_its_input) {
  expect_model(&interpreter_workload, "+-\nab c \n", "ab\nc\n");
}

Test(models, collatz_knows_the_record_holders) {
  expect_model(&collatz_workload, "1\n6\n27\n97\n231\n0\n", "000\n008\n111\n118\n127\n");
}

// The loops inside the outermost add 1 + 1 + 1 + (2 + 1) + 2 * (20 + 19 + ... + 1) = 426 a turn.
// With its own 2 and then 1, the sums are 428 and 855.
Test(models, counters_wrap_at_256) {
  expect_model(&counters_workload, "2\n1\n1\n1\n2\n20\n", "172\n087\n");
}

// From one live cell, rule 30 spreads a cell a generation each way, and the left edge of each even
// generation reads 11001.
Test(models, rule_30_has_its_regular_left_edge) {
  Bytes input = {0};
  bytes_format(&input, "1\n%0*d%0*d\n", 51, 1, 50, 0);
  Bytes output = model_of(&automaton_workload, input.data);
  cr_assert_eq(output.length, 102);
  cr_expect_arr_eq(output.data, "11001", 5);
  cr_expect_str_eq(output.data + 100, "1\n");
  bytes_free(&input);
  bytes_free(&output);
}

// Of 1 to 94, all are coprime to 1, the 47 odd ones to 2, and 31 to 6.
Test(models, coprimes_counts_easy_cases) {
  expect_model(&coprimes_workload, "!\"&\n", "~O?\n");
}

// Raise A, double it, print; swap, print.
Test(models, machine_runs_its_program_for_each_digit) {
  expect_model(&machine_workload, "ahmgm\n03\n", "CAIA\n");
}

Test(models, queue_lets_the_first_out_first) {
  expect_model(&queue_workload, "ab\ncdefg\n", "abcde\n");
}
