#include "report/repeat.h"

#include "support/escape.h"

#include <string.h>

void append_flag(bytes *out, const char *name, const char *value) {
  bytes_format(out, " --%s=", name);
  append_shell_word(out, value);
}

// A filter that matches the id literally. Control characters, which cannot be shown, match as '?'.
static void append_filter(bytes *out, const char *id) {
  bytes glob = {0};
  for (; *id; id++) {
    if (strchr("*?[\\", *id))
      bytes_append_byte(&glob, '\\');
    bytes_append(&glob, (unsigned char)*id < ' ' || *id == '\x7f' ? "?" : id, 1);
  }
  append_flag(out, "filter", bytes_text(&glob));
  bytes_free(&glob);
}

void append_repeat_command(bytes *out, const report *source, const test_case *test,
                           const char *engines, const bf_dialect *dialect) {
  bytes_append_text(out, source->command);
  append_flag(out, "engine", engines);
  append_filter(out, test->id);
  for (int field = 0; field < DIALECT_FIELD_COUNT; field++) {
    if (field == BF_FIELD_TAPE_SIZE && !tape_is_bounded(dialect->tape))
      continue;
    bytes_append_byte(out, ' ');
    append_dialect_flag(out, dialect, (bf_dialect_field)field);
  }
}
