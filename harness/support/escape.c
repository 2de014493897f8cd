#include "support/escape.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static void append_visible_byte(bytes *out, char byte) {
  if (byte == '\n')
    bytes_append_text(out, "\\n");
  else if (byte == '\r')
    bytes_append_text(out, "\\r");
  else if (byte == '\t')
    bytes_append_text(out, "\\t");
  else if (byte >= ' ' && byte <= '~')
    bytes_append_byte(out, byte);
  else
    bytes_format(out, "\\x%02x", (unsigned char)byte);
}

void append_escaped(bytes *out, const char *data, size_t length) {
  for (size_t i = 0; i < length; i++) {
    if (data[i] == '"' || data[i] == '\\')
      bytes_append_byte(out, '\\');
    append_visible_byte(out, data[i]);
  }
}

static bool is_continuation(char byte) {
  return (byte & 0xc0) == 0x80;
}

// Of a multi-byte character that has at most `room` bytes; 0 if there is none.
static size_t character_length(const char *text, size_t room) {
  static const unsigned smallest[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
  const unsigned lead = (unsigned char)text[0];
  const size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (lead < 0xc2 || lead > 0xf4 || length > room)
    return 0;
  unsigned code = lead & (0x7fU >> length);
  for (size_t i = 1; i < length; i++) {
    if (!is_continuation(text[i]))
      return 0;
    code = code << 6 | ((unsigned char)text[i] & 0x3fU);
  }
  const bool surrogate = code >= 0xd800 && code <= 0xdfff;
  return code < smallest[length] || code > 0x10ffff || surrogate ? 0 : length;
}

size_t wide_character_length(const char *text) {
  const bool is_control = text[0] == '\xc2' && (unsigned char)text[1] < 0xa0;
  return is_control ? 0 : character_length(text, SIZE_MAX);
}

bool is_utf8(const char *data, size_t length) {
  for (size_t at = 0, step; at < length; at += step)
    if (!(step = data[at] & 0x80 ? character_length(data + at, length - at) : 1))
      return false;
  return true;
}

grouped_number grouped(uint64_t number) {
  char digits[24];
  const int count = snprintf(digits, sizeof digits, "%" PRIu64, number);
  grouped_number made = {{0}};
  for (int i = 0, length = 0; i < count; i++) {
    if (i > 0 && (count - i) % 3 == 0)
      made.text[length++] = ',';
    made.text[length++] = digits[i];
  }
  return made;
}

const char *plural(size_t count) {
  return count == 1 ? "" : "s";
}

void append_printable(bytes *out, const char *text) {
  while (*text) {
    const size_t length = wide_character_length(text);
    if (length > 0)
      bytes_append(out, text, length);
    else
      append_visible_byte(out, *text);
    text += length > 0 ? length : 1;
  }
}

size_t text_width(const char *text) {
  size_t width = 0;
  for (; *text; text++)
    width += !is_continuation(*text);
  return width;
}

void append_wrapped(bytes *out, const char *text, size_t indent) {
  enum { COLUMNS = 80 };
  for (size_t column = indent; *text;) {
    const size_t blank = *text == ' ';
    size_t length = blank + strcspn(text + blank, " ");
    // A flag with a quoted value ends its sentence, and is there to be copied.
    if (strncmp(text + blank, "--", 2) == 0 && memchr(text, '\'', length))
      length = strlen(text);
    const bool breaks = blank && column > indent && column + length > COLUMNS;
    if (breaks) {
      bytes_append_byte(out, '\n');
      bytes_repeat(out, ' ', indent);
      column = indent;
    }
    bytes_append(out, text + breaks, length - breaks);
    column += length - breaks;
    text += length;
  }
}

void append_shell_word(bytes *out, const char *word) {
  static const char plain[] =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=/.,:@";
  if (*word && word[strspn(word, plain)] == '\0') {
    bytes_append_text(out, word);
    return;
  }
  bytes_append_byte(out, '\'');
  for (; *word; word++) {
    if (*word == '\'')
      bytes_append_text(out, "'\\''");
    else
      bytes_append_byte(out, *word);
  }
  bytes_append_byte(out, '\'');
}
