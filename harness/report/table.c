// The topic-by-subject table of the human report.
#include "report/failure.h"

#include "cases/index.h"
#include "support/alloc.h"
#include "support/escape.h"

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

static void write_row(Bytes *out, const Report *source, const SortedCases *topics,
                      const IndexEntry *first, size_t width) {
  const Scoreboard *all = source->results;
  write_topic(out, first->key, width);
  for (size_t column = 0; column < all->subject_count; column++) {
    Totals sum = {0};
    for (const IndexEntry *entry = first; entry; entry = next_alike(topics, entry))
      totals_add(&sum, outcome_at(all, entry->place, column));
    write_score(out, &source->colours, &all->subjects[column], sum);
  }
  bytes_append_byte(out, '\n');
}

void write_topic_table(Bytes *out, const Report *source) {
  const Scoreboard *all = source->results;
  const SortedCases topics = sort_cases(all->suite->cases, all->suite->count, BY_TOPIC);
  size_t width = strlen("topic");
  for (size_t i = 0; i < topics.count; i++) {
    const size_t needed = shown_width(topics.entries[i].key);
    width = needed > width ? needed : width;
  }

  bytes_append_text(out, source->colours.bold);
  write_topic(out, "topic", width);
  for (size_t column = 0; column < all->subject_count; column++)
    write_cell(out, &all->subjects[column], all->subjects[column].name);
  bytes_format(out, "%s\n", source->colours.reset);
  for (size_t i = 0; i < all->suite->count; i++) {
    const IndexEntry *first = first_entry(&topics, all->suite->cases[i].topic);
    if (first->place == i)
      write_row(out, source, &topics, first, width);
  }
  free(topics.entries);
}
