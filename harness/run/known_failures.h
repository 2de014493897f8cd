// A list of the failures that do not fail a run.
#ifndef RUN_KNOWN_FAILURES_H
#define RUN_KNOWN_FAILURES_H

#include "run/known_file.h"
#include "run/scoreboard.h"

// With no path, the list is empty and the functions do nothing.
typedef struct {
  const char *path;
  bool update; // the file is to be brought in line with the results, and need not exist
  KnownFile file;
} KnownFailures;

// Reads the file, and notes on stderr each id that is not among the cases.
bool known_failures_load(KnownFailures *known, const Suite *cases, problem *error);

bool known_failures_has(const KnownFailures *known, const Subject *who, const char *id);

// Turns listed failures into known ones and marks listed passes as fixed. An update first lists
// the new failures. Subjects that are unfit are neither excused nor recorded.
bool known_failures_apply(const KnownFailures *known, Scoreboard *all, problem *error);

#endif
