// Program files as text: encodings, the "#!" line, and lines and columns.
#include "core/text.h"

#include <bfengine.h>
#include <stdlib.h>
#include <string.h>

enum {
  HIGH_SURROGATE = 0xd800,
  LOW_SURROGATE = 0xdc00,
  REPLACEMENT_CHARACTER = 0xfffd,
  LAST_CHARACTER = 0x10ffff
};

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

typedef struct {
  const char *mark;
  size_t unit_bytes;
  bool big_endian;
} Encoding;

// The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
static const Encoding encodings[] = {{"\xff\xfe\0\0", 4, false},
                                     {"\0\0\xfe\xff", 4, true},
                                     {"\xff\xfe", 2, false},
                                     {"\xfe\xff", 2, true}};

static uint32_t unit_at(const char *bytes, const Encoding *encoding) {
  uint32_t unit = 0;
  for (size_t i = 0; i < encoding->unit_bytes; i++)
    unit =
        unit << 8 | (unsigned char)bytes[encoding->big_endian ? i : encoding->unit_bytes - 1 - i];
  return unit;
}

// Without this, a part of a letter in a comment could be read as a command.
static bf_status decode_units(char **bytes, size_t *length, const Encoding *encoding) {
  const size_t size = encoding->unit_bytes;
  char *text = malloc(*length / 2 * 3);
  if (!text)
    return BF_OUT_OF_MEMORY;
  size_t used = 0;
  for (size_t at = size; at + size <= *length; at += size) {
    uint32_t code = unit_at(*bytes + at, encoding);
    const uint32_t next = at + 2 * size <= *length ? unit_at(*bytes + at + size, encoding) : 0;
    if (code >> 10 == HIGH_SURROGATE >> 10 && next >> 10 == LOW_SURROGATE >> 10) {
      code = 0x10000 + ((code & 0x3ff) << 10 | (next & 0x3ff));
      at += size;
    } else if (code >> 11 == HIGH_SURROGATE >> 11 || code > LAST_CHARACTER) {
      code = REPLACEMENT_CHARACTER;
    }
    used += put_utf8(text + used, code);
  }
  free(*bytes);
  *bytes = text;
  *length = used;
  return BF_OK;
}

static const Encoding *marked_encoding(const char *bytes, size_t length) {
  for (const Encoding *each = encodings; each < encodings + sizeof encodings / sizeof *encodings;
       each++)
    if (length >= each->unit_bytes && memcmp(bytes, each->mark, each->unit_bytes) == 0)
      return each;
  return NULL;
}

bf_status bf_decode_source(char **bytes, size_t *length) {
  const Encoding *encoding = marked_encoding(*bytes, *length);
  if (encoding) {
    const bf_status status = decode_units(bytes, length, encoding);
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

bool bf_ends_line(const char *text, size_t at, size_t end) {
  return text[at] == '\n' || (text[at] == '\r' && (at + 1 == end || text[at + 1] != '\n'));
}

size_t bf_character_length(const char *text, size_t at, size_t end) {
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
    if (bf_ends_line(source, at, length)) {
      location.line++;
      location.line_start = at + 1;
    }
  }
  for (size_t at = location.line_start; at < position;
       at += bf_character_length(source, at, length))
    location.column++;
  location.line_end = location.line_start;
  while (location.line_end < length && !ends_line(source[location.line_end]))
    location.line_end++;
  return location;
}
