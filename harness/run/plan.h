// Chooses the dialects in which a case runs.
#ifndef RUN_PLAN_H
#define RUN_PLAN_H

#include "run/profile.h"

typedef struct {
  bf_dialect *items;
  size_t count;
} DialectList;

// Every dialect that the case allows and that agrees with the fixed fields of the choice, the
// most usual first. If there is none, appends the reason. The caller frees the items.
DialectList plan_dialects(const Requirements *needs, const DialectChoice *choice, Bytes *reason);

// The same for an external subject: its one dialect, if the case holds for all that it may be.
DialectList plan_for_profile(const TestCase *test, const DialectProfile *profile, Bytes *reason);

#endif
