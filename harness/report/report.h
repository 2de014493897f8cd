// The formats in which results are reported.
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "run/results.h"
#include "support/colour.h"

typedef struct {
  const results *results;
  palette colours;
  const char *command; // shell text that runs the same suites again; flags get added to it
} report;

typedef void report_writer(bytes *out, const report *source);

void write_human_report(bytes *out, const report *source);
void write_tap_report(bytes *out, const report *source);
void write_junit_report(bytes *out, const report *source);
void write_json_report(bytes *out, const report *source);

// The line "N passed, N failed, N skipped", below any that count known failures and fixed cases.
void write_totals_line(bytes *out, const report *source);

#endif
