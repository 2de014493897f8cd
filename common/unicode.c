// Checks UTF-8, and decodes UTF-16 and UTF-32 into it.
#include "words.h"

#include <stdlib.h>

enum {
  HIGH_SURROGATE = 0xd800,
  LOW_SURROGATE = 0xdc00,
  REPLACEMENT_CHARACTER = 0xfffd,
  LAST_CHARACTER = 0x10ffff
};

static bool is_character(uint32_t code) {
  return code >> 11 != HIGH_SURROGATE >> 11 && code <= LAST_CHARACTER;
}

// Returns its length in bytes, or 0 if it is not valid.
static size_t read_character(const char *text, size_t room, uint32_t *code) {
  static const uint32_t smallest[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
  const uint32_t lead = *code = (unsigned char)text[0];
  if (lead < 0x80)
    return 1;
  const size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (lead < 0xc2 || lead > 0xf4 || length > room)
    return 0;
  *code = lead & (0x7fU >> length);
  for (size_t i = 1; i < length; i++) {
    if (!continues_character(text[i]))
      return 0;
    *code = *code << 6 | ((unsigned char)text[i] & 0x3fU);
  }
  return *code >= smallest[length] && is_character(*code) ? length : 0;
}

size_t bf_character_length(const char *text, size_t room) {
  return read_character(text, room, &(uint32_t){0});
}

size_t bf_printable_length(const char *text, size_t room) {
  static const struct {
    uint32_t first, last;
  } unsafe[] = {
      {0x0000, 0x001f}, {0x007f, 0x009f}, // controls
      {0x061c, 0x061c}, {0x200e, 0x200f}, // marks of direction
      {0x202a, 0x202e}, {0x2066, 0x2069}, // these reorder the text after them
      {0x2028, 0x2029},                   // line ends, to YAML 1.1 and some viewers
      {0xfffe, 0xffff},                   // XML forbids them
  };
  uint32_t code;
  const size_t length = read_character(text, room, &code);
  for (size_t i = 0; i < sizeof unsafe / sizeof *unsafe; i++)
    if (code >= unsafe[i].first && code <= unsafe[i].last)
      return 0;
  return length;
}

bool bf_is_utf8(const char *text, size_t length) {
  for (size_t at = 0, step; at < length; at += step)
    if (!(step = bf_character_length(text + at, length - at)))
      return false;
  return true;
}

static size_t put_utf8(char *out, uint32_t code) {
  static const unsigned char lead[] = {0, 0x00, 0xc0, 0xe0, 0xf0};
  const size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  for (size_t i = length - 1; i > 0; i--, code >>= 6)
    out[i] = (char)(0x80 | (code & 0x3f));
  out[0] = (char)(lead[length] | code);
  return length;
}

// The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
static const struct {
  const char *mark;
  WideEncoding encoding;
} marks[] = {{"\xff\xfe\0\0", {4, false}},
             {"\0\0\xfe\xff", {4, true}},
             {"\xff\xfe", {2, false}},
             {"\xfe\xff", {2, true}}};

const WideEncoding *bf_marked_encoding(const char *bytes, size_t length) {
  for (size_t i = 0; i < sizeof marks / sizeof *marks; i++)
    if (length >= marks[i].encoding.unit_bytes &&
        memcmp(bytes, marks[i].mark, marks[i].encoding.unit_bytes) == 0)
      return &marks[i].encoding;
  return NULL;
}

static uint32_t unit_at(const char *bytes, WideEncoding encoding) {
  uint32_t unit = 0;
  for (size_t i = 0; i < encoding.unit_bytes; i++)
    unit = unit << 8 | (unsigned char)bytes[encoding.big_endian ? i : encoding.unit_bytes - 1 - i];
  return unit;
}

Decoded bf_decode_wide(const char *bytes, size_t length, WideEncoding encoding) {
  const size_t size = encoding.unit_bytes;
  Decoded made = {malloc(length / 2 * 3 + 1), 0, SIZE_MAX};
  for (size_t at = 0; made.text && at + size <= length; at += size) {
    uint32_t code = unit_at(bytes + at, encoding);
    const uint32_t next = at + 2 * size <= length ? unit_at(bytes + at + size, encoding) : 0;
    if (size == 2 && code >> 10 == HIGH_SURROGATE >> 10 && next >> 10 == LOW_SURROGATE >> 10) {
      code = 0x10000 + ((code & 0x3ff) << 10 | (next & 0x3ff));
      at += size;
    } else if (!is_character(code)) {
      code = REPLACEMENT_CHARACTER;
      made.first_flaw = made.first_flaw < made.length ? made.first_flaw : made.length;
    }
    made.length += put_utf8(made.text + made.length, code);
  }
  if (length % size != 0 && made.first_flaw == SIZE_MAX)
    made.first_flaw = made.length;
  return made;
}
