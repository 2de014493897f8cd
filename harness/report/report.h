// The formats in which results are reported.
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "diagnose/diagnose.h"

#define INTERRUPTED_REMARK "Interrupted."

typedef struct {
  const Check *checks; // one for each subject, the engines first
  size_t count;
  Palette colours;
  const char *command;       // shell text that runs the same suites again; flags get added to it
  const char *selection;     // the flags that chose among their cases, likewise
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

Totals grand_totals(const Report *source);

// Appends the line that stands for a finding in a log, with no line end.
void append_finding_line(Bytes *out, const Check *check, const Finding *one);

#endif
