#include "layout.h"

#include "support/escape.h"

// The length in bytes of the first `width` characters of valid UTF-8.
static size_t prefix_length(const char *text, size_t width) {
  size_t length = 0;
  for (; text[length]; length++)
    if ((text[length] & 0xc0) != 0x80 && width-- == 0)
      break;
  return length;
}

void append_cell(bytes *out, const char *text, size_t width) {
  bytes safe = {0};
  append_printable(&safe, text);
  const char *shown = bytes_text(&safe);
  if (text_width(shown) > width) {
    bytes_append(out, shown, prefix_length(shown, width - 1));
    bytes_append_byte(out, '~');
  } else {
    bytes_append_text(out, shown);
    bytes_repeat(out, ' ', width - text_width(shown));
  }
  bytes_free(&safe);
}

// Breaks at the last space that fits, or within a word that is longer than the line.
static size_t line_length(const char *text, size_t width) {
  const size_t most = prefix_length(text, width);
  if (!text[most])
    return most;
  for (size_t length = most; length > 0; length--)
    if (text[length] == ' ')
      return length;
  return most;
}

void append_paragraph(bytes *out, const char *text, size_t indent) {
  bytes safe = {0};
  append_printable(&safe, text);
  size_t margin = 0;
  for (const char *rest = bytes_text(&safe); *rest; margin = indent) {
    const size_t length = line_length(rest, PAGE_WIDTH - margin);
    bytes_repeat(out, ' ', margin);
    bytes_append(out, rest, length);
    bytes_append_byte(out, '\n');
    rest += length + (rest[length] == ' ');
  }
  bytes_free(&safe);
}
