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
  Bytes fix;
  TestCase test; // which shows it
  Observation seen;
} IoQuirk;

typedef struct {
  IoQuirk *items;
  size_t count;
} IoQuirkList;

void habit_list_free(IoQuirkList *habits);

// Puts a case for each habit at the start of the suite, unless it is there.
void add_habit_cases(const IoQuirkList *habits, Suite *cases);

// Null if the case stands for none of these habits.
const IoQuirk *habit_of_case(const IoQuirkList *habits, const TestCase *test);

#endif
