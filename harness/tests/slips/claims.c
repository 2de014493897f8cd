// Holds the findings of a JSON report against the subject: claims REPORT COMMAND...
// Each witness must fail. Each `acts_like` and `does` must hold on new tapes, in programs that are
// built here, and whose right output comes from the reference engine.
#include "generate/generate.h"
#include "subject/subject.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TAPES = 12, MOST_DRAWS = 200, MOST_POLLS = 4, FEED_BYTES = 12, TAPE_CELLS = 1000 };
// Cells with values lie this far from the piece's start, and are printed twice as far.
enum { REACH = 6, LEAD = 32, PRINTED = 4 * REACH + 1 };
#define HANG_S 1.0
// A witness that has run past bfcheck's limit may end after all, but not in a fifth of that.
#define SLOW_WITNESS_S 0.1

typedef struct {
  TextList command; // with the program's file last
  double timeout_s;
  size_t checked, refuted;
} Examiner;

static const char *text_of(const json_t *object, const char *key) {
  const char *text = json_string_value(json_object_get(object, key));
  return text ? text : "";
}

static Bytes unescaped(const char *text) {
  Bytes made = {0};
  for (char byte; *text;) {
    const size_t length = unescape_byte(text, &byte);
    bytes_append(&made, length ? &byte : text, 1);
    text += length ? length : 1;
  }
  return made;
}

// `error` is the one that the program should end in, as the report names it, or empty. If
// the program `prints_cells`, the '.' before those only keeps two runs of moves apart, and is not
// judged.
static bool passes(const Examiner *self, const TestCase *test, const Bytes *expected,
                   const char *error, bool prints_cells) {
  problem trouble;
  if (!write_file(self->command.items[self->command.count - 1], &test->program, &trouble))
    abort();
  ProcessResult run = process_run(&(ProcessSpec){.argv = text_list_view(&self->command),
                                                 .input = &test->input,
                                                 .timeout_s = self->timeout_s,
                                                 .max_output = 2 * expected->length + 1});
  if (prints_cells && run.output.length == expected->length)
    run.output.data[expected->length - PRINTED - 1] =
        expected->data[expected->length - PRINTED - 1];
  const bool does = strcmp(error, "timeout") == 0
                        ? run.end == PROCESS_TIMED_OUT
                        : run.end == PROCESS_EXITED && (run.code == 0) == !*error &&
                              bytes_equal(&run.output, expected);
  process_result_free(&run);
  return does;
}

static void record(Examiner *self, bool holds, const json_t *finding, const TestCase *test) {
  self->checked++;
  self->refuted += !holds;
  if (!holds)
    printf("%s is refuted by %.900s\n", text_of(finding, "summary"), bytes_text(&test->program));
}

static void check_witness(Examiner *self, const json_t *finding) {
  const json_t *witness = json_object_get(finding, "witness");
  TestCase test = {.program = unescaped(text_of(witness, "program")),
                   .input = unescaped(text_of(witness, "input")),
                   .output = unescaped(text_of(witness, "expected"))};
  self->timeout_s = strstr(text_of(witness, "ending"), "time limit") ? SLOW_WITNESS_S : HANG_S;
  if (json_object_get(witness, "program"))
    record(self, !passes(self, &test, &test.output, text_of(witness, "expected_error"), false),
           finding, &test);
  case_free(&test);
}

// ---- Tapes

typedef struct {
  uint8_t cells[TAPE_CELLS], feed[FEED_BYTES];
} Tape;

static Tape draw_tape(RandomStream *random, const char *when) {
  const bool is_small = strstr(when, "hold 1 to 9");
  Tape made = {0};
  for (int cell = strstr(when, "first cell") ? 0 : -REACH; cell <= REACH; cell++) {
    const int kind = is_small ? 1 : random_between(random, 0, 3);
    made.cells[LEAD + cell] = (uint8_t)(kind ? random_between(random, 1, kind < 3 ? 9 : 255) : 0);
  }
  int cell, value;
  for (const char *at = when; (at = strchr(at, '[')); at++)
    if (sscanf(at, "[%d] is %d", &cell, &value) == 2) // NOLINT(cert-err34-c)
      made.cells[LEAD + cell] = (uint8_t)value;
  for (size_t i = 0; i < FEED_BYTES; i++)
    made.feed[i] = (uint8_t)(random_chance(random, 25) ? 0 : random_between(random, 32, 126));
  return made;
}

// A skipped loop before each value keeps the piece from being merged with what sets it up.
static TestCase frame(const char *code, const Tape *tape, const char *when) {
  const bool from_start = strstr(when, "first cell"), has_input = !strstr(when, "input is at");
  const bool reads = !from_start && has_input && !strstr(when, "set by '+'");
  TestCase test = {0};
  int pointer = from_start ? 0 : -LEAD;
  if (reads) {
    bytes_append_text(&test.program, ",--[>,]");
    bytes_append_byte(&test.input, 2);
  }
  for (int place = from_start ? 1 : -REACH; place <= REACH + 1; place++) {
    const int cell = place > REACH ? 0 : place;
    if (place == 0)
      continue;
    append_moves(&test.program, cell - pointer);
    pointer = cell;
    if (reads) {
      bytes_append_text(&test.program, "[,],");
      bytes_append(&test.input, &tape->cells[LEAD + cell], 1);
    } else {
      bytes_repeat(&test.program, '+', tape->cells[LEAD + cell]);
    }
  }
  bytes_append_text(&test.program, code);
  bytes_append(&test.input, tape->feed, has_input ? FEED_BYTES : 0);
  if (strstr(when, "ends the program"))
    return test;
  bytes_append_byte(&test.program, '.');
  append_moves(&test.program, from_start ? 0 : -2 * REACH);
  bytes_append_copies(&test.program, &(Bytes){(char[]){".>"}, 2, 0}, PRINTED);
  return test;
}

