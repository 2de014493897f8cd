#include "report/parts.h"

#include <string.h>

enum { MOST_LINES = 12, INDENT = 3, VALUE_COLUMN = 12, SECOND_COLUMN = 23 };
enum { VALUE_COLUMNS = PAGE_WIDTH - VALUE_COLUMN };

bool is_known_finding(const Check *check, const Finding *one) {
  for (size_t i = 0; i < one->cases.count; i++)
    if (check->results.items[one->cases.items[i]].verdict == VERDICT_FAIL)
      return false;
  return true;
}

void append_findings_count(Bytes *out, const Check *check) {
  const Diagnosis *found = &check->found;
  const Totals sum = totals_of(&check->results);
  const size_t failed = sum.of[VERDICT_FAIL], unexamined = count_unexamined(check);
  size_t count = 0, observed = 0;
  for (size_t i = 0; i < found->count; i++) {
    const bool is_new = !is_known_finding(check, &found->items[i]);
    count += is_new;
    observed += is_new && found->items[i].certainty == OBSERVED;
  }
  if (count == 0)
    return;
  bytes_format(out, observed ? "%zu finding%s cover%s " : "%zu fault%s explain%s ", count,
               plural(count), count == 1 ? "s" : "");
  if (unexamined > 0)
    bytes_format(out, "%zu of the %zu", failed - unexamined, failed);
  else if (failed > 1)
    bytes_format(out, failed == 2 ? "the %zu" : "all %zu", failed);
  bytes_format(out, "%s%s failed case%s.", failed > 1 ? "" : "the",
               sum.of[VERDICT_KNOWN_FAILURE] ? " newly" : "", plural(failed));
}

void append_unexamined(Bytes *out, const Check *check) {
  const size_t count = count_unexamined(check);
  if (count > 0)
    bytes_format(out, "%zu more %s not examined. Fix these and run it again.", count,
                 count == 1 ? "case fails, and was" : "cases fail, and were");
}

void append_extent(Bytes *out, const Finding *one) {
  bytes_format(out, "%zu case%s", one->cases.count, plural(one->cases.count));
}

static size_t count_lines(const Bytes *text) {
  size_t lines = 0;
  for (size_t i = 0; i < text->length; i++)
    lines += text->data[i] == '\n';
  return lines;
}

static void start_line(Bytes *out, const Palette *colours, const char *label) {
  bytes_format(out, "%*s%s%-*s%s", INDENT, "", colours->dim, VALUE_COLUMN - INDENT, label,
               colours->reset);
}

// Prose is wrapped, and other text stays on a line. An empty text is left out.
static void write_row(Bytes *out, const Palette *colours, const char *label, const char *text,
                      bool is_prose) {
  if (!*text)
    return;
  start_line(out, colours, label);
  if (is_prose)
    append_wrapped(out, text, VALUE_COLUMN, VALUE_COLUMN);
  else
    append_printable(out, text);
  bytes_append_byte(out, '\n');
}

// On one line if the first value is short. An empty value is left out. Frees both.
static void write_pair(Bytes *out, const Palette *colours, const char *const labels[2],
                       Bytes values[2]) {
  const size_t room = SECOND_COLUMN - VALUE_COLUMN;
  if (values[0].length && values[0].length < room && values[1].length &&
      values[1].length < VALUE_COLUMNS / 2) {
    start_line(out, colours, labels[0]);
    bytes_format(out, "%-*s%s%-7s%s%s\n", (int)room, values[0].data, colours->dim, labels[1],
                 colours->reset, values[1].data);
  } else {
    for (size_t i = 0; i < 2; i++)
      if (values[i].length)
        write_row(out, colours, labels[i], values[i].data, false);
  }
  bytes_free(&values[0]);
  bytes_free(&values[1]);
}

