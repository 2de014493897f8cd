// One page that needs no network: the ranking, who has which fault, and then each subject's card
// and findings.
#include "report/parts.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_REPLAYS = 40, MOST_FAULT_ROWS = 200, WITNESS_COLUMNS = 200, NARROW_PIXELS = 820 };

// In the order of PAGE_FILES in part.mk.
enum { STYLE_FILE = 2, SCRIPT_FILE };
extern const EmbeddedFile page_files[];

// An observed finding's id is only its number.
static bool is_same_fault(const Finding *a, const Finding *b) {
  return a->certainty == b->certainty &&
         (a->certainty == REPRODUCED ? bytes_equal(&a->id, &b->id)
                                     : bytes_equal(&a->summary, &b->summary));
}

static const Finding *same_fault_in(const Diagnosis *found, const Finding *wanted) {
  for (const Finding *one = found->items; one < found->items + found->count; one++)
    if (is_same_fault(one, wanted))
      return one;
  return NULL;
}

// A limit's summary holds its size. Where two differ, the words that do become an ellipsis.
static void keep_shared_words(Bytes *heading, const Bytes *other) {
  if (bytes_equal(heading, other))
    return;
  size_t start = bytes_common_prefix(heading, other), tail = 0;
  while (start > 0 && heading->data[start - 1] != ' ')
    start--;
  while (start + tail < heading->length && start + tail < other->length &&
         heading->data[heading->length - 1 - tail] == other->data[other->length - 1 - tail])
    tail++;
  const char *rest = heading->data + heading->length - tail;
  Bytes shared = {0};
  bytes_format(&shared, "%.*s\u2026%s", (int)start, heading->data, rest + strcspn(rest, " "));
  bytes_free(heading);
  *heading = shared;
}

static void write_fault_row(Bytes *out, const Report *source, const Finding *first) {
  Bytes cells = {0}, heading = bytes_copy(&first->summary);
  for (size_t column = 0; column < source->count; column++) {
    const Diagnosis *found = &source->checks[column].found;
    const Finding *one = same_fault_in(found, first);
    if (!one) {
      bytes_append_text(&cells, "<td class='soft'>&ndash;</td>");
      continue;
    }
    keep_shared_words(&heading, &one->summary);
    bytes_format(&cells, "<td><a class='bad' href='#finding-%zu-%td'", column + 1,
                 one - found->items + 1);
    append_html(&cells, " title='$'>&#10007; $</a></td>", bytes_text(&one->summary),
                grouped(one->cases.count).text);
  }
  append_html(out, "<tr><th scope='row'>$</th>", bytes_text(&heading));
  bytes_format(out, "%s</tr>\n", bytes_text(&cells));
  bytes_free(&cells);
  bytes_free(&heading);
}

static size_t write_fault_rows(Bytes *out, const Report *source) {
  size_t rows = 0;
  for (size_t column = 0; column < source->count; column++) {
    const Diagnosis *found = &source->checks[column].found;
    for (const Finding *one = found->items; one < found->items + found->count; one++) {
      size_t owner = 0;
      while (!same_fault_in(&source->checks[owner].found, one))
        owner++;
      if (same_fault_in(&source->checks[owner].found, one) == one && ++rows <= MOST_FAULT_ROWS)
        write_fault_row(out, source, one);
    }
  }
  return rows;
}

static void write_matrix(Bytes *out, const Report *source) {
  bytes_append_text(out, "<section><h2>Who has which fault</h2><div class='matrix'><table>\n"
                         "<thead><tr><td></td>");
  for (size_t column = 0; column < source->count; column++) {
    bytes_format(out, "<th scope='col'><a href='#subject-%zu'>", column + 1);
    append_html(out, "$</a></th>", source->checks[column].subject->name);
  }
  bytes_append_text(out, "</tr></thead><tbody>\n");
  const size_t rows = write_fault_rows(out, source);
  bytes_append_text(out, "</tbody><tfoot><tr><th scope='row'>Failed cases</th>");
  for (size_t column = 0; column < source->count; column++) {
    const size_t failed = totals_of(&source->checks[column].results).of[VERDICT_FAIL];
    append_html(out, "<td class='$'>$</td>", failed ? "bad" : "good", grouped(failed).text);
  }
  bytes_append_text(out, "</tr></tfoot></table></div>\n");
  if (rows > MOST_FAULT_ROWS)
    bytes_format(out, "<p>These are the first %d of %zu faults.</p>", MOST_FAULT_ROWS, rows);
  if (rows > 0)
    bytes_append_text(out, "<p>A number counts the cases that show the fault. A dash means that it "
                           "was not found.</p>");
  bytes_append_text(out, "</section>\n");
}

// Empties the value, and leaves out one that is empty already.
static void write_fact(Bytes *out, const char *label, const char *element, Bytes *value) {
  if (value->length > 0)
    append_html(out, "<dt>$</dt><dd><$>$</$></dd>\n", label, element, value->data, element);
  bytes_free(value);
}

