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

// The account of a failure, known or not, with the repeat command last. Empty for other outcomes.
fact_list failure_facts(const report *source, size_t case_index, size_t subject_index);
void fact_list_free(fact_list *facts);

// The replacement for a character that is special in a format; null for any other.
typedef const char *quoting(char character);

// Appends any text as one line of characters that both XML and YAML allow.
void append_quoted(bytes *out, const char *text, quoting *quote);

#endif
