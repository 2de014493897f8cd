// A summary for a CI page. What a subject or a case supplies stands escaped, or in an indented
// block.
#include "report/parts.h"

#include <string.h>

static void write_finding(Bytes *out, const Report *source, const Check *check, const Finding *one,
                          size_t number) {
  Bytes extent = {0}, details = {0};
  append_extent(&extent, one);
  bytes_format(out, "### %zu. ", number);
  append_markdown(out, "$ ($)\n\n", bytes_text(&one->summary), extent.data);
  write_finding_details(&details, source, check, one, SIZE_MAX);
  char *rest;
  for (const char *line = strtok_r(details.data, "\n", &rest); line;
       line = strtok_r(NULL, "\n", &rest))
    bytes_format(out, " %s\n", line); // its indent of 3 becomes the 4 of a block of code
  bytes_append_byte(out, '\n');
  bytes_free(&extent);
  bytes_free(&details);
}

static void write_known(Bytes *out, const Check *check) {
  const Diagnosis *found = &check->found;
  const size_t start = out->length;
  for (size_t i = 0; i < found->count; i++)
    if (is_known_finding(check, &found->items[i]))
      append_markdown(out, "- Known: $\n", bytes_text(&found->items[i].summary));
  if (out->length > start)
    bytes_append_byte(out, '\n');
}

static void write_subject(Bytes *out, const Report *source, const Check *check) {
  const Subject *subject = check->subject;
  const Diagnosis *found = &check->found;
  Bytes card = {0}, line = {0};
  append_markdown(out, "## bfcheck: $\n\n", subject->name);
  if (start_failure_of(subject))
    bytes_format(&card, "No case was run: %s", start_failure_of(subject));
  else if (subject->unfit)
    bytes_append_text(&card, "It fails even the simplest program, so no case was run");
  else if (subject->kind == SUBJECT_COMMAND) {
    append_dialect_in_words(&card, &subject->dialect);
    append_interface_in_words(&line, &subject->command.way, false);
    bytes_format(&card, "%s%s", line.length ? "; " : "", bytes_text(&line));
    bytes_truncate(&line, 0);
  }
  if (card.length)
    append_markdown(out, "$.\n\n", card.data);
  for (int field = 0; field < CHOICE_FIELD_COUNT; field++)
    if (*subject->remarks[field])
      append_markdown(out, "- $: $\n\n", field_labels[field], subject->remarks[field]);
  append_totals(&line, totals_of(&check->results));
  append_markdown(out, "**$.**", line.data);
  bytes_truncate(&line, 0);
  append_findings_count(&line, check);
  append_markdown(out, line.length ? " $\n\n" : "\n\n", line.data);
  append_omissions(out, totals_of(&check->results), "", "\n\n");
  for (size_t i = 0, number = 0; i < found->count; i++)
    if (!is_known_finding(check, &found->items[i]))
      write_finding(out, source, check, &found->items[i], ++number);
  bytes_truncate(&line, 0);
  append_unexamined(&line, check);
  append_markdown(out, line.length ? "$\n\n" : "", line.data);
  write_known(out, check);
  TextList notes = list_notes(check);
  for (size_t i = 0; i < notes.count; i++)
    append_markdown(out, "**Note:** $\n\n", notes.items[i]);
  text_list_free(&notes);
  bytes_free(&card);
  bytes_free(&line);
}

void write_markdown_report(Bytes *out, const Report *source) {
  if (source->interrupted)
    bytes_append_text(out, "**" INTERRUPTED_REMARK "**\n\n");
  if (is_about_a_set(source))
    write_score_table_markdown(out, source);
  for (size_t i = 0; i < source->count; i++)
    write_subject(out, source, &source->checks[i]);
  bytes_truncate(out, out->length - 1);
}
