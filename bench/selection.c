#include "selection.h"

#include "layout.h"
#include "support/alloc.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

static bool matches(const char *filter, const char *name) {
  return fnmatch(filter, name, 0) == 0;
}

static bool check_filter(const char *filter, problem *error) {
  text_list names = {0};
  bool used = false;
  const workload *candidate;
  for (size_t i = 0; (candidate = workload_at(i)); i++) {
    text_list_add(&names, candidate->name);
    used |= matches(filter, candidate->name);
  }
  if (!used)
    problem_unknown(error, "workload", filter, text_list_view(&names));
  text_list_free(&names);
  return used;
}

bool select_workloads(const text_list *filters, selection *chosen, problem *error) {
  *chosen = (selection){0};
  for (size_t i = 0; i < filters->count; i++)
    if (!check_filter(filters->items[i], error))
      return false;
  const workload *candidate;
  for (size_t i = 0; (candidate = workload_at(i)); i++) {
    bool wanted = filters->count == 0;
    for (size_t j = 0; j < filters->count; j++)
      wanted |= matches(filters->items[j], candidate->name);
    if (wanted)
      *APPEND(chosen->items, chosen->count) = *candidate;
  }
  return true;
}

void append_selection(bytes *out, const selection *chosen) {
  size_t width = 0;
  for (size_t i = 0; i < chosen->count; i++)
    if (strlen(chosen->items[i].name) > width)
      width = strlen(chosen->items[i].name);
  for (size_t i = 0; i < chosen->count; i++) {
    char *line = format_text("%-*s  %s", (int)width, chosen->items[i].name, chosen->items[i].about);
    append_paragraph(out, line, width + 2);
    free(line);
  }
}
