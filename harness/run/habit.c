#include "run/habit.h"

#include "support/alloc.h"

#include <stdlib.h>
#include <string.h>

void habit_list_free(IoQuirkList *habits) {
  for (size_t i = 0; i < habits->count; i++) {
    bytes_free(&habits->items[i].fix);
    case_free(&habits->items[i].test);
    bytes_free(&habits->items[i].seen.output);
  }
  free(habits->items);
}

const IoQuirk *habit_of_case(const IoQuirkList *habits, const TestCase *test) {
  for (size_t i = 0; test->is_habit && i < habits->count; i++)
    if (strcmp(test->id + strlen(HABIT_TOPIC "/"), habits->items[i].name) == 0)
      return &habits->items[i];
  return NULL;
}

static bool has_case(const IoQuirkList *habits, const IoQuirk *one, const Suite *cases) {
  for (size_t i = 0; i < cases->count && cases->cases[i].is_habit; i++)
    if (habit_of_case(habits, &cases->cases[i]) == one)
      return true;
  return false;
}

void add_habit_cases(const IoQuirkList *habits, Suite *cases) {
  for (size_t i = habits->count; i-- > 0;) {
    const IoQuirk *one = &habits->items[i];
    if (has_case(habits, one, cases))
      continue;
    size_t total = cases->count + cases->set_aside;
    (void)APPEND(cases->cases, total);
    memmove(cases->cases + 1, cases->cases, (total - 1) * sizeof *cases->cases);
    cases->count++;
    *cases->cases = copy_test(&one->test, 0);
    cases->cases->id = format_text(HABIT_TOPIC "/%s", one->name);
    cases->cases->topic = copy_text(HABIT_TOPIC);
    cases->cases->is_habit = true;
  }
}