static void write_witness(Bytes *out, const Finding *one) {
  WitnessTexts texts = describe_witness(one, WITNESS_COLUMNS);
  write_fact(out, "Program", "code", &texts.program);
  write_fact(out, "Input", "code", &texts.input);
  write_fact(out, "Expected", "code", &texts.expected);
  write_fact(out, "Actual", "code", &texts.actual);
  write_fact(out, "Ending", "span", &texts.ending);
  if (*one->seen.said) {
    bytes_append_text(out, "<dt>Stderr</dt><dd><pre>");
    append_html_lines(out, one->seen.said);
    bytes_append_text(out, "</pre></dd>\n");
  }
}

static void write_piece(Bytes *out, const Account *piece) {
  FactList lines = describe_piece(piece);
  for (Fact *line = lines.items; line < lines.items + lines.count; line++) {
    char *label = format_text("%c%s", toupper((unsigned char)*line->name), line->name + 1);
    write_fact(out, label, "span", &line->value);
    free(label);
  }
  fact_list_free(&lines);
}

static void write_finding(Bytes *out, const Report *source, const Check *check, size_t index) {
  const Finding *one = &check->found.items[index];
  Bytes value = {0};
  append_extent(&value, one);
  bytes_format(out, "<article id='finding-%zu-%zu'><h3>%zu. ", (size_t)(check - source->checks) + 1,
               index + 1, index + 1);
  append_html(out, "$ <small>$$</small></h3><dl>\n", bytes_text(&one->summary), value.data,
              is_known_finding(check, one) ? ", known" : "");
  bytes_free(&value);
  write_piece(out, &one->piece);
  write_witness(out, one);
  bytes_append_text(&value, one->fix ? one->fix : one->guess ? one->guess : "");
  write_fact(out, one->fix ? "Fix" : "Guess", "span", &value);
  const Result *failure = &check->results.items[one->repeat_case];
  Bytes passing = passing_dialects(check, failure), needs = suggested_requirements(check, failure);
  write_fact(out, "Passes", "span", &passing);
  write_fact(out, "Requires", "code", &needs);
  append_repeat_command(&value, source, check, one->repeat_case, check->subject->name);
  write_fact(out, "Repeat", "code", &value);
  bytes_append_text(out, "</dl>\n");
  if (index >= MOST_REPLAYS)
    bytes_format(out, "<p>Only the first %d findings come with steps.</p>", MOST_REPLAYS);
  else if (one->has_witness)
    write_replay(out, check, one);
  bytes_append_text(out, "</article>\n");
}

static void write_subject(Bytes *out, const Report *source, const Check *check) {
  const Subject *subject = check->subject;
  const Totals sum = totals_of(&check->results);
  Bytes text = {0};
  append_totals(&text, sum);
  bytes_format(out, "<section id='subject-%zu'>", (size_t)(check - source->checks) + 1);
  append_html(out, "<h2><bdi>$</bdi></h2><p><b class='$'>$.</b> ", subject->name,
              sum.of[VERDICT_FAIL]      ? "bad"
              : sum.of[VERDICT_NOT_RUN] ? "soft"
                                        : "good",
              text.data);
  bytes_truncate(&text, 0);
  append_findings_count(&text, check);
  bytes_append_byte(&text, ' ');
  append_unexamined(&text, check);
  append_html(out, "$</p>\n", text.data);
  append_omissions(out, sum, "<p>", "</p>\n");
  if (subject->kind == SUBJECT_COMMAND) {
    bytes_truncate(&text, 0);
    write_card(&text, &source->colours, subject);
    bytes_truncate(&text, text.length - 1); // its blank line
    bytes_append_text(out, "<pre class='card'>");
    append_html_lines(out, text.data);
    bytes_append_text(out, "</pre>\n");
  }
  bytes_free(&text);
  TextList notes = list_notes(check);
  for (size_t i = 0; i < notes.count; i++)
    append_html(out, "<p><b>Note:</b> $</p>\n", notes.items[i]);
  text_list_free(&notes);
  for (size_t i = 0; i < check->found.count; i++)
    write_finding(out, source, check, i);
  bytes_append_text(out, "</section>\n");
}

void write_html_report(Bytes *out, const Report *source) {
  Bytes subtitle = {0};
  bytes_format(&subtitle, "bfcheck %s \u00b7 ", bf_version());
  append_totals(&subtitle, grand_totals(source));
  start_html_page(out, "Brainfuck conformance", subtitle.data, page_files[STYLE_FILE].data,
                  NARROW_PIXELS);
  bytes_free(&subtitle);
  if (source->interrupted)
    bytes_append_text(out, "<section><b class='bad'>" INTERRUPTED_REMARK "</b></section>\n");
  if (is_about_a_set(source))
    write_score_table_html(out, source);
  if (source->count > 1)
    write_matrix(out, source);
  for (size_t i = 0; i < source->count; i++)
    write_subject(out, source, &source->checks[i]);
  bytes_format(out, "<script>\n%s</script></body></html>\n", page_files[SCRIPT_FILE].data);
}
