// The formats in which results are reported.
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "diagnose/diagnose.h"
#include "report/score.h"

#define INTERRUPTED_REMARK "Interrupted."

typedef struct {
  const Check *checks; // one for each subject, the engines first
  size_t count;
  const Subject *unmet; // those after them, which an interrupt kept from being examined
  size_t unmet_count;
  Palette colours;
  const char *command;       // shell text that runs the same suites again; flags get added to it
  const char *selection;     // the flags that chose among their cases, likewise
  const char *dialect_flags; // those that the user gave, as shell text
  bool fuzzed;               // the cases are the fuzzer's, so no filter finds them again
  const char *program;       // the user's, if that is the one case; or null
  bool suggests_program;     // the cases are the user's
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
void write_csv_report(Bytes *out, const Report *source);

// For stdout, when the report goes to a file: a line for each finding, and the totals.
void write_log(Bytes *out, const Report *source);

Totals grand_totals(const Report *source);
Score score_of(const Check *check);

// Appends the line that stands for a finding in a log, with no line end.
void append_finding_line(Bytes *out, const Check *check, const Finding *one);

// ---- card.c
// An external subject's dialect, as a card for people and as JSON.

extern const char *const field_labels[CHOICE_FIELD_COUNT];

// For an unfit subject, says instead what went wrong and how to adapt.
void write_card(Bytes *out, const Palette *colours, const Subject *subject);

// The card of a report: a line, and a remark for each value that needs one.
void write_short_card(Bytes *out, const Palette *colours, const Subject *subject);

// Appends, for example, "8-bit cells, EOF stores 0, a ring of 30,000 cells".
void append_dialect_in_words(Bytes *out, const Dialect *dialect);

// ---- interface_card.c
// The part of the card that says how an implementation was reached.

// Appends what was found out of the ways in, such as "the program on stdin"; nothing if all is
// plain or declared. Extra output is left to the findings, unless `with_quirks`.
void append_interface_in_words(Bytes *out, const Interface *way, bool with_quirks);

// The same as flags, each after a blank.
void append_interface_flags(Bytes *out, const Interface *way, bool with_quirks);

// Those two as lines of a card.
void write_interface(Bytes *out, const Palette *colours, const Interface *way, bool with_quirks);

// The settings that are not plain, under their keys in an engines file.
json_t *interface_json(const Interface *way);

#endif
