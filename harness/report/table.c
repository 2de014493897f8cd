// The topic-by-subject table of the human report.
#include "report/parts.h"

#include <stdlib.h>
#include <string.h>

enum { CELL_WIDTH = 10, GAP = 2 };

static size_t shown_width(const char *text) {
  Bytes shown = {0};
  append_printable(&shown, text);
  const size_t width = text_width(bytes_text(&shown));
  bytes_free(&shown);
  return width;
}

static void pad(Bytes *out, const char *text, size_t width) {
  const size_t used = shown_width(text);
  bytes_repeat(out, ' ', width > used ? width - used : 0);
}

static void write_topic(Bytes *out, const char *topic, size_t width) {
  append_printable(out, topic);
  pad(out, topic, width);
}

static void write_cell(Bytes *out, const Subject *column, const char *text) {
  const size_t name_width = shown_width(column->name);
  bytes_repeat(out, ' ', GAP);
  pad(out, text, name_width > CELL_WIDTH ? name_width : CELL_WIDTH);
  append_printable(out, text);
}

// Passed out of those that ran.
static void write_score(Bytes *out, const Palette *colours, const Subject *column, Totals sum) {
  const size_t passed = sum.of[VERDICT_PASS], failed = sum.of[VERDICT_FAIL];
  const size_t ran = passed + failed + sum.of[VERDICT_KNOWN_FAILURE];
  char *text =
      ran ? format_text("%s%zu/%zu", failed ? "FAIL " : "", passed, ran) : copy_text("skipped");
  bytes_append_text(out, failed                 ? colours->red
                         : ran && passed == ran ? colours->green
                                                : colours->yellow);
  write_cell(out, column, text);
  bytes_append_text(out, colours->reset);
  free(text);
}

// In the order of their first cases. They belong to the cases.
static size_t list_topics(const Report *source, const char ***topics) {
  size_t count = 0;
  for (const Check *check = source->checks; check < source->checks + source->count; check++) {
    for (size_t i = 0; i < check->results.count; i++) {
      size_t place = count;
      while (place > 0 && strcmp((*topics)[place - 1], check->results.items[i].test->topic) != 0)
        place--;
      if (place == 0)
        *APPEND(*topics, count) = check->results.items[i].test->topic;
    }
  }
  return count;
}

static void write_row(Bytes *out, const Report *source, const char *topic, size_t width) {
  write_topic(out, topic, width);
  for (const Check *check = source->checks; check < source->checks + source->count; check++) {
    Totals sum = {0};
    for (size_t i = 0; i < check->results.count; i++)
      if (strcmp(check->results.items[i].test->topic, topic) == 0)
        totals_add(&sum, &check->results.items[i]);
    write_score(out, &source->colours, check->subject, sum);
  }
  bytes_append_byte(out, '\n');
}

void write_topic_table(Bytes *out, const Report *source) {
  const char **topics = NULL;
  const size_t count = list_topics(source, &topics);
  size_t width = strlen("topic");
  for (size_t i = 0; i < count; i++)
    width = shown_width(topics[i]) > width ? shown_width(topics[i]) : width;

  bytes_append_text(out, source->colours.bold);
  write_topic(out, "topic", width);
  for (const Check *check = source->checks; check < source->checks + source->count; check++)
    write_cell(out, check->subject, check->subject->name);
  bytes_format(out, "%s\n", source->colours.reset);
  for (size_t i = 0; i < count; i++)
    write_row(out, source, topics[i], width);
  free(topics);
}
