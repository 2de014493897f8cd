#include "report/table.h"

#include "support/alloc.h"
#include "support/escape.h"

#include <stdlib.h>
#include <string.h>

enum { CELL_WIDTH = 10, GAP = 2 };

static size_t shown_width(const char *text) {
  bytes shown = {0};
  append_printable(&shown, text);
  const size_t width = text_width(bytes_text(&shown));
  bytes_free(&shown);
  return width;
}

static void pad(bytes *out, const char *text, size_t width) {
  const size_t used = shown_width(text);
  bytes_repeat(out, ' ', width > used ? width - used : 0);
}

static void write_topic(bytes *out, const char *topic, size_t width) {
  append_printable(out, topic);
  pad(out, topic, width);
}

static void write_cell(bytes *out, const subject *column, const char *text) {
  const size_t name_width = shown_width(column->name);
  bytes_repeat(out, ' ', GAP);
  pad(out, text, name_width > CELL_WIDTH ? name_width : CELL_WIDTH);
  append_printable(out, text);
}

// Passed out of those that ran.
static void write_score(bytes *out, const palette *colours, const subject *column, totals sum) {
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

static totals topic_totals(const scoreboard *all, const char *topic, size_t subject_index) {
  totals sum = {0};
  for (size_t i = 0; i < all->suite->count; i++)
    if (strcmp(all->suite->cases[i].topic, topic) == 0)
      totals_add(&sum, outcome_at(all, i, subject_index));
  return sum;
}

void write_topic_table(bytes *out, const report *source) {
  const scoreboard *all = source->results;
  text_list topics = {0};
  size_t width = strlen("topic");
  for (size_t i = 0; i < all->suite->count; i++) {
    const char *topic = all->suite->cases[i].topic;
    if (name_index(topic, text_list_view(&topics)) >= 0)
      continue;
    text_list_add(&topics, topic);
    width = shown_width(topic) > width ? shown_width(topic) : width;
  }

  bytes_append_text(out, source->colours.bold);
  write_topic(out, "topic", width);
  for (size_t column = 0; column < all->subject_count; column++)
    write_cell(out, &all->subjects[column], all->subjects[column].name);
  bytes_format(out, "%s\n", source->colours.reset);
  for (size_t row = 0; row < topics.count; row++) {
    write_topic(out, topics.items[row], width);
    for (size_t column = 0; column < all->subject_count; column++)
      write_score(out, &source->colours, &all->subjects[column],
                  topic_totals(all, topics.items[row], column));
    bytes_append_byte(out, '\n');
  }
  text_list_free(&topics);
}
