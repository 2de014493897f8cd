// A summary for a CI page. What a subject or a case supplies stands escaped, or in an indented
// block.
#include "report/card.h"
#include "report/findings.h"
#include "report/interface_card.h"
#include "support/markup.h"

#include <string.h>

static void write_finding(Bytes *out, const Report *source, size_t subject_index,
                          const Finding *one, size_t number) {
  Bytes extent = {0}, details = {0};
  append_extent(&extent, one);
  bytes_format(out, "### %zu. ", number);
  append_markdown(out, "$ ($)\n\n", bytes_text(&one->summary), extent.data);
  write_finding_details(&details, source, subject_index, one, SIZE_MAX);
  char *rest;
  for (const char *line = strtok_r(details.data, "\n", &rest); line;
       line = strtok_r(NULL, "\n", &rest))
    bytes_format(out, " %s\n", line); // its indent of 3 becomes the 4 of a block of code
  bytes_append_byte(out, '\n');
  bytes_free(&extent);
  bytes_free(&details);
}

static void write_known(Bytes *out, const Report *source, size_t subject_index) {
  const Diagnosis *found = &source->diagnoses[subject_index];
  const size_t start = out->length;
  for (size_t i = 0; i < found->count; i++)
    if (is_known_finding(source, subject_index, &found->items[i]))
      append_markdown(out, "- $: $\n",
                      is_about_slowness(source, subject_index, &found->items[i]) ? "Slow" : "Known",
                      bytes_text(&found->items[i].summary));
  if (out->length > start)
    bytes_append_byte(out, '\n');
}

static void write_subject(Bytes *out, const Report *source, size_t subject_index) {
  const Subject *who = &source->results->subjects[subject_index];
  const Diagnosis *found = &source->diagnoses[subject_index];
  Bytes card = {0}, line = {0};
  append_markdown(out, "## bfcheck: $\n\n", who->name);
  if (who->unfit)
    bytes_append_text(&card, "It fails even the simplest program, so no case was run");
  else if (who->profile)
    append_dialect_in_words(&card, who->profile);
  if (who->way && !who->unfit) {
    append_interface_in_words(&line, who->way, false);
    bytes_format(&card, "%s%s", line.length ? "; " : "", bytes_text(&line));
    bytes_truncate(&line, 0);
  }
  if (card.length)
    append_markdown(out, "$.\n\n", card.data);
  append_totals(&line, subject_totals(source->results, subject_index));
  append_markdown(out, "**$.**", line.data);
  bytes_truncate(&line, 0);
  append_findings_count(&line, source, subject_index);
  append_markdown(out, line.length ? " $\n\n" : "\n\n", line.data);
  for (size_t i = 0, number = 0; i < found->count; i++)
    if (!is_known_finding(source, subject_index, &found->items[i]))
      write_finding(out, source, subject_index, &found->items[i], ++number);
  write_known(out, source, subject_index);
  bytes_free(&card);
  bytes_free(&line);
}

void write_markdown_report(Bytes *out, const Report *source) {
  if (source->interrupted)
    bytes_append_text(out, "**" INTERRUPTED_REMARK "**\n\n");
  for (size_t i = 0; i < source->results->subject_count; i++)
    write_subject(out, source, i);
  bytes_truncate(out, out->length - 1);
}
