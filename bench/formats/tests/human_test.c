#include "sample.h"

#include "support/layout.h"

static void write_plain(Bytes *out, const Benchmark *all) {
  report_human(out, all, &(ReportStyle){.colours = make_palette(false)});
}

static void write_brief(Bytes *out, const Benchmark *all) {
  report_human(out, all, &(ReportStyle){.colours = make_palette(false), .brief = true});
}

// Frees the report, and returns how many of its lines are not empty.
static size_t expect_to_fit(Bytes out) {
  size_t lines = 0;
  cr_assert_null(strchr(out.data, '\033'));
  for (char *line = strtok(out.data, "\n"); line; line = strtok(NULL, "\n"), lines++)
    cr_assert_leq(display_width(line), PAGE_WIDTH, "%s", line);
  bytes_free(&out);
  return lines;
}

static void expect_table(Benchmark *all, const char *const *pieces) {
  expect_to_fit(expect_in_report(write_plain, all, pieces));
}

static void expect_brief(Benchmark *all, const char *const *pieces, const char *absent) {
  const Bytes out = expect_in_report(write_brief, all, pieces);
  cr_assert_null(strstr(out.data, absent), "%s", out.data);
  cr_assert_leq(expect_to_fit(out), 20);
}

Test(human, leads_with_a_summary_and_the_means) {
  Benchmark all = sample_results("peer", "at byte 1");
  expect_table(&all,
               PIECES("peer is 2.00 times as fast as naive", "1 wrong answer, crash or hang",
                      "speed-up", "\ngeometric mean", "500x", "2.00x", "1.00x", "\nsieve\n  jit ",
                      "2.00 ms", "0.0%", "3.00 MiB", "1000x  1000-1000", "\n  peer ", "500 ms",
                      "500 ms", "4.00x", "\n  naive ", "\nwords\n", "wrong answer",
                      "2 of 3 workloads", "sieve, sort.", "words on peer: at byte 1"));
}

Test(human, shows_the_card_and_the_next_step) {
  Benchmark all = sample_results("peer", "");
  all.facts[PEER].techniques = (TechniqueCard){
      .examined = true,
      .has = {[TECHNIQUE_JUMP_TABLE] = ANSWER_YES, [TECHNIQUE_FOLDS_RUNS] = ANSWER_NO},
      .gains[TECHNIQUE_FOLDS_RUNS] = 4};
  expect_table(&all, PIECES("\npeer ", "\nmatches brackets", "yes\nfolds runs ", "no ",
                            "about 4.0x as fast\nsolves clear loops", "unknown\n",
                            "Folding runs would remove 75% of the operations run"));
}

Test(human, is_brief_with_the_means_and_a_row_for_each_workload_of_the_newest) {
  Benchmark all = sample_results("peer", "at byte 1");
  all.facts[JIT].start_up_s = 0.0015; // which marks only times that are not shown
  expect_brief(&all,
               PIECES("peer is 2.00 times", "\ngeometric mean\n  jit ", "\n  peer ", "\n  naive ",
                      "\npeer\n  sieve ", "4.00x", "\n  sort ", "\n  words ", "wrong answer",
                      "2 of 3 workloads", "--verbose", "words on peer: at byte 1"),
               "*");
}

Test(human, scales_the_bars_of_one_engine_to_its_best_workload) {
  Benchmark all = sample_results("peer", "");
  expect_brief(&all, PIECES("\npeer\n  sieve ", "4.00-4.00  ########\n", "  sort "), "*");
  all = sample_results("peer", "");
  set_rounds(&all.rows[1][PEER], 0.25, 0.25);
  expect_brief(&all, PIECES("\npeer\n  sieve ", "4.00-4.00  ##\n", "16.0-16.0  ########\n"), "*");
}

Test(human, names_the_worst_lags_first_even_with_no_technique_left) {
  Benchmark all = sample_results("peer", "");
  set_rounds(&all.rows[1][PEER], 8, 8);
  for (const char *const *remedy = PIECES("Sifting", "Sorting", "Splitting"); *remedy; remedy++)
    text_list_add(&all.facts[results_newest(&all)].remedies, *remedy);
  expect_brief(&all,
               PIECES("peer lags most behind jit", "On sort it takes 500 times as long. Sorting",
                      "On sieve it takes 250 times as long. Sifting"),
               "Splitting");
}

