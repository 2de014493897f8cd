// The part of the human report that says why cases do not apply.
#include "report/parts.h"

#include "support/escape.h"

#include <string.h>

enum { MOST_LINES = 3, MOST_REASONS = 64 };

typedef struct {
  const char *text;
  size_t cases;
} Reason;

static void write_skip(Bytes *out, const Palette *colours, const char *what, const char *why) {
  bytes_format(out, "%sSKIP%s ", colours->yellow, colours->reset);
  append_printable(out, what);
  bytes_format(out, ": %s\n", why);
}

static void count_reason(Reason *reasons, const char *text) {
  for (Reason *known = reasons; known < reasons + MOST_REASONS; known++) {
    if (!known->text || strcmp(known->text, text) == 0) {
      *known = (Reason){text, known->cases + 1};
      return;
    }
  }
}

// The commonest first.
static void write_reasons(Bytes *out, const Palette *colours, Reason *reasons) {
  for (;;) {
    Reason *top = reasons;
    for (Reason *other = reasons; other < reasons + MOST_REASONS; other++)
      top = other->cases > top->cases ? other : top;
    if (top->cases == 0)
      return;
    Bytes what = {0};
    bytes_format(&what, "%zu case%s", top->cases, plural(top->cases));
    write_skip(out, colours, bytes_text(&what), top->text);
    bytes_free(&what);
    top->cases = 0;
  }
}

void write_skips(Bytes *out, const Report *source, const Check *check) {
  const Totals sum = totals_of(&check->results);
  const size_t skipped = sum.of[VERDICT_SKIP];
  Reason reasons[MOST_REASONS] = {{0}};
  for (const Result *one = check->results.items; one < check->results.items + check->results.count;
       one++) {
    if (one->verdict == VERDICT_SKIP && skipped <= MOST_LINES)
      write_skip(out, &source->colours, one->test->id, bytes_text(&one->reason));
    else if (one->verdict == VERDICT_SKIP && source->verbose)
      count_reason(reasons, bytes_text(&one->reason));
  }
  write_reasons(out, &source->colours, reasons);
  if (skipped > 0 && (skipped <= MOST_LINES || source->verbose))
    bytes_append_byte(out, '\n');
  else if (skipped > 0 && source->count == 1 && check->subject->kind == SUBJECT_COMMAND &&
           sum.of[VERDICT_NOT_RUN] == 0)
    bytes_format(out, "%zu cases do not apply to it; --verbose says why.\n", skipped);
}
