// The part of the human report that says why cases were skipped.
#include "report/failure.h"

#include "support/escape.h"

#include <string.h>

enum { MOST_LINES = 3, MOST_REASONS = 64 };

typedef struct {
  const char *text;
  size_t cases;
} Reason;

// Null if none of these subjects skipped the case.
static const char *skip_reason(const Scoreboard *all, size_t case_index, SubjectRange whom) {
  for (size_t i = whom.first; i < whom.end; i++)
    if (outcome_at(all, case_index, i)->verdict == VERDICT_SKIP)
      return bytes_text(&outcome_at(all, case_index, i)->reason);
  return NULL;
}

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

void write_skips(Bytes *out, const Report *source, SubjectRange whom) {
  const Scoreboard *all = source->results;
  Reason reasons[MOST_REASONS] = {{0}};
  size_t skipped = 0;
  for (size_t i = 0; i < all->suite->count; i++) {
    const char *text = skip_reason(all, i, whom);
    if (text)
      count_reason(reasons, text);
    skipped += text != NULL;
  }
  for (size_t i = 0; skipped <= MOST_LINES && i < all->suite->count; i++)
    if (skip_reason(all, i, whom))
      write_skip(out, &source->colours, all->suite->cases[i].id, skip_reason(all, i, whom));
  if (skipped > MOST_LINES && source->verbose)
    write_reasons(out, &source->colours, reasons);
  else if (skipped > MOST_LINES && all->subject_count == 1 && all->subjects[0].profile &&
           !source->interrupted)
    bytes_format(out, "%zu cases were skipped; --verbose says why.\n", skipped);
  if (skipped > 0 && (skipped <= MOST_LINES || source->verbose))
    bytes_append_byte(out, '\n');
}
