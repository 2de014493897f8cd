#include "report/repeat.h"

#include "support/escape.h"
#include "support/flags.h"

#include <string.h>

static bool is_printable(const char *text) {
  bytes shown = {0};
  append_printable(&shown, text);
  const bool unchanged = shown.length == strlen(text);
  bytes_free(&shown);
  return unchanged;
}

// A filter that matches the id literally. Bytes that a terminal cannot show match as '?'.
static void append_filter(bytes *out, const char *id) {
  const bool printable = is_printable(id);
  bytes glob = {0};
  for (; *id; id++) {
    if (strchr("*?[\\", *id))
      bytes_append_byte(&glob, '\\');
    bytes_append(&glob, printable || (*id >= ' ' && *id <= '~') ? id : "?", 1);
  }
  append_flag(out, "filter", bytes_text(&glob));
  bytes_free(&glob);
}

static const test_case *first_plain_case(const report *source) {
  const test_case *test = source->results->suite->cases;
  while (test->is_habit)
    test++;
  return test;
}

void append_repeat_command(bytes *out, const report *source, const test_case *test,
                           const subject *who, const char *engines, const bf_dialect *dialect) {
  bytes_append_text(out, source->command);
  if (!who->selector)
    append_flag(out, "engine", engines);
  // A habit is reported whatever is selected.
  if (!source->fuzzed)
    append_filter(out, test->is_habit ? first_plain_case(source)->id : test->id);
  if (who->selector || source->fuzzed) {
    bytes_format(out, "%s%s", source->dialect_flags, who->selector ? who->selector : "");
    return;
  }
  for (int field = 0; field < DIALECT_FIELD_COUNT; field++) {
    if (field == BF_FIELD_TAPE_SIZE && !tape_is_bounded(dialect->tape))
      continue;
    bytes_append_byte(out, ' ');
    append_dialect_flag(out, dialect, (bf_dialect_field)field);
  }
}
