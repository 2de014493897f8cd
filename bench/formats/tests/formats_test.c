#include "sample.h"

#include "support/support.h"

static void expect_report(Reporter *write, Benchmark *all, const char *const *pieces,
                          const char *const *forbidden) {
  Bytes out = expect_in_report(write, all, pieces);
  for (; *forbidden; forbidden++)
    cr_assert_null(strstr(out.data, *forbidden), "\"%s\" is in:\n%s", *forbidden, out.data);
  bytes_free(&out);
}

Test(csv, has_a_record_for_each_result) {
  Benchmark all = sample_results("peer", "got \"x\"");
  add_gate(&all);
  expect_report(report_csv, &all,
                PIECES("workload,engine,status,", ",detail\r\n",
                       "sieve,peer,ok,2,0.5,0,0.5,0.5,naive,4,4,4,false,3145728,0.5,",
                       "\"16-bit cells, EOF zero\",,\r\n", "sort,jit,", ",slower,\r\n",
                       "sort,peer,", ",true,", "words,peer,wrong,0,,,,,naive,,,,,,,",
                       ",,\"got \"\"x\"\"\"\r\n"),
                PIECES("nan"));
}

Test(csv, holds_no_formula) {
  Bytes out = {0};
  for (const char *const *name = PIECES("=1", "+1", "-1", "@a", " =1", "\t=1", "=a,b", "a-b");
       *name; name++) {
    append_csv_field(&out, *name);
    bytes_append_byte(&out, '|');
  }
  cr_assert_str_eq(out.data, "'=1|'+1|'-1|'@a|' =1|\\t=1|\"'=a,b\"|a-b|");
  bytes_free(&out);
}

Test(markdown, leads_with_the_gate_and_the_means) {
  Benchmark all = sample_results("peer", "at byte 1");
  add_gate(&all);
  expect_report(report_markdown, &all,
                PIECES("**The gate failed", "| sort | 325x | 250x |", "| **slower** |\n",
                       "| peer | 1.41 s |  | 3.00 MiB | 500 ms | 2.00x | 2.00-2.00 |  | 16-bit",
                       "| **sort** |", "| unsure |", "| peer | **wrong answer** |  |",
                       "- words on peer: at byte 1\n", "Test CPU"),
                PIECES("nan"));
}

Test(markdown, keeps_names_as_text) {
  Benchmark all = sample_results("a|*_<b>`\\\n", "[x](y)");
  text_list_add(&all.notes, "1. one");
  expect_report(report_markdown, &all,
                PIECES("| a\\|\\*\\_\\<b\\>\\`\\\\\\\\n |", "\\[x\\](y)", "- 1\\. one"),
                PIECES("<b>", "a|"));
}

// On a scale from 1x to 1000x, 500x lies at 90% and 2x at 10%.
Test(html, plots_speed) {
  Benchmark all = sample_results("peer", "at byte 1");
  all.facts[JIT].conformance = (Conformance){.known = true, .score.grade = GRADE_PASS};
  expect_report(report_html, &all,
                PIECES("prefers-color-scheme: dark", "Log scale", ">1x</text>", ">1000x</text>",
                       "<svg x='90.0%' y='50%'><circle", "500x", "<svg x='10.0%' y='50%'><path",
                       "2.00x", "failed a workload", ">1 ms</text>", ">10 s</text>",
                       "unsure against <bdi>naive", "not in the mean", "wrong answer", "at byte 1",
                       "Test CPU", "</html>"),
                PIECES("nan%", "<script", "src=", "href='h", "url(", "@import"));
}

Test(html, ranks_right_ones_before_faster_ones) {
  Benchmark all = sample_results("peer", "");
  all.facts[NAIVE].conformance = (Conformance){.known = true, .score.grade = GRADE_PASS};
  all.facts[JIT].conformance = (Conformance){.known = true, .score.grade = GRADE_FAIL};
  expect_report(report_html, &all,
                PIECES("<bdi>naive</bdi></a></th>", "good' data-heading='verdict'>pass<",
                       "<bdi>jit</bdi></a></th>", "<bdi>peer</bdi></a></th>", ">16<", ">zero<",
                       ">wrap<", "bad' data-heading='verdict'>fail<", ">2<", ">97/100<",
                       "Start-up and pace"),
                PIECES("untested"));
}

Test(html, praises_the_fastest_of_many_that_is_right) {
  Benchmark all = sample_results("peer", "");
  all.facts[PEER].built_in = true;
  all.facts[JIT].conformance = (Conformance){.known = true, .score.grade = GRADE_FAIL};
  expect_report(report_html, &all, PIECES("<p>naive takes"), PIECES("jit is", "peer is"));
}

Test(html, leads_with_the_entries_and_gives_each_its_next_step) {
  Benchmark all = sample_results("peer", "");
  all.facts[JIT].is_scale = true;
  all.facts[NAIVE].built_in = false;
  all.facts[NAIVE].techniques.gains[TECHNIQUE_FOLDS_RUNS] = 2;
  all.facts[PEER].techniques.gains[TECHNIQUE_SCAN_LOOPS] = 3;
  text_list_add(&all.facts[PEER].conformance.findings, "`<` acts like `>`.");
  expect_report(report_html, &all,
                PIECES(">peer</bdi></a>", ">naive</bdi></a>", ">jit</bdi></a>", "id='entry-2'",
                       "<li>`&#60;` acts like", "Next step for peer: Solving scan", "id='entry-0'",
                       "Next step for naive: Folding runs"),
                PIECES("id='entry-1'"));
}

Test(html, has_a_row_of_techniques_for_each_that_was_examined) {
  Benchmark all = sample_results("peer", "");
  all.facts[PEER].techniques = (TechniqueCard){
      .examined = true, .has = {ANSWER_YES, ANSWER_NO}, .gains[TECHNIQUE_FOLDS_RUNS] = 4};
  expect_report(report_html, &all,
                PIECES("<h2>Techniques", ">peer<", ">yes<", "'folds runs'><b class='soft'>no<",
                       "about 4.0x", ">unknown<"),
                PIECES("scope='row'>jit"));
}

// The axis runs from 1 ms to 10 s.
Test(html, draws_the_range_of_the_runs) {
  Benchmark all = sample_results("peer", "");
  set_rounds(&all.rows[0][PEER], 0.1, 1);
  expect_report(report_html, &all, PIECES("<bdi>sieve", "class='range' x1='50.0%' x2='75.0%'"),
                PIECES("nan%"));
}

Test(html, has_no_chart_when_nothing_finished) {
  Benchmark all = sample_results("peer", "");
  for (size_t i = 0; i < 9; i++)
    result_reject(&all.rows[i / 3][i % 3], RESULT_TIMEOUT, "too slow");
  expect_report(report_html, &all, PIECES("no geometric mean", "over the limit of 10 s"),
                PIECES("nan%", "<text", "<line"));
}

Test(html, keeps_users_text_as_text) {
  static const char hostile[] = "<img a='$\">&\xff";
  Benchmark all = sample_results(hostile, hostile);
  add_gate(&all);
  all.gate.file = hostile;
  all.conditions.corpus = hostile;
  text_list_add(&all.notes, hostile);
  Entry *row = results_add_row(&all, hostile);
  for (size_t column = NAIVE; column <= PEER; column++)
    set_rounds(&row[column], 1, 1);
  all.baseline = PEER;
  expect_report(report_html, &all, PIECES("&#60;img a=&#39;$&#34;&#62;&#38;\\xff"),
                PIECES("<img", "\xff"));
}
