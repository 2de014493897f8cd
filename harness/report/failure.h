// The account of a failure in the human report.
#ifndef REPORT_FAILURE_H
#define REPORT_FAILURE_H

#include "report/report.h"

// Subjects first to end - 1: all the built-in engines, or one external subject.
typedef struct {
  size_t first, end;
} subject_range;

// Writes a block for each way in which a case failed; subjects that failed alike share one.
void write_failures(bytes *out, const report *source, size_t case_index, subject_range whom);

// The lines of such a block. Prose is wrapped, and may be null; a line stays whole, to be
// searched for or pasted.
void write_label(bytes *out, const palette *colours, const char *label);
void write_line(bytes *out, const palette *colours, const char *label, const char *text);
void write_prose(bytes *out, const palette *colours, const char *label, const char *text);
void write_outputs(bytes *out, const palette *colours, const test_case *test,
                   const observation *seen);

#endif
