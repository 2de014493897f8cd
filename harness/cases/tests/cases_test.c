#include "tests/fixture.h"

#include <criterion/criterion.h>
#include <string.h>

static void expect_bytes(const Bytes *actual, const char *expected, size_t length) {
  cr_expect(bytes_equal(actual, &(Bytes){(char *)expected, length, 0}), "expected '%s', got '%s'",
            expected, bytes_text(actual));
}

Test(cases, scalars_stay_text) {
  Suite all = suite_from("cases: [{name: 010, program: no, input: ~, expect: {output: 1.50}}]");
  cr_expect_str_eq(all.cases[0].id, "t/010");
  expect_bytes(&all.cases[0].program, "no", 2);
  expect_bytes(&all.cases[0].input, "~", 1);
  expect_bytes(&all.cases[0].output, "1.50", 4);
  suite_free(&all);
}

Test(cases, text_that_only_looks_like_a_trap_is_kept) {
  static const char *const inputs[][2] = {
      {"null", "null"},
      {"a#b", "a#b"},
      {"\"a #b\" # caf\351", "a #b"},
      {"a\n  # a comment", "a"},
      {"\"\\x7f\\u00ff\303\251\"", "\177\303\277\303\251"},
      {"\"\\\\xff\"", "\\xff"},
      {"'\\xff'", "\\xff"},
      {"!!str 1", "1"},
      {"|\r\n    a #b\r\n    c\r", "a #b\nc\n"},
  };
  for (size_t i = 0; i < COUNT_OF(inputs); i++) {
    char *text =
        format_text("cases:\n- name: \"\\xe9\"\n  program: +\n  expect: {output: x}\n  input: %s\n",
                    inputs[i][0]);
    Suite all = suite_from(text);
    expect_bytes(&all.cases[0].input, inputs[i][1], strlen(inputs[i][1]));
    suite_free(&all);
    free(text);
  }
}

Test(cases, parts_are_joined) {
  Suite all = suite_from("cases:\n- name: a\n  program: [\"[\", {repeat: 3, text: +-}, \"]\"]\n"
                         "  input: [{repeat: 2, hex: ff00}, {hex: 41}, {repeat: 0, text: x}]\n"
                         "  expect: {output_hex: 0A 00 fF}\n");
  expect_bytes(&all.cases[0].program, "[+-+-+-]", 8);
  expect_bytes(&all.cases[0].input, "\377\0\377\0A", 5);
  expect_bytes(&all.cases[0].output, "\n\0\377", 3);
  suite_free(&all);
}

Test(cases, a_file_gives_the_default_hint) {
  Suite all = suite_from("cases:\n- {name: a, program: +, expect: &e {error: tape}}\n"
                         "- {name: b, hint: own, program: +, expect: *e}\nhint: |\n  for\n  all\n");
  cr_expect_str_eq(all.cases[0].hint, "for all");
  cr_expect_str_eq(all.cases[1].hint, "own");
  cr_expect(all.cases[1].error == ERROR_TAPE && !all.cases[1].checks_output);
  suite_free(&all);
}

Test(cases, a_truth_may_be_in_capitals) {
  Suite all = suite_from("shares_run: TRUE\ncases:\n- {name: a, program: +, expect: {output: ''}}\n"
                         "- {name: b, shares_run: False, program: +, expect: {output: ''}}\n");
  cr_expect(all.cases[0].shares_run && !all.cases[1].shares_run);
  suite_free(&all);
}

Test(cases, sized_parts_follow_the_tape) {
  Suite all = suite_from(
      "cases:\n- name: a\n  requires: {tape: wrap}\n  expect: {output: x}\n"
      "  program: [{repeat: tape_size, text: '>'}, '.', {repeat: tape_size-2, text: +},\n"
      "    {repeat: 2*tape_size+1, text: '<-'}, ',']\n");
  Bytes small = case_program(&all.cases[0], 1), large = case_program(&all.cases[0], 3);
  expect_bytes(&small, ">.<-<-<-,", 9);
  expect_bytes(&large, ">>>.+<-<-<-<-<-<-<-,", 20);
  bytes_free(&small);
  bytes_free(&large);
  suite_free(&all);
}

Test(cases, rank_prompt_cells_and_fault_are_read) {
  Suite all =
      suite_from("rank: 7\ncases:\n- {name: a, program: +, input: \"y\\n\",\n"
                 "   requires: {fault_on: move}, expect: {prompt: '?', output: '?y', cells: 9}}\n");
  const Requirements *needs = &all.cases[0].needs;
  cr_expect_eq(all.cases[0].rank, 7);
  expect_bytes(&all.cases[0].prompt, "?", 1);
  cr_expect(needs->fault_on_move && needs->expected_cells == 9 && needs->min_cells == 9);
  suite_free(&all);
}

static void expect_refusal(const char *text, const char *place, const char *words) {
  Suite all = {0};
  problem error = {0};
  cr_expect_not(load_yaml(text, &all, &error), "accepted: %.200s", text);
  cr_expect(strcmp(error.place, place) == 0 && strstr(error.text, words),
            "expected %s and '%s', got %s: %s", place, words, error.place, error.text);
  suite_free(&all);
}

