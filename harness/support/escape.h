// Makes any bytes safe to show on a terminal or to paste into a shell.
#ifndef SUPPORT_ESCAPE_H
#define SUPPORT_ESCAPE_H

#include "support/bytes.h"

#include <stdint.h>

// For data: plain ASCII with C escapes, as it would stand between double quotes.
void append_escaped(bytes *out, const char *data, size_t length);

// For names and prose: keeps valid UTF-8, and escapes control characters and stray bytes.
// The result is always valid UTF-8.
void append_printable(bytes *out, const char *text);

// The length of the multi-byte character at `text`; 0 if it is invalid or a control character.
size_t wide_character_length(const char *text);

bool is_utf8(const char *data, size_t length);

// A number with commas between its thousands. It is returned by value, and needs no freeing.
typedef struct {
  char text[32];
} grouped_number;
grouped_number grouped(uint64_t number);

// The ending of a noun that stands after this count.
const char *plural(size_t count);

// The number of characters in valid UTF-8.
size_t text_width(const char *text);

// Breaks valid UTF-8 at blanks to fit a terminal. It starts in column `indent`, as do later lines.
void append_wrapped(bytes *out, const char *text, size_t indent);

// One word for a POSIX shell, quoted only if it has to be.
void append_shell_word(bytes *out, const char *word);

#endif
