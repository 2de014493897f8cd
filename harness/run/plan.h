// Chooses the dialects in which a case runs.
#ifndef RUN_PLAN_H
#define RUN_PLAN_H

#include "cases/case.h"
#include "support/dialect.h"

typedef struct {
  bf_dialect *items;
  size_t count;
} dialect_list;

// Every dialect that the case allows and that agrees with the fixed fields of the choice, the
// most usual first. If there is none, appends the reason. The caller frees the items.
dialect_list plan_dialects(const requirements *needs, const dialect_choice *choice, bytes *reason);

#endif
