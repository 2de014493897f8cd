// The part of the human report that says why cases do not apply.
#include "report/parts.h"

#include <stdlib.h>

enum { MOST_LINES = 3 };

static void write_skip(Bytes *out, const Palette *colours, const char *what, const char *why) {
  bytes_format(out, "%sSKIP%s ", colours->yellow, colours->reset);
  append_printable(out, what);
  bytes_format(out, ": %s\n", why);
}

void write_skips(Bytes *out, const Report *source, const Check *check) {
  const Totals sum = totals_of(&check->results);
  const size_t skipped = sum.of[VERDICT_SKIP];
  json_t *counts = json_object();
  for (const Result *one = check->results.items; one < check->results.items + check->results.count;
       one++) {
    const char *why = bytes_text(&one->reason);
    if (one->verdict == VERDICT_SKIP && skipped <= MOST_LINES)
      write_skip(out, &source->colours, one->test->id, why);
    else if (one->verdict == VERDICT_SKIP && source->verbose)
      json_object_set_new(counts, why,
                          json_integer(json_integer_value(json_object_get(counts, why)) + 1));
  }
  for (void *at = json_object_iter(counts); at; at = json_object_iter_next(counts, at)) {
    const size_t count = (size_t)json_integer_value(json_object_iter_value(at));
    char *what = format_text("%zu case%s", count, plural(count));
    write_skip(out, &source->colours, what, json_object_iter_key(at));
    free(what);
  }
  json_decref(counts);
  if (skipped > 0 && (skipped <= MOST_LINES || source->verbose))
    bytes_append_byte(out, '\n');
  else if (skipped > 0 && source->count == 1 && check->subject->kind == SUBJECT_COMMAND &&
           sum.of[VERDICT_NOT_RUN] == 0)
    bytes_format(out, "%zu cases do not apply to it; --verbose says why.\n", skipped);
}
