#include "report/facts.h"

#include "report/card.h"
#include "report/repeat.h"
#include "support/alloc.h"
#include "support/escape.h"

#include <stdlib.h>
#include <string.h>

enum {
  EXCERPT_BYTES = 1024,
  LEAD_BYTES = 64, // of matching output, shown before the first difference
};

static bytes *add_fact(fact_list *facts, const char *name) {
  fact *added = APPEND(facts->items, facts->count);
  added->name = name;
  return &added->value;
}

static void add_text(fact_list *facts, const char *name, const char *text) {
  if (text)
    bytes_append_text(add_fact(facts, name), text);
}

static void add_excerpt(fact_list *facts, const char *name, const bytes *data, size_t start) {
  const size_t rest = data->length - start;
  append_escaped(add_fact(facts, name), bytes_text(data) + start,
                 rest < EXCERPT_BYTES ? rest : EXCERPT_BYTES);
}

static void add_outputs(fact_list *facts, const test_case *test, const bytes *actual) {
  const bytes *expected = &test->output;
  const bool is_long = expected->length > EXCERPT_BYTES || actual->length > EXCERPT_BYTES;
  const size_t same = bytes_common_prefix(expected, actual);
  const size_t start = is_long && same > LEAD_BYTES ? same - LEAD_BYTES : 0;
  if (test->checks_output)
    add_excerpt(facts, "expected", expected, start);
  add_excerpt(facts, "actual", actual, start);
  if (is_long)
    bytes_format(add_fact(facts, "clipped"), "from offset %zu; %zu bytes expected, %zu printed",
                 start, expected->length, actual->length);
}

fact_list failure_facts(const report *source, size_t case_index, size_t subject_index) {
  const scoreboard *all = source->results;
  const test_case *test = &all->suite->cases[case_index];
  const outcome *one = outcome_at(all, case_index, subject_index);
  fact_list facts = {0};
  if (!has_failed(one))
    return facts;
  const subject *who = &all->subjects[subject_index];
  const test_case *shown = who->unfit ? &who->unfit->test : test;
  add_text(&facts, "reason", bytes_text(&one->reason));
  add_text(&facts, "about", shown->about);
  append_dialect_of(add_fact(&facts, "dialect"), who, &one->dialect);
  add_text(&facts, "expected_error", error_names[shown->error]);
  add_outputs(&facts, shown, &one->seen.output);
  add_text(&facts, "hint", shown->hint);
  add_text(&facts, "case", shown->place);
  append_repeat_command(add_fact(&facts, "repeat"), source, test, who, who->name, &one->dialect);
  return facts;
}

void fact_list_free(fact_list *facts) {
  for (size_t i = 0; i < facts->count; i++)
    bytes_free(&facts->items[i].value);
  free(facts->items);
}

enum { UNSAFE_LENGTH = 3 };

// XML forbids U+FFFE and U+FFFF, and YAML 1.1 ends a line at U+2028 and U+2029.
static bool starts_unsafely(const char *text) {
  static const char *const unsafe[] = {"\ufffe", "\uffff", "\u2028", "\u2029"};
  for (size_t i = 0; i < COUNT_OF(unsafe); i++)
    if (strncmp(text, unsafe[i], UNSAFE_LENGTH) == 0)
      return true;
  return false;
}

void append_quoted(bytes *out, const char *text, quoting *quote) {
  bytes printable = {0}, safe = {0};
  append_printable(&printable, text);
  for (const char *at = bytes_text(&printable); *at;) {
    if (starts_unsafely(at)) {
      append_escaped(&safe, at, UNSAFE_LENGTH);
      at += UNSAFE_LENGTH;
    } else {
      bytes_append_byte(&safe, *at++);
    }
  }
  for (const char *at = bytes_text(&safe); *at; at++) {
    const char *replacement = quote(*at);
    if (replacement)
      bytes_append_text(out, replacement);
    else
      bytes_append_byte(out, *at);
  }
  bytes_free(&printable);
  bytes_free(&safe);
}
