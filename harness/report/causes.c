#include "report/causes.h"

#include "support/alloc.h"
#include "support/escape.h"

#include <stdlib.h>
#include <string.h>

// One bug can fail hundreds of cases. Beyond FEW_FAILURES, an external subject gets one full
// account for each of the first causes, and a count for the rest.
enum { FEW_FAILURES = 5, MOST_CAUSES = 8, MOST_NAMES = 6 };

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

// Returns the number of causes.
static size_t group(failure *failures, size_t count) {
  qsort(failures, count, sizeof *failures, most_basic_first);
  for (size_t i = 0; i < count; i++)
    failures[i].place = i;
  qsort(failures, count, sizeof *failures, by_hint);
  size_t causes = 0;
  for (size_t i = 0; i < count; i++) {
    const char *hint = failures[i].test->hint, *before = i ? failures[i - 1].test->hint : NULL;
    const bool same = hint && before && strcmp(hint, before) == 0;
    failures[i].cause = same ? failures[i - 1].cause : failures[i].place;
    causes += !same;
  }
  qsort(failures, count, sizeof *failures, by_cause);
  return causes;
}

static void write_heading(bytes *out, const palette *colours, const char *hint, size_t number,
                          size_t causes, size_t cases) {
  bytes line = {0};
  bytes_format(&line, "Likely cause %zu of %zu (%zu case%s): ", number, causes, cases,
               cases == 1 ? "" : "s");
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

static void write_groups(bytes *out, const report *source, subject_range whom, failure *failures,
                         size_t count) {
  const results *all = source->results;
  const size_t causes = group(failures, count);
  const bool brief = all->subjects[whom.first].profile && count > FEW_FAILURES;
  size_t start = 0;
  for (size_t number = 1, end; start < count && !(brief && number > MOST_CAUSES);
       number++, start = end) {
    for (end = start; end < count && failures[end].cause == failures[start].cause;)
      end++;
    if (failures[start].test->hint)
      write_heading(out, &source->colours, failures[start].test->hint, number, causes, end - start);
    for (size_t i = start; i < (brief ? start + 1 : end); i++)
      write_failures(out, source, (size_t)(failures[i].test - all->suite->cases), whom);
    if (brief && end - start > 1)
      write_names(out, &source->colours, &failures[start + 1], end - start - 1);
  }
  if (start < count)
    bytes_format(
        out,
        "%zu more failed, perhaps only as a result of these. Fix the first and run again,\n"
        "or see them all with --format=tap.\n\n",
        count - start);
}

void write_causes(bytes *out, const report *source, subject_range whom) {
  const results *all = source->results;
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
