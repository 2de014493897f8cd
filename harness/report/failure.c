#include "report/failure.h"

#include "report/card.h"
#include "report/excerpt.h"
#include "report/facts.h"
#include "report/repeat.h"
#include "support/escape.h"

#include <stdlib.h>
#include <string.h>

enum { LABEL_WIDTH = 12, PROGRAM_COLUMNS = 240 };

void write_label(bytes *out, const palette *colours, const char *label) {
  bytes_format(out, "  %s%-*s%s", colours->dim, LABEL_WIDTH - 2, label, colours->reset);
}

void write_line(bytes *out, const palette *colours, const char *label, const char *text) {
  write_label(out, colours, label);
  append_printable(out, text);
  bytes_append_byte(out, '\n');
}

void write_prose(bytes *out, const palette *colours, const char *label, const char *text) {
  if (!text)
    return;
  write_label(out, colours, label);
  bytes shown = {0};
  append_printable(&shown, text);
  append_wrapped(out, bytes_text(&shown), LABEL_WIDTH);
  bytes_append_byte(out, '\n');
  bytes_free(&shown);
}

static void write_excerpt(bytes *out, const palette *colours, const char *label, const bytes *data,
                          size_t start, size_t columns) {
  write_label(out, colours, label);
  append_excerpt(out, data, start, columns);
  bytes_append_byte(out, '\n');
}

void write_outputs(bytes *out, const palette *colours, const test_case *test,
                   const observation *seen) {
  const bytes *expected = &test->output, *actual = &seen->output;
  const size_t start = excerpt_start(test, seen);
  if (test->checks_output)
    write_excerpt(out, colours, "expected", expected, start, OUTPUT_COLUMNS);
  if (has_output_to_show(seen))
    write_excerpt(out, colours, "actual", actual, start, OUTPUT_COLUMNS);
  if (!test->checks_output || !has_output_to_show(seen) || bytes_equal(expected, actual))
    return;
  const size_t opening = start > 0 ? sizeof "...\"" - 1 : 1;
  const size_t same = bytes_common_prefix(expected, actual);
  bytes_repeat(out, ' ', LABEL_WIDTH + opening + escaped_width(expected, start, same));
  bytes_format(out, "%s^ first difference%s\n", colours->red, colours->reset);
}

static void write_causes(bytes *out, const report *source, size_t case_index,
                         size_t subject_index) {
  const diagnosis *found = &source->diagnoses[subject_index];
  const index_list owners = findings_of_case(found, case_index);
  const char *said = outcome_at(source->results, case_index, subject_index)->seen.said;
  for (const char *line = said; *line; line += *line == '\n') {
    char *text = format_text("%.*s", (int)strcspn(line, "\n"), line);
    write_line(out, &source->colours, line == said ? "stderr" : "", text);
    line += strlen(text);
    free(text);
  }
  for (size_t i = 0; i < owners.count && source->results->subjects[subject_index].profile; i++)
    write_prose(out, &source->colours, "finding",
                bytes_text(&found->items[owners.items[i]].summary));
}

static void write_block(bytes *out, const report *source, size_t case_index, size_t subject_index,
                        const char *subjects) {
  const test_case *test = test_as_run(source->results, case_index, subject_index);
  const subject *who = &source->results->subjects[subject_index];
  const outcome *failure = outcome_at(source->results, case_index, subject_index);
  const palette *colours = &source->colours;
  bytes_format(out, "%sFAIL%s %s", colours->red, colours->reset, colours->bold);
  append_printable(out, source->results->suite->cases[case_index].id);
  bytes_format(out, "%s on ", colours->reset);
  append_printable(out, subjects);
  bytes_append_byte(out, '\n');
  write_prose(out, colours, "about", test->about);
  write_line(out, colours, "problem", bytes_text(&failure->reason));
  bytes program = case_program(test, failure->dialect.tape_size);
  write_excerpt(out, colours, "program", &program, 0, PROGRAM_COLUMNS);
  bytes_free(&program);
  if (test->input.length)
    write_excerpt(out, colours, "input", &test->input, 0, OUTPUT_COLUMNS);
  write_label(out, colours, "dialect");
  append_dialect_of(out, who, &failure->dialect);
  bytes_append_byte(out, '\n');
  write_outputs(out, colours, test, &failure->seen);
  if (source->verbose || source->fuzzed)
    write_causes(out, source, case_index, subject_index);
  write_prose(out, colours, "guess", guess_for(source, case_index, subject_index));
  write_prose(out, colours, "case", test->place);
  bytes command = {0};
  append_repeat_command(&command, source, test, who, subjects, &failure->dialect);
  write_line(out, colours, "repeat", bytes_text(&command));
  bytes_free(&command);
  bytes_append_byte(out, '\n');
}

static bool failed_alike(const outcome *a, const outcome *b) {
  const bf_dialect *x = &a->dialect, *y = &b->dialect;
  return a->verdict == VERDICT_FAIL && b->verdict == VERDICT_FAIL && x->cell_bits == y->cell_bits &&
         x->eof == y->eof && x->tape == y->tape && x->tape_size == y->tape_size &&
         bytes_equal(&a->reason, &b->reason) && bytes_equal(&a->seen.output, &b->seen.output);
}

void write_failures(bytes *out, const report *source, size_t case_index, subject_range whom) {
  const scoreboard *all = source->results;
  for (size_t i = whom.first; i < whom.end; i++) {
    const outcome *failure = outcome_at(all, case_index, i);
    bool is_first = failure->verdict == VERDICT_FAIL;
    bytes names = {0};
    for (size_t other = whom.first; is_first && other < whom.end; other++) {
      if (!failed_alike(failure, outcome_at(all, case_index, other)))
        continue;
      is_first = other >= i;
      bytes_format(&names, "%s%s", names.length ? "," : "", all->subjects[other].name);
    }
    if (is_first)
      write_block(out, source, case_index, i, bytes_text(&names));
    bytes_free(&names);
  }
}
