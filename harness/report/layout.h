// Fits any text into the columns of a terminal, with control characters made harmless.
#ifndef REPORT_LAYOUT_H
#define REPORT_LAYOUT_H

#include "support/support.h"

enum { PAGE_WIDTH = 80 };

// The columns that a text takes here: two for a wide character, none for a combining mark.
size_t display_width(const char *text);

// Exactly `width` columns, at least 1: padded, or with a '~' in place of the middle of the text.
void append_cell(Bytes *out, const char *text, size_t width);

// Breaks the text only at blanks, so that any word can be copied. It starts in `column`, and later
// lines in `indent`.
void append_wrapped(Bytes *out, const char *text, size_t column, size_t indent);

// The same from the start of a line, and with a line end.
void append_paragraph(Bytes *out, const char *text, size_t indent);

#endif
