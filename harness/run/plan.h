// Chooses the dialects in which a case runs.
#ifndef RUN_PLAN_H
#define RUN_PLAN_H

#include "run/profile.h"

typedef struct {
  bf_dialect *items;
  size_t count;
} dialect_list;

// Every dialect that the case allows and that agrees with the fixed fields of the choice, the
// most usual first. If there is none, appends the reason. The caller frees the items.
dialect_list plan_dialects(const requirements *needs, const dialect_choice *choice, bytes *reason);

// The same for an external subject: its one dialect, if the case holds for all that it may be.
dialect_list plan_for_profile(const test_case *test, const dialect_profile *profile, bytes *reason);

#endif
