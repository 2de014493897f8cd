// Programs, inputs and outputs, cut down to fit on a line. The result is always printable ASCII.
#ifndef REPORT_EXCERPT_H
#define REPORT_EXCERPT_H

#include "run/judge.h"

enum { OUTPUT_COLUMNS = 48 };

// The data in quotes, from `start` for about so many columns, with its size if any is left out.
void append_excerpt(Bytes *out, const Bytes *data, size_t start, size_t columns);

// The data with its long repetitions counted, as in: "+"*128 ".". A short program that is all
// commands needs no quotes.
void append_condensed(Bytes *out, const Bytes *data, bool is_program, size_t columns);

// A crash takes the output with it, so that there may be nothing to compare.
bool has_output_to_show(const Observation *seen);

// Where excerpts of the expected and the actual output start: shortly before they differ.
size_t excerpt_start(const TestCase *test, const Observation *seen);

size_t escaped_width(const Bytes *data, size_t start, size_t end);

#endif
