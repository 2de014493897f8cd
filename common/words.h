// Text and numbers as they are written: UTF-8 and its wider cousins, digits, and near misses of a
// name. The library uses these too, which is why they have its prefix. It does not export them.
#ifndef COMMON_WORDS_H
#define COMMON_WORDS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

// Whether the byte is one of Brainfuck's eight commands.
static inline bool is_command(int byte) {
  return (byte >= '+' && byte <= '.') || byte == '<' || byte == '>' || byte == '[' || byte == ']';
}

// ---- unicode.c

static inline bool continues_character(char byte) {
  return (byte & 0xc0) == 0x80;
}

// The bytes in the UTF-8 character here, of at most `room`; 0 if it is not valid. A NUL ends the
// search, so SIZE_MAX will do for a C string.
size_t bf_character_length(const char *text, size_t room);

// The same, but 0 too for one that is unsafe to show, such as a control character.
size_t bf_printable_length(const char *text, size_t room);

bool bf_is_utf8(const char *text, size_t length);

// For moving on by a column: a byte that starts no character counts as one.
static inline size_t column_length(const char *text, size_t room) {
  const size_t length = bf_character_length(text, room);
  return length > 0 ? length : 1;
}

// Whether a line ends with this byte: an LF, or a CR that no LF follows.
static inline bool ends_line(const char *text, size_t room) {
  return text[0] == '\n' || (text[0] == '\r' && (room == 1 || text[1] != '\n'));
}

// The length of the UTF-8 byte-order mark that the text starts with, or 0.
static inline size_t mark_length(const char *text, size_t room) {
  return room >= 3 && strncmp(text, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
}

typedef struct {
  size_t unit_bytes; // 2 for UTF-16, 4 for UTF-32
  bool big_endian;
} WideEncoding;

typedef struct {
  char *text; // from malloc; null if memory ran out
  size_t length;
  size_t first_flaw; // where the first invalid character or odd byte stood, or SIZE_MAX
} Decoded;

// The one that a byte-order mark names, or null.
const WideEncoding *bf_marked_encoding(const char *bytes, size_t length);

// Turns the bytes into UTF-8. An invalid character becomes U+FFFD, and odd bytes at the end go.
Decoded bf_decode_wide(const char *bytes, size_t length, WideEncoding encoding);

// ---- words.c

// Reads the digits at *text, and moves past them. False if there are none, or too many.
bool bf_read_number(const char **text, uint64_t *number);

// The entry of a null-ended list that `word` is most likely a misspelling of, or null.
const char *bf_suggest(const char *word, const char *const *names);

#endif
