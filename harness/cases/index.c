#include "cases/cases.h"

#include "support/alloc.h"

#include <stdlib.h>
#include <string.h>

static int compare_entries(const void *left, const void *right) {
  const IndexEntry *a = left, *b = right;
  const int order = strcmp(a->key, b->key);
  return order ? order : (a->place > b->place) - (a->place < b->place);
}

SortedCases sort_entries(IndexEntry *entries, size_t count) {
  qsort(entries, count, sizeof *entries, compare_entries);
  return (SortedCases){entries, count};
}

SortedCases sort_cases(const TestCase *cases, size_t count, IndexKey by) {
  IndexEntry *entries = allocate(count, sizeof *entries);
  for (size_t i = 0; i < count; i++)
    entries[i] = (IndexEntry){by == BY_ID ? cases[i].id : cases[i].topic, i};
  return sort_entries(entries, count);
}

static const IndexEntry *entry_if_keyed(const SortedCases *sorted, size_t at, const char *key) {
  const bool found = at < sorted->count && strcmp(sorted->entries[at].key, key) == 0;
  return found ? &sorted->entries[at] : NULL;
}

const IndexEntry *first_entry(const SortedCases *sorted, const char *key) {
  size_t low = 0;
  for (size_t high = sorted->count; low < high;) {
    const size_t middle = low + (high - low) / 2;
    if (strcmp(sorted->entries[middle].key, key) < 0)
      low = middle + 1;
    else
      high = middle;
  }
  return entry_if_keyed(sorted, low, key);
}

const IndexEntry *next_alike(const SortedCases *sorted, const IndexEntry *entry) {
  return entry_if_keyed(sorted, (size_t)(entry - sorted->entries) + 1, entry->key);
}
