// What the reports for machines say about an outcome.
#ifndef REPORT_FACTS_H
#define REPORT_FACTS_H

#include "report/report.h"

#define FIXED_REMARK "listed as a known failure, but passes"

typedef struct {
  const char *name;
  bytes value; // any bytes but NUL
} fact;

typedef struct {
  fact *items;
  size_t count;
} fact_list;

// The hint of a failed case, unless the cause is known or the hint cannot be about it. May be null.
const char *guess_for(const report *source, size_t case_index, size_t subject_index);

// The account of a failure, known or not, with the repeat command last. Empty for other outcomes.
fact_list failure_facts(const report *source, size_t case_index, size_t subject_index);

// A finding but for its cases. The witness is whole if `in_full`, and otherwise fits on lines.
fact_list finding_facts(const finding *one);
fact_list witness_facts(const finding *one, bool in_full);

void fact_list_free(fact_list *facts);

// The replacement for a character that is special in a format; null for any other.
typedef const char *quoting(char character);

// Appends any text as one line of characters that both XML and YAML allow.
void append_quoted(bytes *out, const char *text, quoting *quote);

// Appends a line "NAME: VALUE" for each fact, after `lead`, and frees the facts.
void append_fact_lines(bytes *out, fact_list facts, const char *lead, quoting *quote);

// The same for all the findings of a subject.
void append_finding_facts(bytes *out, const diagnosis *found, const char *lead, quoting *quote);

// For a built-in subject, `engines` is a comma-separated list of all that failed alike.
void append_repeat_command(bytes *out, const report *source, const test_case *test,
                           const subject *who, const char *engines, const bf_dialect *dialect);

#endif
