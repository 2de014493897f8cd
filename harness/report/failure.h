// The parts of the human report that go case by case: failures, skips and the table of topics.
#ifndef REPORT_FAILURE_H
#define REPORT_FAILURE_H

#include "report/report.h"

// Subjects first to end - 1: all the built-in engines, or one external subject.
typedef struct {
  size_t first, end;
} SubjectRange;

// Writes a block for each way in which a case failed; subjects that failed alike share one.
void write_failures(Bytes *out, const Report *source, size_t case_index, SubjectRange whom);

// ---- skips.c

// Why cases were skipped: one by one if they are few, otherwise by reason with --verbose.
void write_skips(Bytes *out, const Report *source, SubjectRange whom);

// ---- table.c

// A row for each topic and a column for each subject, with how many cases passed.
void write_topic_table(Bytes *out, const Report *source);

#endif
