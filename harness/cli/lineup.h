// The subjects of a run: built-in engines first, then external implementations.
#ifndef CLI_LINEUP_H
#define CLI_LINEUP_H

#include "cli/options.h"
#include "external/external.h"

typedef struct {
  subject *subjects;
  size_t count;
  external *externals;
  size_t external_count;
} lineup;

// Examines each external implementation. The lineup is the caller's to free on failure too.
bool lineup_create(const check_options *options, lineup *made, problem *error);
void lineup_free(lineup *made);

#endif
