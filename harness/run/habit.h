// A habit is extra or changed I/O, such as a banner. The suite runs through it, and it is one
// failed case and one finding until a flag declares it.
#ifndef RUN_HABIT_H
#define RUN_HABIT_H

#include "cases/suite.h"
#include "model/faults.h"
#include "run/judge.h"

#define HABIT_TOPIC "interface"

typedef struct {
  const char *name;        // of its case, within that topic, and of its finding
  const char *former_case; // a case of the suite that the habit would fail, were it not allowed for
  const char *summary;
  bytes fix;
  test_case test; // which shows it
  observation seen;
} habit;

typedef struct {
  habit *items;
  size_t count;
} habit_list;

void habit_list_free(habit_list *habits);

// Puts a case for each habit at the start of the suite, unless it is there.
void add_habit_cases(const habit_list *habits, suite *cases);

// Null if the case stands for none of these habits.
const habit *habit_of_case(const habit_list *habits, const test_case *test);

#endif
