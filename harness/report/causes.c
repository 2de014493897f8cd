#include "report/causes.h"

#include "support/alloc.h"
#include "support/escape.h"

#include <stdlib.h>
#include <string.h>

// One bug can fail hundreds of cases, mostly of one topic. Beyond FEW_FAILURES, an external subject
// gets one full account for the first causes of each topic, and a line for each of the rest.
enum {
  FEW_FAILURES = 5,
  MOST_ACCOUNTS = 12,
  ACCOUNTS_PER_TOPIC = 2,
  MOST_LINES = 30,
  MOST_NAMES = 6
};

typedef struct {
  const test_case *test;
  size_t cause; // the place of the first failure with the same hint
  size_t place;
} failure;

static int compare_sizes(size_t a, size_t b) {
  return (a > b) - (a < b);
}

static int most_basic_first(const void *left, const void *right) {
  const test_case *a = ((const failure *)left)->test, *b = ((const failure *)right)->test;
  if ((a->level == LEVEL_CORE) != (b->level == LEVEL_CORE))
    return a->level == LEVEL_CORE ? -1 : 1;
  return a->rank != b->rank ? compare_sizes(a->rank, b->rank) : (a > b) - (a < b);
}

static int by_hint(const void *left, const void *right) {
  const failure *a = left, *b = right;
  const int order = strcmp(a->test->hint ? a->test->hint : "", b->test->hint ? b->test->hint : "");
  return order ? order : compare_sizes(a->place, b->place);
}

static int by_cause(const void *left, const void *right) {
  const failure *a = left, *b = right;
  return a->cause != b->cause ? compare_sizes(a->cause, b->cause)
                              : compare_sizes(a->place, b->place);
}

static void group(failure *failures, size_t count) {
  qsort(failures, count, sizeof *failures, most_basic_first);
  for (size_t i = 0; i < count; i++)
    failures[i].place = i;
  qsort(failures, count, sizeof *failures, by_hint);
  for (size_t i = 0; i < count; i++) {
    const char *hint = failures[i].test->hint, *before = i ? failures[i - 1].test->hint : NULL;
    const bool same = hint && before && strcmp(hint, before) == 0;
    failures[i].cause = same ? failures[i - 1].cause : failures[i].place;
  }
  qsort(failures, count, sizeof *failures, by_cause);
}

static void write_heading(bytes *out, const palette *colours, const char *hint, size_t number,
                          size_t cases) {
  bytes line = {0};
  bytes_format(&line, "Likely cause %zu (%zu case%s): ", number, cases, cases == 1 ? "" : "s");
  append_printable(&line, hint);
  bytes_append_text(out, colours->bold);
  append_wrapped(out, bytes_text(&line), 0);
  bytes_format(out, "%s\n", colours->reset);
  bytes_free(&line);
}

static void write_names(bytes *out, const palette *colours, const failure *others, size_t count) {
  bytes names = {0};
  for (size_t i = 0; i < count && i < MOST_NAMES; i++)
    bytes_format(&names, "%s%s", i ? ", " : "", others[i].test->id);
  if (count > MOST_NAMES)
    bytes_format(&names, " and %zu more", count - MOST_NAMES);
  out->length--; // joins the block above, by taking back its blank line
  write_prose(out, colours, "also", bytes_text(&names));
  bytes_append_byte(out, '\n');
  bytes_free(&names);
}

// The failures that got a full account, and the lines for those that did not.
typedef struct {
  const char *topics[MOST_ACCOUNTS];
  size_t accounts;
  size_t mentions;
  bytes lines;
} digest;

static bool earns_account(digest *so_far, const char *topic) {
  size_t of_topic = 0;
  for (size_t i = 0; i < so_far->accounts; i++)
    of_topic += strcmp(so_far->topics[i], topic) == 0;
  if (so_far->accounts == MOST_ACCOUNTS || of_topic == ACCOUNTS_PER_TOPIC)
    return false;
  so_far->topics[so_far->accounts++] = topic;
  return true;
}

static void mention(digest *so_far, const test_case *test, size_t cases) {
  if (++so_far->mentions > MOST_LINES)
    return;
  bytes line = {0};
  append_printable(&line, test->id);
  if (cases > 1)
    bytes_format(&line, " and %zu more", cases - 1);
  bytes_append_text(&line, test->hint ? ": " : "");
  append_printable(&line, test->hint ? test->hint : "");
  bytes_append_text(&so_far->lines, "  - ");
  append_wrapped(&so_far->lines, bytes_text(&line), strlen("  - "));
  bytes_append_byte(&so_far->lines, '\n');
  bytes_free(&line);
}

static void write_mentions(bytes *out, const digest *all) {
  if (all->mentions == 0)
    return;
  bytes_format(out, "Also failed, perhaps only as a result of those (--filter=ID shows one):\n%s",
               bytes_text(&all->lines));
  if (all->mentions > MOST_LINES)
    bytes_format(out, "  and %zu more causes; --format=tap lists every case\n",
                 all->mentions - MOST_LINES);
  bytes_append_byte(out, '\n');
}

static void write_groups(bytes *out, const report *source, subject_range whom, failure *failures,
                         size_t count) {
  const scoreboard *all = source->results;
  const bool brief = all->subjects[whom.first].profile && count > FEW_FAILURES;
  digest shown = {0};
  group(failures, count);
  for (size_t start = 0, end = 0, number = 0; start < count; start = end) {
    const test_case *first = failures[start].test;
    while (end < count && failures[end].cause == failures[start].cause)
      end++;
    if (brief && !earns_account(&shown, first->topic)) {
      mention(&shown, first, end - start);
      continue;
    }
    if (first->hint)
      write_heading(out, &source->colours, first->hint, ++number, end - start);
    for (size_t i = start; i < (brief ? start + 1 : end); i++)
      write_failures(out, source, (size_t)(failures[i].test - all->suite->cases), whom);
    if (brief && end - start > 1)
      write_names(out, &source->colours, &failures[start + 1], end - start - 1);
  }
  write_mentions(out, &shown);
  bytes_free(&shown.lines);
}

void write_causes(bytes *out, const report *source, subject_range whom) {
  const scoreboard *all = source->results;
  failure *failures = NULL;
  size_t count = 0;
  for (size_t i = 0; i < all->suite->count; i++) {
    bool failed = false;
    for (size_t who = whom.first; who < whom.end; who++)
      failed |= outcome_at(all, i, who)->verdict == VERDICT_FAIL;
    if (failed)
      APPEND(failures, count)->test = &all->suite->cases[i];
  }
  if (count > 0)
    write_groups(out, source, whom, failures, count);
  free(failures);
}
