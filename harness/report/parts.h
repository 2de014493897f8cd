// What the formats share.
#ifndef REPORT_PARTS_H
#define REPORT_PARTS_H

#include "report/report.h"
#include "support/layout.h"

// ---- totals.c

// Those that do not apply, those that were not run, and the known failures.
size_t skipped_or_known(Totals sum);

// The cases that apply, whether or not they were run.
size_t count_applying(Totals sum);

// Appends "N passed, N failed, N skipped".
void append_totals(Bytes *out, Totals sum);

// A sentence for each reason why cases that apply were not run, and then one on those that do not
// apply. Nothing if the run is complete. No format needs to escape them.
void append_omissions(Bytes *out, Totals sum, const char *before, const char *after);

// ---- lines.c
// The labelled lines of which cards and failures in the human report are made.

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

// ---- wrapper.c

// For a subject that may be a library with no command: lines of a card on how to give it one.
void write_wrapper(Bytes *out, const Palette *colours, const Subject *subject);

// ---- excerpt.c
// Which part of an output to show.

enum { OUTPUT_COLUMNS = 48 };

// A crash takes the output with it, so that there may be nothing to compare.
bool has_output_to_show(const Observation *seen);

// Where excerpts of the expected and the actual output start: shortly before they differ.
size_t excerpt_start(const TestCase *test, const Observation *seen);

size_t escaped_width(const Bytes *data, size_t start, size_t end);

// ---- facts.c
// What the reports for machines say about an outcome.

#define FIXED_REMARK "listed as a known failure, but passes"

typedef struct {
  const char *name;
  Bytes value; // any bytes but NUL
} Fact;

typedef struct {
  Fact *items;
  size_t count;
} FactList;

// The hint of a failed case, unless the cause is known or the hint cannot be about it. May be null.
const char *guess_for(const Check *check, size_t case_index);

// For a user's case on a built-in engine: where it passes, and the `requires` that would say so.
// Each may be empty, and is for the caller to free.
Bytes passing_dialects(const Check *check, const Result *failure);
Bytes suggested_requirements(const Check *check, const Result *failure);

// The account of a failure, known or not, with the repeat command last. Empty for other outcomes.
FactList failure_facts(const Report *source, const Check *check, size_t case_index);

// A finding but for its cases. The witness is whole if `in_full`, and otherwise fits on lines.
FactList finding_facts(const Finding *one);
FactList witness_facts(const TestCase *test, const Observation *seen, bool in_full);
// Under their keys in JSON.
FactList piece_facts(const Account *piece);
Bytes *add_fact(FactList *facts, const char *name);
// Leaves out an empty text.
void add_fact_if_any(FactList *facts, const char *name, const Bytes *text);
void fact_list_free(FactList *facts);

// Appends a line "NAME: VALUE" for each fact, after `lead`, and frees the facts.
void append_fact_lines(Bytes *out, FactList facts, const char *lead);

// The same for all the findings and notes of a subject.
void append_finding_facts(Bytes *out, const Check *check, const char *lead);

// Sentences on what fails no case, but costs the subject's users. For the caller to free.
TextList list_notes(const Check *check);

// For a built-in subject, `engines` is a comma-separated list of all that failed alike.
void append_repeat_command(Bytes *out, const Report *source, const Check *check, size_t case_index,
                           const char *engines);

// The subject's, with the values that an engine ran this case in.
Dialect dialect_of(const Check *check, const Result *result);

// ---- findings.c
// Findings, for people.

// Whether all of its cases are known failures.
bool is_known_finding(const Check *check, const Finding *one);

// The sentence that counts the findings which are not known. Appends nothing if there are none.
void append_findings_count(Bytes *out, const Check *check);

// A sentence on the failed cases that have no finding. Appends nothing if there are none.
void append_unexamined(Bytes *out, const Check *check);

// For example "38 cases".
void append_extent(Bytes *out, const Finding *one);

// Each is empty if there is nothing to say. The caller frees them.
typedef struct {
  Bytes program, input, expected, actual;
  Bytes ending; // unless it is right, or the summary says it
} WitnessTexts;

// `columns` is the room for the program and for the input.
WitnessTexts describe_witness(const Finding *one, size_t columns);

// The lines that say what was measured of a piece, with their labels.
FactList describe_piece(const Account *piece);

// The witness, the fix and the command that repeats it, in at most so many indented lines.
void write_finding_details(Bytes *out, const Report *source, const Check *check, const Finding *one,
                           size_t most_lines);

// All the findings of an external subject, each cut to fit a small screen.
void write_findings(Bytes *out, const Report *source, const Check *check);

// ---- html_replay.c

// The part of an HTML report that steps through the witness. Every step is written as data, which
// page/replay.js only lays out.
void write_replay(Bytes *out, const Check *check, const Finding *one);

// ---- failure.c
// The parts of the human report that go case by case: failures and skips.

// Writes a block for each way in which the case failed on the `count` subjects from `first`, which
// are all the engines or one command. Those that failed alike share a block.
void write_failures(Bytes *out, const Report *source, const Check *first, size_t count,
                    size_t case_index);

// ---- skips.c

// Why cases do not apply: one by one if they are few, otherwise by reason with --verbose.
void write_skips(Bytes *out, const Report *source, const Check *check);

// ---- score_table.c
// A row for each subject, the most right first, with a key to its words.

// Whether several subjects were named, so that the report has this table.
bool is_about_a_set(const Report *source);

// No line is wider than PAGE_WIDTH.
void write_score_table(Bytes *out, const Report *source);
void write_score_table_markdown(Bytes *out, const Report *source);
void write_score_table_html(Bytes *out, const Report *source);

// ---- topics.c

// A row for each topic, with how many of its cases passed out of those that apply.
void write_topic_table(Bytes *out, const Palette *colours, const Results *results);

#endif
