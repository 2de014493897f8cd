// The formats in which results are reported.
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "run/scoreboard.h"
#include "support/colour.h"

typedef struct {
  const scoreboard *results;
  palette colours;
  const char *command;       // shell text that runs the same suites again; flags get added to it
  const char *dialect_flags; // those that the user gave, as shell text
  bool fuzzed;               // the cases are the fuzzer's, so no filter finds them again
} report;

typedef void report_writer(bytes *out, const report *source);

void write_human_report(bytes *out, const report *source);
void write_cards(bytes *out, const report *source);
void write_tap_report(bytes *out, const report *source);
void write_junit_report(bytes *out, const report *source);
void write_json_report(bytes *out, const report *source);

// The line "N passed, N failed, N skipped", below any that count known failures and fixed cases.
void write_totals_line(bytes *out, const report *source);

#endif
