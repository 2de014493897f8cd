#include "support/layout.h"

#include <locale.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#ifdef __APPLE__
#define UTF8_LOCALE "UTF-8"
#else
#define UTF8_LOCALE "C.UTF-8"
#endif

typedef struct {
  size_t length; // in bytes
  size_t width;  // in columns
} Extent;

// The longest start of valid UTF-8 that fits `width` columns. A character that the system does not
// know is taken to be wide. Everywhere else we work on bytes, so the locale is put back.
static Extent fitting_start(const char *text, size_t width) {
  setlocale(LC_CTYPE, UTF8_LOCALE);
  Extent start = {0};
  while (text[start.length]) {
    const size_t length = bf_character_length(text + start.length, SIZE_MAX);
    wchar_t code;
    const int columns = mbtowc(&code, text + start.length, length) > 0 ? wcwidth(code) : -1;
    const size_t wider = start.width + (columns < 0 ? 2 : (size_t)columns);
    if (wider > width)
      break;
    start = (Extent){start.length + length, wider};
  }
  setlocale(LC_CTYPE, "C");
  return start;
}

size_t display_width(const char *text) {
  Bytes safe = {0};
  append_printable(&safe, text);
  const size_t width = fitting_start(bytes_text(&safe), SIZE_MAX).width;
  bytes_free(&safe);
  return width;
}

void append_clipped(Bytes *out, const char *text, size_t width) {
  Bytes safe = {0};
  append_printable(&safe, text);
  const bool fits = display_width(text) <= width;
  bytes_append(out, safe.data, fits ? safe.length : fitting_start(safe.data, width - 1).length);
  bytes_append_text(out, fits ? "" : "~");
  bytes_free(&safe);
}

void append_wrapped(Bytes *out, const char *text, size_t column, size_t indent) {
  for (const char *rest = text; *rest;) {
    const size_t blank = *rest == ' ';
    size_t length = blank + strcspn(rest + blank, " ");
    // A flag with a quoted value ends its sentence, and is there to be copied.
    if (has_prefix(rest + blank, "--") && memchr(rest, '\'', length))
      length = strlen(rest);
    char *word = format_text("%.*s", (int)length, rest);
    const size_t width = display_width(word);
    const bool breaks = blank && column > indent && column + width > PAGE_WIDTH;
    if (breaks) {
      bytes_append_byte(out, '\n');
      bytes_repeat(out, ' ', indent);
      column = indent;
    }
    append_printable(out, word + breaks);
    free(word);
    column += width - breaks;
    rest += length;
  }
}

void append_paragraph(Bytes *out, const char *text, size_t indent) {
  append_wrapped(out, text, 0, indent);
  bytes_append_byte(out, '\n');
}
