// A list of strings that it owns. All zeros is the empty list.
#ifndef SUPPORT_TEXT_LIST_H
#define SUPPORT_TEXT_LIST_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
  char **items; // once there is an item, a null follows the last
  size_t count;
} TextList;

// Adds a copy.
void text_list_add(TextList *list, const char *text);

// Adds each piece of a comma-separated text, empty ones too.
void text_list_split(TextList *list, const char *text);

// The items ended by null, as an argv or a list of choices; never null itself.
const char *const *text_list_view(const TextList *list);

void text_list_sort(TextList *list);
bool sorted_list_has(const TextList *list, const char *text);
void text_list_free(TextList *list);

// The place of a word in a null-ended list, or -1.
int name_index(const char *word, const char *const *names);

bool has_prefix(const char *text, const char *prefix);
bool has_suffix(const char *text, const char *suffix);

#endif