Test(cases, a_bad_line_is_named_with_its_cure) {
  static const char *const mistakes[][2] = {
      {"program: [-]", "put it in quotes"},
      {"program: []", "put it in quotes"},
      {"program: [[-]]", "put it in quotes"},
      {"program: [-]+.", "put programs in quotes"},
      {"program: >+.", "put programs in quotes"},
      {"program: >+", "put it in quotes"},
      {"program: [->+<]", "put it in quotes"},
      {"program: >-\n    +.", "start a block with |"},
      {"program: - +.", "put programs in quotes"},
      {"program: ,.", "put programs in quotes"},
      {"program: + #.", "from ' #' on"},
      {"program: #+.", "from ' #' on"},
      {"program: !+.", "as a tag"},
      {"program: &start", "as an anchor"},
      {"program: \"\303\251\\xff\"", "program_hex"},
      {"program: [\"+\", {text: \"\\x80\"}]", "program_hex"},
      {"program: [{text: +,.}]", "ends a value at a comma"},
      {"program: [{text: +,}]", "drops a comma"},
      {"progam: +", "did you mean 'program'?"},
      {"name: b", "'name' is given twice"},
      {"program_hex: 2b2", "two digits"},
      {"program_hex: zz", "two digits"},
      {"program_file: gone.b", "gone.b"},
      {"program: [{repeat: 2}]", "either 'text' or 'hex'"},
      {"program: [{repeat: -1, text: +}]", "whole number"},
      {"program: [{repeat: 60000000, text: ++}]", "limit of 64 MiB"},
      {"program: [{repeat: tape_size*2, text: +}]", "must look like"},
      {"program: [{repeat: tape_size-, text: +}]", "must look like"},
      {"program: [{repeat: 0*tape_size, text: +}]", "must look like"},
      {"program: [{repeat: tape_size, text: +++++++++++++++++}]", "16 bytes each"},
      {"program: &p [*p]", "alias '*p'"},
      {"program: \"\377\"", "UTF-8"},
  };
  for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
    char *text = format_text("cases:\n- name: a\n  expect: {output: x}\n  %s\n", mistakes[i][0]);
    expect_refusal(text, "t.yaml:4", mistakes[i][1]);
    free(text);
  }
}

Test(cases, a_bad_case_is_named) {
  static const char *const mistakes[][2] = {
      {"name: b", "no expectation"},
      {"name: b, expect: {}", "no expectation"},
      {"expect: {output: x}", "no name"},
      {"name: a, expect: {output: x}", "'t/a' is already at t.yaml:2"},
      {"name: b, expect: {output: x, output_hex: 00}", "only one of"},
      {"name: b, expect: {error: timout}", "did you mean 'timeout'?"},
      {"name: b, expect: {output: x}, requires: {tape: [wrap, grwo]}", "did you mean 'grow'?"},
      {"name: b, expect: {output: x}, requires: {tape_size: 0}", "from 1"},
      {"name: b, expect: {output: x}, requires: {eof: []}", "must list"},
      {"name: b, expect: {output: x}, input: [{repeat: tape_size, text: x}]",
       "only a part of a program"},
      {"name: b, expect: {output: x}, requires: {fault_on: access}", "move"},
      {"name: b, expect: {output: x, prompt: y}", "start of the output"},
      {"name: b, expect: {output: x, prompt: x}, input: y", "one line"},
      {"name: b, expect: {output: x, cells: 5}, requires: {min_cells: 5}", "only one of"},
  };
  for (size_t i = 0; i < COUNT_OF(mistakes); i++) {
    char *text = format_text("cases:\n- {name: a, program: +, expect: {output: x}}\n"
                             "- {program: +, %s}\n",
                             mistakes[i][0]);
    expect_refusal(text, "t.yaml:3", mistakes[i][1]);
    free(text);
  }
}

Test(cases, a_bad_file_is_refused) {
  expect_refusal("# \351\nhint: |\n  fine\n  caf\351\n", "t.yaml:4", "save the file as UTF-8");
  expect_refusal("hint: &h \"\\xff\"\rcases: [{name: a, program: *h, expect: {output: x}}]",
                 "t.yaml:1", "output_hex");
  expect_refusal("cases:\r\n\t- name: a", "t.yaml:2", "not tabs");
  expect_refusal("cases:\n- name:\u00a0x\n  program: +", "t.yaml:3", "no-break space");
  expect_refusal("", "t.yaml:1", "empty");
  expect_refusal("- name: a", "t.yaml:1", "keys such as 'cases'");
  expect_refusal("cases: []\n---\ncases: []", "t.yaml:2", "second YAML document");
  expect_refusal("cases: []\nrank: first", "t.yaml:2", "whole number");
  expect_refusal("cases: [{name: a, program: [{repeat: tape_size, text: +}], expect: {output: x}}]",
                 "t.yaml:1", "needs `tape: wrap`");
}

Test(cases, depth_is_bounded) {
  Bytes text = {0};
  bytes_repeat(&text, '[', 100000);
  expect_refusal(text.data, "t.yaml:1", "nested deeper");
  bytes_free(&text);
}

Test(cases, alias_expansion_is_bounded) {
  Bytes text = {0};
  bytes_append_text(&text, "[&a0 x");
  for (int i = 1; i < 60; i++)
    bytes_format(&text, ", &a%d [*a%d, *a%d]", i, i - 1, i - 1);
  bytes_append_text(&text, "]");
  expect_refusal(text.data, "t.yaml:1", "aliases written out");
  bytes_free(&text);
}

static size_t cells_for(const char *source) {
  const Bytes program = bytes_of(source);
  return estimate_cells(&program);
}

Test(cases, cells_are_counted_only_when_every_loop_is_balanced) {
  cr_expect_eq(cells_for("+."), 1);
  cr_expect_eq(cells_for("<+[>>>[>+<-]<<<-]"), 5);
  cr_expect_eq(cells_for("+[>]"), 30000);
}
