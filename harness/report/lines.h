// The labelled lines of which cards and failures in the human report are made.
#ifndef REPORT_LINES_H
#define REPORT_LINES_H

#include "report/report.h"

// Prose is wrapped, and may be null; a line stays whole, to be
// searched for or pasted.
void write_label(bytes *out, const palette *colours, const char *label);
void write_line(bytes *out, const palette *colours, const char *label, const char *text);
void write_prose(bytes *out, const palette *colours, const char *label, const char *text);
void write_excerpt(bytes *out, const palette *colours, const char *label, const bytes *data,
                   size_t start, size_t columns);
void write_outputs(bytes *out, const palette *colours, const test_case *test,
                   const observation *seen);

#endif
