// The labelled lines of which cards and failures in the human report are made.
#ifndef REPORT_LINES_H
#define REPORT_LINES_H

#include "report/report.h"

// Starts a line, which the caller ends.
void write_label(Bytes *out, const Palette *colours, const char *label);

// The text stays on one line, to be searched for or pasted.
void write_line(Bytes *out, const Palette *colours, const char *label, const char *text);

// The text is wrapped. If it is null, nothing is written.
void write_prose(Bytes *out, const Palette *colours, const char *label, const char *text);

void write_excerpt(Bytes *out, const Palette *colours, const char *label, const Bytes *data,
                   size_t start, size_t columns);

// The expected and the actual output, with a caret under their first difference.
void write_outputs(Bytes *out, const Palette *colours, const TestCase *test,
                   const Observation *seen);

#endif
