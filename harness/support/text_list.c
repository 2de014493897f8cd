#include "support/support.h"

#include <stdlib.h>
#include <string.h>

void text_list_add(TextList *list, const char *text) {
  if (!list->items)
    list->items = grow_array(NULL, 0, sizeof(char *));
  list->items = grow_array(list->items, list->count + 1, sizeof(char *));
  list->items[list->count++] = copy_text(text);
}

void text_list_split(TextList *list, const char *text) {
  char *copy = copy_text(text);
  char *piece = copy;
  for (char *comma; (comma = strchr(piece, ',')); piece = comma + 1) {
    *comma = '\0';
    text_list_add(list, piece);
  }
  text_list_add(list, piece);
  free(copy);
}

const char *const *text_list_view(const TextList *list) {
  static const char *const empty[] = {NULL};
  return list->items ? (const char *const *)list->items : empty;
}

static int compare_texts(const void *a, const void *b) {
  return strcmp(*(char *const *)a, *(char *const *)b);
}

void text_list_sort(TextList *list) {
  if (list->count > 1)
    qsort(list->items, list->count, sizeof(char *), compare_texts);
}

void text_list_free(TextList *list) {
  for (size_t i = 0; i < list->count; i++)
    free(list->items[i]);
  free(list->items);
  *list = (TextList){0};
}

int name_index(const char *word, const char *const *names) {
  for (int i = 0; names[i]; i++)
    if (strcmp(word, names[i]) == 0)
      return i;
  return -1;
}

bool has_prefix(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool has_suffix(const char *text, const char *suffix) {
  const size_t length = strlen(text);
  return length >= strlen(suffix) && strcmp(text + length - strlen(suffix), suffix) == 0;
}

bool parse_ranges(const char *text, size_t largest, size_t **numbers, size_t *count) {
  for (;; text++) {
    uint64_t first = 0, last;
    bool ok = bf_read_number(&text, &first);
    last = first;
    if (has_prefix(text, "..")) {
      text += 2;
      ok &= bf_read_number(&text, &last);
    }
    if (!ok || last < first || last > largest)
      return false;
    for (; first <= last; first++)
      *APPEND(*numbers, *count) = (size_t)first;
    if (*text != ',')
      return !*text;
  }
}
