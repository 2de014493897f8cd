// What the reports for machines say about an outcome.
#ifndef REPORT_FACTS_H
#define REPORT_FACTS_H

#include "report/report.h"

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
const char *guess_for(const Report *source, size_t case_index, size_t subject_index);

// The account of a failure, known or not, with the repeat command last. Empty for other outcomes.
FactList failure_facts(const Report *source, size_t case_index, size_t subject_index);

// A finding but for its cases. The witness is whole if `in_full`, and otherwise fits on lines.
FactList finding_facts(const Finding *one);
FactList witness_facts(const Finding *one, bool in_full);

void fact_list_free(FactList *facts);

// The replacement for a character that is special in a format; null for any other.
typedef const char *Quoting(char character);

// Appends any text as one line of characters that both XML and YAML allow.
void append_quoted(Bytes *out, const char *text, Quoting *quote);

// Appends a line "NAME: VALUE" for each fact, after `lead`, and frees the facts.
void append_fact_lines(Bytes *out, FactList facts, const char *lead, Quoting *quote);

// The same for all the findings of a subject.
void append_finding_facts(Bytes *out, const Diagnosis *found, const char *lead, Quoting *quote);

// For a built-in subject, `engines` is a comma-separated list of all that failed alike.
void append_repeat_command(Bytes *out, const Report *source, const TestCase *test,
                           const Subject *who, const char *engines, const bf_dialect *dialect);

#endif
