// Cases in the order of their ids or topics, so that no search has to go through them all.
#ifndef CASES_INDEX_H
#define CASES_INDEX_H

#include "cases/case.h"

typedef enum { BY_ID, BY_TOPIC } IndexKey;

typedef struct {
  const char *key; // belongs to the case
  size_t place;    // of the case
} IndexEntry;

// Entries with the same key are in the order of their cases.
typedef struct {
  IndexEntry *entries; // the caller's to free
  size_t count;
} SortedCases;

SortedCases sort_cases(const TestCase *cases, size_t count, IndexKey by);

// The first entry with this key, or null.
const IndexEntry *first_entry(const SortedCases *sorted, const char *key);

// The next entry with the same key, or null.
const IndexEntry *next_alike(const SortedCases *sorted, const IndexEntry *entry);

#endif
