// The formats in which results are reported.
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "diagnose/finding.h"
#include "run/scoreboard.h"
#include "support/colour.h"

#define INTERRUPTED_REMARK "Interrupted: the cases that were not finished count as skipped."

typedef struct {
  const Scoreboard *results;
  const Diagnosis *diagnoses; // one for each subject
  Palette colours;
  const char *command;       // shell text that runs the same suites again; flags get added to it
  const char *dialect_flags; // those that the user gave, as shell text
  bool fuzzed;               // the cases are the fuzzer's, so no filter finds them again
  bool suggests_fuzz;        // the whole built-in suite ran on someone's implementation
  bool verbose;              // every failed case gets a full account
  bool cards_shown;          // they were printed as soon as they were known
  bool interrupted;
} Report;

typedef void ReportWriter(Bytes *out, const Report *source);

void write_human_report(Bytes *out, const Report *source);
void write_cards(Bytes *out, const Report *source);
void write_tap_report(Bytes *out, const Report *source);
void write_junit_report(Bytes *out, const Report *source);
void write_json_report(Bytes *out, const Report *source);
void write_markdown_report(Bytes *out, const Report *source);
void write_html_report(Bytes *out, const Report *source);

// For stdout, when the report goes to a file: a line for each finding, and the totals.
void write_log(Bytes *out, const Report *source);

// Appends "N passed, N failed, N skipped".
void append_totals(Bytes *out, Totals sum);

#endif
