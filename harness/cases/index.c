#include "cases/index.h"

#include "support/alloc.h"

#include <stdlib.h>
#include <string.h>

static int compare_entries(const void *left, const void *right) {
  const index_entry *a = left, *b = right;
  const int order = strcmp(a->key, b->key);
  return order ? order : (a->place > b->place) - (a->place < b->place);
}

sorted_cases sort_cases(const test_case *cases, size_t count, index_key by) {
  index_entry *entries = allocate(count, sizeof *entries);
  for (size_t i = 0; i < count; i++)
    entries[i] = (index_entry){by == BY_ID ? cases[i].id : cases[i].topic, i};
  qsort(entries, count, sizeof *entries, compare_entries);
  return (sorted_cases){entries, count};
}

static const index_entry *entry_if_keyed(const sorted_cases *sorted, size_t at, const char *key) {
  const bool found = at < sorted->count && strcmp(sorted->entries[at].key, key) == 0;
  return found ? &sorted->entries[at] : NULL;
}

const index_entry *first_entry(const sorted_cases *sorted, const char *key) {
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

const index_entry *next_alike(const sorted_cases *sorted, const index_entry *entry) {
  return entry_if_keyed(sorted, (size_t)(entry - sorted->entries) + 1, entry->key);
}