WitnessTexts describe_witness(const Finding *one, size_t columns) {
  const TestCase *test = &one->witness;
  const Observation *seen = &one->seen;
  WitnessTexts made = {0};
  if (!one->has_witness)
    return made;
  append_condensed(&made.program, &test->program, true, columns);
  if (test->input.length)
    append_condensed(&made.input, &test->input, false, columns);

  const size_t start = excerpt_start(test, seen);
  if (test->checks_output)
    append_excerpt(&made.expected, &test->output, start, OUTPUT_COLUMNS);
  if (has_output_to_show(seen) &&
      !(test->checks_output && bytes_equal(&test->output, &seen->output)))
    append_excerpt(&made.actual, &seen->output, start, OUTPUT_COLUMNS);

  if (seen->end == expected_ending(test))
    return made;
  bytes_append_text(&made.ending, "it ");
  append_ending(&made.ending, seen, false);
  if (test->error != ERROR_NONE)
    bytes_format(&made.ending, ", but it should %s", duty_of(test));
  if (strstr(bytes_text(&one->summary), made.ending.data))
    bytes_free(&made.ending);
  return made;
}

static void write_witness(Bytes *out, const Palette *colours, const Finding *one) {
  WitnessTexts texts = describe_witness(one, VALUE_COLUMNS);
  write_pair(out, colours, (const char *const[]){"program", "input"},
             (Bytes[]){texts.program, texts.input});
  write_pair(out, colours, (const char *const[]){"expected", "actual"},
             (Bytes[]){texts.expected, texts.actual});
  if (texts.ending.length)
    write_row(out, colours, "ending", texts.ending.data, true);
  bytes_free(&texts.ending);
}

FactList describe_piece(const Account *piece) {
  FactList lines = {0};
  if (piece->line > 0)
    bytes_format(add_fact(&lines, "place"), "line %zu, column %zu", piece->line, piece->column);
  add_fact_if_any(&lines, "should", &piece->should);
  add_fact_if_any(&lines, "yours", &piece->does);
  add_fact_if_any(&lines, "before", &piece->before);
  add_fact_if_any(&lines, "should", &piece->right);
  add_fact_if_any(&lines, "yours", &piece->yours);
  add_fact_if_any(&lines, "when", &piece->when);
  if (piece->tapes > 0)
    bytes_format(add_fact(&lines, "tried"), "on %zu tape%s, and wrong on %zu", piece->tapes,
                 plural(piece->tapes), piece->wrong_tapes);
  if (piece->is_none_wrong)
    bytes_append_text(add_fact(&lines, "tried"), "its pieces, and none goes wrong by itself");
  return lines;
}

// As much of the line as fits, with a mark under the piece.
static void write_source(Bytes *out, const Palette *colours, const Account *piece) {
  enum { LEAD_BYTES = 20, MOST_BYTES = VALUE_COLUMNS - 6 };
  const Bytes *line = &piece->source_line;
  const size_t from = piece->mark_from > LEAD_BYTES ? piece->mark_from - LEAD_BYTES : 0;
  const size_t to = line->length - from > MOST_BYTES ? from + MOST_BYTES : line->length;
  Bytes shown = {0}, marks = {0};
  bytes_append_text(&shown, from > 0 ? "..." : "");
  bytes_repeat(&marks, ' ', shown.length);
  // Each byte takes one column, so that the mark is in its place in any font.
  for (size_t at = from; at < to; at++) {
    const char byte = line->data[at];
    bytes_append_byte(&shown, (char)(byte == '\t' ? ' ' : byte >= ' ' && byte <= '~' ? byte : '?'));
    if (at < piece->mark_to)
      bytes_append_byte(&marks, at < piece->mark_from ? ' ' : '^');
  }
  bytes_append_text(&shown, to < line->length ? "..." : "");
  write_row(out, colours, "", shown.data, false);
  write_row(out, colours, "", marks.data, false);
  bytes_free(&shown);
  bytes_free(&marks);
}

static void write_piece(Bytes *out, const Palette *colours, const Account *piece) {
  FactList lines = describe_piece(piece);
  for (const Fact *line = lines.items; line < lines.items + lines.count; line++) {
    write_row(out, colours, line->name, bytes_text(&line->value), true);
    if (line == lines.items && piece->line > 0)
      write_source(out, colours, piece);
  }
  fact_list_free(&lines);
}