Test(human, flags_a_time_that_is_mostly_start_up) {
  Benchmark all = sample_results("peer", "");
  all.facts[PEER].start_up_s = 0.4;
  expect_table(&all, PIECES("\nsieve\n", "500 ms*", "\nsort\n", "4.00 s ", "start-up", "400 ms"));
}

Test(human, gives_the_pace_of_one_that_finished_nothing) {
  Benchmark all = sample_results("peer", "");
  for (size_t row = 0; row < all.workloads.count; row++)
    result_reject(&all.rows[row][PEER], RESULT_TIMEOUT, "too slow");
  all.facts[NAIVE].pace = 3e8;
  all.facts[PEER].pace = 3e4;
  expect_table(&all, PIECES("peer finished 0 of 3", "30.0 thousand", "10000 times as long"));
}

Test(human, is_unsure_of_a_difference_within_the_noise) {
  Benchmark all = sample_results("peer", "");
  set_rounds(&all.rows[0][PEER], 0.0019, 0.0023);
  expect_table(&all, PIECES("\nsieve\n", "\n  peer ", "unsure\n", "\nsort\n", "\"unsure\": "));
}

Test(human, gives_a_bound_when_the_baseline_is_over_the_limit) {
  Benchmark all = sample_results("peer", "");
  result_reject(&all.rows[0][NAIVE], RESULT_TIMEOUT, "too slow");
  expect_table(&all, PIECES(">5000x", ">20.0x", "over the limit of 10 s"));
}

Test(human, gives_each_reason_once) {
  Benchmark all = sample_results("peer", "");
  for (size_t row = 0; row < all.workloads.count; row++)
    for (size_t column = NAIVE; column <= PEER; column++)
      result_reject(&all.rows[row][column], RESULT_SKIPPED, "no room");
  all.facts[PEER].unfit = format_text("it\n  fails");
  expect_table(&all, PIECES("skipped", "no geometric mean", "sieve, sort, words on jit: no room\n",
                            "peer: it fails\n"));
}

Test(human, ends_with_the_gate) {
  Benchmark all = sample_results("peer", "");
  add_gate(&all);
  expect_table(&all, PIECES("geometric mean", "\njit\n  sieve ", "The gate failed: 1 of 2"));
}

Test(human, is_only_a_table_of_changes_for_a_gate) {
  Benchmark all = sample_results("peer", "");
  add_gate(&all);
  expect_brief(&all,
               PIECES("\njit\n  sieve ", "1000x", "1000x", "+0.0%  -5.0% to +5.0%", "pass\n  sort ",
                      "325x", "250x", "+30.0%  +20.0% to +40.0%", "slower\n", "The gate failed"),
               "geometric mean");
}

Test(human, says_what_a_passing_gate_has_ruled_out) {
  Benchmark all = sample_results("peer", "");
  add_gate(&all);
  all.gate.kind = GATE_AGAINST;
  all.gate.verdicts[1].status = GATE_PASS;
  all.gate.verdicts[1].row = MEAN_ROW;
  expect_brief(
      &all, PIECES("  sieve ", "2.00 s", "2.00 ms", "\n  mean ", "The gate passed", "ruled", "54%"),
      "drift");
}

Test(human, says_that_a_gate_could_not_tell) {
  Benchmark all = sample_results("peer", "");
  add_gate(&all);
  all.gate.verdicts[1].status = GATE_UNSURE;
  expect_brief(&all, PIECES("unsure\n", "The gate could not tell: 1 of 2", "54%"), "passed");
}

Test(human, fits_the_page_whatever_the_names_and_figures) {
  Bytes name = {0};
  for (int i = 0; i < 40; i++)
    bytes_append_text(&name, "\u8111\u8111e\u0301\033\xff ");
  Benchmark all = sample_results(name.data, name.data);
  Entry *row = results_add_row(&all, name.data);
  set_rounds(&row[NAIVE], 9000, 100);
  set_rounds(&row[JIT], 0.0001, 0.0001);
  set_rounds(&row[PEER], 0.0001, 0.0001);
  expect_table(&all, PIECES("\u8111"));
  bytes_free(&name);
}

Test(layout, counts_columns_and_marks_a_clipped_name) {
  cr_assert_eq(display_width("a\u8111\n"), 5);
  Bytes out = {0};
  append_clipped(&out, "interpreter-v2", 7);
  append_clipped(&out, "\u8111\u8111\u8111\u8111", 6);
  cr_assert_str_eq(out.data, "interp~\u8111\u8111~");
  bytes_free(&out);
}
