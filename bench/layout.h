// Fits any text into the columns of a terminal, with control characters made harmless.
#ifndef BENCH_LAYOUT_H
#define BENCH_LAYOUT_H

#include "support/bytes.h"

enum { PAGE_WIDTH = 80 };

// Exactly `width` characters, at least 1: padded, or clipped with a final '~'.
void append_cell(bytes *out, const char *text, size_t width);

// Whole lines of at most PAGE_WIDTH characters; all but the first are indented by `indent`.
void append_paragraph(bytes *out, const char *text, size_t indent);

#endif