void write_finding_details(Bytes *out, const Report *source, const Check *check, const Finding *one,
                           size_t most_lines) {
  const Palette *colours = &source->colours;
  Bytes head = {0}, tail = {0}, command = {0}, said = {0};
  write_piece(&head, colours, &one->piece);
  write_witness(&head, colours, one);
  const Result *failure = &check->results.items[one->repeat_case];
  Bytes passing = passing_dialects(check, failure), needs = suggested_requirements(check, failure);
  write_row(&tail, colours, "passes", bytes_text(&passing), true);
  write_row(&tail, colours, "requires", bytes_text(&needs), false);
  bytes_free(&passing);
  bytes_free(&needs);
  write_row(&tail, colours, "guess", one->guess ? one->guess : "", true);
  write_row(&tail, colours, "fix", one->fix ? one->fix : "", true);
  if (source->fuzzed)
    write_row(&tail, colours, "case", check->results.items[one->repeat_case].test->id, false);
  append_repeat_command(&command, source, check, one->repeat_case, check->subject->name);
  write_row(&tail, colours, "repeat", command.data, false);

  bytes_append_text(&said, one->seen.said);
  char *rest;
  for (const char *line = strtok_r(said.data, "\n", &rest);
       line && count_lines(&head) + count_lines(&tail) < most_lines;
       line = strtok_r(NULL, "\n", &rest))
    write_row(&head, colours, line == said.data ? "stderr" : "", line, false);
  bytes_format(out, "%s%s", bytes_text(&head), bytes_text(&tail));
  bytes_free(&head);
  bytes_free(&tail);
  bytes_free(&command);
  bytes_free(&said);
}

// The extent stands at the right margin. Returns the number of lines.
static size_t write_title(Bytes *out, const Palette *colours, const Finding *one, size_t number) {
  Bytes title = {0}, extent = {0};
  bytes_format(&title, "%zu. ", number);
  append_wrapped(&title, bytes_text(&one->summary), title.length, title.length);
  append_extent(&extent, one);
  const char *last_line = strrchr(title.data, '\n');
  size_t used = display_width(last_line ? last_line + 1 : title.data);
  if (used + 2 + extent.length > PAGE_WIDTH) {
    bytes_append_byte(&title, '\n');
    used = 0;
  }
  bytes_format(out, "%s%s%s%*s\n", colours->bold, title.data, colours->reset,
               (int)(PAGE_WIDTH - used), extent.data);
  const size_t lines = count_lines(&title) + 1;
  bytes_free(&title);
  bytes_free(&extent);
  return lines;
}

void append_finding_line(Bytes *out, const Check *check, const Finding *one) {
  const char *name = check->subject->name;
  const char *status = is_known_finding(check, one) ? "KNOWN" : "FAIL";
  Bytes line = {0};
  bytes_format(&line, "%s %s: %s (", status, name, bytes_text(&one->summary));
  append_extent(&line, one);
  append_printable(out, line.data);
  bytes_append_byte(out, ')');
  bytes_free(&line);
}

void write_findings(Bytes *out, const Report *source, const Check *check) {
  const Diagnosis *found = &check->found;
  Bytes count = {0}, known = {0};
  if (source->count > 1) {
    append_printable(&count, check->subject->name);
    bytes_append_text(&count, ": ");
  }
  const size_t lead = count.length;
  append_findings_count(&count, check);
  if (count.length > lead && !source->program) {
    append_paragraph(out, count.data, 0);
    bytes_append_byte(out, '\n');
  }
  for (size_t i = 0, number = 0; i < found->count; i++) {
    const Finding *one = &found->items[i];
    if (is_known_finding(check, one)) {
      append_finding_line(&known, check, one);
      bytes_append_byte(&known, '\n');
      continue;
    }
    const size_t used = write_title(out, &source->colours, one, ++number) + 1;
    write_finding_details(out, source, check, one, used < MOST_LINES ? MOST_LINES - used : 0);
    bytes_append_byte(out, '\n');
  }
  bytes_truncate(&count, 0);
  append_unexamined(&count, check);
  if (count.length > 0)
    bytes_format(out, "%s\n\n", count.data);
  if (known.length)
    bytes_format(out, "%s\n", known.data);
  bytes_free(&count);
  bytes_free(&known);
}
