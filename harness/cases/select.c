#include "cases/cases.h"

#include <fnmatch.h>
#include <stdlib.h>

static bool matches(const TestCase *test, const char *glob) {
  return fnmatch(glob, test->id, 0) == 0 || fnmatch(glob, test->topic, 0) == 0;
}

static bool is_wanted(const TestCase *test, const TextList *globs) {
  bool matched = globs->count == 0;
  for (size_t i = 0; !matched && i < globs->count; i++)
    matched = matches(test, globs->items[i]);
  return matched;
}

// Each glob must match something, or a misspelt one would go unnoticed beside the others.
static bool check_glob(const Suite *all, const char *glob, problem *error) {
  for (size_t i = 0; i < all->count; i++)
    if (matches(&all->cases[i], glob))
      return true;
  TextList names = {0};
  for (size_t i = 0; i < all->count; i++) {
    text_list_add(&names, all->cases[i].topic);
    text_list_add(&names, all->cases[i].id);
  }
  const char *closest = bf_closest_name(glob, text_list_view(&names));
  if (closest)
    problem_set(error, "no case matches '%s'; did you mean '%s'?", glob, closest);
  else
    problem_set(error, "no case matches '%s'; --list shows the ids", glob);
  text_list_free(&names);
  return false;
}

// Moves the cases that are not wanted behind the others, and frees the marks.
static void set_aside(Suite *all, bool *wanted) {
  TestCase *others = allocate(all->count, sizeof *others);
  size_t kept = 0, moved = 0;
  for (size_t i = 0; i < all->count; i++)
    *(wanted[i] ? &all->cases[kept++] : &others[moved++]) = all->cases[i];
  for (size_t i = 0; i < moved; i++)
    all->cases[kept + i] = others[i];
  all->count = kept;
  all->set_aside += moved;
  free(others);
  free(wanted);
}

bool suite_filter(Suite *all, const TextList *globs, problem *error) {
  for (size_t i = 0; i < globs->count; i++)
    if (!check_glob(all, globs->items[i], error))
      return false;
  bool *wanted = allocate(all->count, sizeof *wanted);
  for (size_t i = 0; i < all->count; i++)
    wanted[i] = is_wanted(&all->cases[i], globs);
  set_aside(all, wanted);
  return true;
}

bool suite_keep_levels(Suite *all, unsigned levels, problem *error) {
  bool *wanted = allocate(all->count, sizeof *wanted);
  for (size_t i = 0; i < all->count; i++)
    wanted[i] = levels == 0 || levels & 1U << all->cases[i].level;
  set_aside(all, wanted);
  return all->count > 0 || FAIL(error, "no case is selected%s", levels ? " at that level" : "");
}

void suite_keep_shard(Suite *all, Shard part) {
  bool *wanted = allocate(all->count, sizeof *wanted);
  for (size_t i = 0; i < all->count; i++)
    wanted[i] = i % part.count == part.number - 1;
  set_aside(all, wanted);
}
