// Program files as text: encodings, the "#!" line, and lines and columns.
#include <bfengine.h>

#include <stdlib.h>
#include <string.h>

enum { REPLACEMENT_CHARACTER = 0xfffd };

static bool starts_with(const char *bytes, size_t length, const char *prefix) {
  return length >= strlen(prefix) && memcmp(bytes, prefix, strlen(prefix)) == 0;
}

static bool ends_line(char byte) {
  return byte == '\n' || byte == '\r';
}

static size_t put_utf8(char *out, uint32_t code) {
  static const unsigned char lead[] = {0, 0x00, 0xc0, 0xe0, 0xf0};
  const size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  for (size_t i = length - 1; i > 0; i--, code >>= 6)
    out[i] = (char)(0x80 | (code & 0x3f));
  out[0] = (char)(lead[length] | code);
  return length;
}

static uint32_t unit_at(const char *bytes, bool big_endian) {
  const uint32_t first = (unsigned char)bytes[0];
  const uint32_t second = (unsigned char)bytes[1];
  return big_endian ? first << 8 | second : second << 8 | first;
}

// Without this, one half of a letter in a comment could be read as a command.
static bf_status decode_utf16(char **bytes, size_t *length, bool big_endian) {
  char *text = malloc(*length / 2 * 3);
  if (!text)
    return BF_OUT_OF_MEMORY;
  size_t used = 0;
  for (size_t at = 2; at + 2 <= *length; at += 2) {
    uint32_t code = unit_at(*bytes + at, big_endian);
    const uint32_t next = at + 4 <= *length ? unit_at(*bytes + at + 2, big_endian) : 0;
    if ((code & 0xfc00) == 0xd800 && (next & 0xfc00) == 0xdc00) {
      code = 0x10000 + ((code & 0x3ff) << 10 | (next & 0x3ff));
      at += 2;
    } else if ((code & 0xf800) == 0xd800) {
      code = REPLACEMENT_CHARACTER;
    }
    used += put_utf8(text + used, code);
  }
  free(*bytes);
  *bytes = text;
  *length = used;
  return BF_OK;
}

bf_status bf_decode_source(char **bytes, size_t *length) {
  const bool big_endian = starts_with(*bytes, *length, "\xfe\xff");
  if (big_endian || starts_with(*bytes, *length, "\xff\xfe")) {
    const bf_status status = decode_utf16(bytes, length, big_endian);
    if (status != BF_OK)
      return status;
  } else if (starts_with(*bytes, *length, "\xef\xbb\xbf")) {
    *length -= 3;
    memmove(*bytes, *bytes + 3, *length);
  }
  // Blanked rather than cut, so that line numbers stay those of the file.
  if (starts_with(*bytes, *length, "#!/"))
    for (size_t at = 0; at < *length && !ends_line((*bytes)[at]); at++)
      (*bytes)[at] = ' ';
  return BF_OK;
}

// The bytes in the UTF-8 character at `at`; 1 for a byte that starts none.
static size_t character_length(const char *text, size_t at, size_t end) {
  const unsigned char lead = (unsigned char)text[at];
  const size_t length = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (size_t i = 1; i < length; i++)
    if (at + i >= end || (text[at + i] & 0xc0) != 0x80)
      return 1;
  return length;
}

bf_location bf_locate(const char *source, size_t length, size_t position) {
  bf_location location = {.line = 1, .column = 1};
  if (position > length)
    position = length;
  for (size_t at = 0; at < position; at++) {
    const bool first_of_pair = source[at] == '\r' && at + 1 < length && source[at + 1] == '\n';
    if (ends_line(source[at]) && !first_of_pair) {
      location.line++;
      location.line_start = at + 1;
    }
  }
  for (size_t at = location.line_start; at < position; at += character_length(source, at, length))
    location.column++;
  location.line_end = location.line_start;
  while (location.line_end < length && !ends_line(source[location.line_end]))
    location.line_end++;
  return location;
}
