// Cases in the order of their ids or topics, so that no search has to go through them all.
#ifndef CASES_INDEX_H
#define CASES_INDEX_H

#include "cases/case.h"

typedef enum { BY_ID, BY_TOPIC } index_key;

typedef struct {
  const char *key; // belongs to the case
  size_t place;    // of the case
} index_entry;

// Entries with the same key are in the order of their cases.
typedef struct {
  index_entry *entries; // the caller's to free
  size_t count;
} sorted_cases;

sorted_cases sort_cases(const test_case *cases, size_t count, index_key by);

// The first entry with this key, or null.
const index_entry *first_entry(const sorted_cases *sorted, const char *key);

// The next entry with the same key, or null.
const index_entry *next_alike(const sorted_cases *sorted, const index_entry *entry);

#endif