// Returns false if the program does not end well.
static bool add_right_output(TestCase *test) {
  Execution made = {0};
  execute_within(bf_engine_named("naive"), test,
                 &(bf_dialect){8, BF_EOF_ZERO, BF_TAPE_ERROR, TAPE_CELLS}, MOST_POLLS, &made);
  test->output = bytes_copy(&made.result.output);
  process_result_free(&made.result);
  return made.ending == ENDED_NORMALLY;
}

// ---- Formulas, such as "[1] += 2*[0]*[2] - 1; pointer -= 1"

static long read_factor(char **at, const Tape *before) {
  if (has_prefix(*at, "input")) {
    *at += strlen("input");
    return before->feed[0];
  }
  if (**at != '[')
    return strtol(*at, at, 10);
  const long cell = strtol(*at + 1, at, 10);
  ++*at;
  return before->cells[LEAD + cell];
}

static long read_sum(char **at, const Tape *before) {
  long sum = 0;
  while (**at && **at != ';') {
    const size_t gap = strspn(*at, " +-");
    long product = memchr(*at, '-', gap) ? -1 : 1;
    *at += gap;
    product *= read_factor(at, before);
    while (**at == '*') {
      ++*at;
      product *= read_factor(at, before);
    }
    sum += product;
  }
  return sum;
}

// Puts the cells that the formula gives in the place of those that the test expects.
static void expect_formula(const char *formula, const Tape *before, bool from_start,
                           TestCase *test) {
  Tape after = *before;
  long pointer = 0;
  for (const char *change = formula; strchr(change, '='); change += strcspn(change, ";")) {
    change += strspn(change, "; ");
    char *at = strchr(change, '=') + 1;
    const char sign = at[-2];
    const long sum = read_sum(&at, before) * (sign == '-' ? -1 : 1);
    if (*change == '[') {
      uint8_t *cell = &after.cells[LEAD + strtol(change + 1, NULL, 10)];
      *cell = (uint8_t)(sign == ' ' ? sum : *cell + sum);
    } else {
      pointer = sum;
    }
  }
  const uint8_t *here = &after.cells[LEAD + pointer];
  bytes_truncate(&test->output, test->output.length - PRINTED);
  bytes_append(&test->output, from_start ? here : here - (ptrdiff_t)2 * REACH, PRINTED);
}

// A tape counts if the piece and its likeness end on it, and the subject gets its frame right.
static bool check_on_tape(Examiner *self, const json_t *finding, const char *claim,
                          const Tape *tape) {
  const json_t *piece = json_object_get(finding, "piece");
  const char *when = text_of(piece, "when"), *code = text_of(piece, "code");
  const bool is_formula = strcmp(claim, "does") == 0;
  const bool prints_cells = !strstr(when, "ends the program");
  TestCase real = frame(code, tape, when), empty = frame("", tape, when);
  TestCase alike = frame(is_formula ? code : text_of(piece, claim), tape, when);
  const bool counts = add_right_output(&real) && add_right_output(&alike) &&
                      add_right_output(&empty) &&
                      passes(self, &empty, &empty.output, "", prints_cells);
  if (counts && is_formula)
    expect_formula(text_of(piece, claim), tape, strstr(when, "first cell"), &alike);
  if (counts)
    record(self, passes(self, &real, &alike.output, "", prints_cells), finding, &real);
  case_free(&real);
  case_free(&empty);
  case_free(&alike);
  return counts;
}

static void check_claim(Examiner *self, const json_t *finding, const char *claim) {
  const json_t *piece = json_object_get(finding, "piece");
  RandomStream random = {1};
  self->timeout_s = HANG_S;
  for (int draws = 0, tapes = 0;
       json_object_get(piece, claim) && draws < MOST_DRAWS && tapes < TAPES; draws++) {
    const Tape tape = draw_tape(&random, text_of(piece, "when"));
    tapes += check_on_tape(self, finding, claim, &tape);
  }
}

int main(int argc, char **argv) {
  json_t *report = argc > 2 ? json_load_file(argv[1], 0, NULL) : NULL;
  if (!report) {
    fputs("usage: claims REPORT COMMAND...\n", stderr);
    return EXIT_TROUBLE;
  }
  Examiner self = {0};
  for (int i = 2; i < argc; i++)
    text_list_add(&self.command, argv[i]);
  text_list_add(&self.command, "claim.b");
  const json_t *findings =
      json_object_get(json_array_get(json_object_get(report, "subjects"), 0), "findings");
  for (size_t i = 0; i < json_array_size(findings); i++) {
    check_witness(&self, json_array_get(findings, i));
    check_claim(&self, json_array_get(findings, i), "acts_like");
    check_claim(&self, json_array_get(findings, i), "does");
  }
  printf("%zu checked, %zu refuted\n", self.checked, self.refuted);
  text_list_free(&self.command);
  json_decref(report);
  return self.refuted > 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
