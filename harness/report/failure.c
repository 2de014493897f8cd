#include "report/failure.h"

#include "report/card.h"
#include "report/repeat.h"
#include "support/escape.h"

enum {
  LABEL_WIDTH = 12,
  OUTPUT_COLUMNS = 48,
  PROGRAM_COLUMNS = 240,
  LEAD_COLUMNS = 20, // of matching output, shown before the first difference
};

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

static size_t escaped_width(const bytes *data, size_t start, size_t end) {
  bytes escaped = {0};
  append_escaped(&escaped, bytes_text(data) + start, end - start);
  const size_t width = escaped.length;
  bytes_free(&escaped);
  return width;
}

// Shows the data from `start` for about so many columns, with its size if anything is left out.
static void write_excerpt(bytes *out, const palette *colours, const char *label, const bytes *data,
                          size_t start, size_t columns) {
  write_label(out, colours, label);
  bytes_append_text(out, start > 0 ? "...\"" : "\"");
  size_t end = start;
  for (const size_t limit = out->length + columns; end < data->length && out->length < limit; end++)
    append_escaped(out, &data->data[end], 1);
  bytes_append_text(out, end < data->length ? "\"..." : "\"");
  if (start > 0 || end < data->length)
    bytes_format(out, " (%zu bytes)", data->length);
  bytes_append_byte(out, '\n');
}

void write_outputs(bytes *out, const palette *colours, const test_case *test,
                   const observation *seen) {
  const bytes *expected = &test->output, *actual = &seen->output;
  // A crash takes the output with it, so there is nothing to compare.
  const bool has_actual = seen->end != ENDED_BADLY || actual->length > 0;
  const bool differs = test->checks_output && has_actual && !bytes_equal(expected, actual);
  const size_t same = differs ? bytes_common_prefix(expected, actual) : 0;
  size_t start = same;
  while (start > 0 && escaped_width(expected, start, same) < LEAD_COLUMNS)
    start--;
  if (test->checks_output)
    write_excerpt(out, colours, "expected", expected, start, OUTPUT_COLUMNS);
  if (has_actual)
    write_excerpt(out, colours, "actual", actual, start, OUTPUT_COLUMNS);
  if (!differs)
    return;
  const size_t opening = start > 0 ? sizeof "...\"" - 1 : 1;
  bytes_repeat(out, ' ', LABEL_WIDTH + opening + escaped_width(expected, start, same));
  bytes_format(out, "%s^ first difference%s\n", colours->red, colours->reset);
}

static void write_block(bytes *out, const report *source, const test_case *test,
                        const outcome *failure, const subject *who, const char *subjects) {
  const palette *colours = &source->colours;
  bytes_format(out, "%sFAIL%s %s", colours->red, colours->reset, colours->bold);
  append_printable(out, test->id);
  bytes_format(out, "%s on ", colours->reset);
  append_printable(out, subjects);
  bytes_append_byte(out, '\n');
  write_prose(out, colours, "about", test->about);
  write_line(out, colours, "problem", bytes_text(&failure->reason));
  bytes program = case_program(test, failure->dialect.tape_size);
  write_excerpt(out, colours, "program", &program, 0, PROGRAM_COLUMNS);
  bytes_free(&program);
  write_excerpt(out, colours, "input", &test->input, 0, OUTPUT_COLUMNS);
  write_label(out, colours, "dialect");
  append_dialect_of(out, who, &failure->dialect);
  bytes_append_byte(out, '\n');
  write_outputs(out, colours, test, &failure->seen);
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
      write_block(out, source, &all->suite->cases[case_index], failure, &all->subjects[i],
                  bytes_text(&names));
    bytes_free(&names);
  }
}
