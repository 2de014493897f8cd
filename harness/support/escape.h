// Makes any bytes safe to show on a terminal or to paste into a shell.
#ifndef SUPPORT_ESCAPE_H
#define SUPPORT_ESCAPE_H

#include "messages.h"
#include "support/bytes.h"
#include "words.h"

#include <stdint.h>

// For data: plain ASCII with C escapes, as it would stand between double quotes.
void append_escaped(Bytes *out, const char *data, size_t length);

// For names and prose: keeps valid UTF-8, and escapes control characters and stray bytes.
// The result is always valid UTF-8.
void append_printable(Bytes *out, const char *text);

// The number of characters in valid UTF-8.
size_t text_width(const char *text);

// Breaks valid UTF-8 at blanks to fit a terminal. It starts in column `indent`, as do later lines.
void append_wrapped(Bytes *out, const char *text, size_t indent);

// One word for a POSIX shell, quoted only if it has to be.
void append_shell_word(Bytes *out, const char *word);

#endif
