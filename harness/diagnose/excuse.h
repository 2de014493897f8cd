// Keeps a list of known failures working as the suite grows: a case that is not listed counts as
// known if it fails only through findings that the list already shows.
#ifndef DIAGNOSE_EXCUSE_H
#define DIAGNOSE_EXCUSE_H

#include "diagnose/finding.h"
#include "run/known_failures.h"

// The listed failures must have been marked.
void excuse_by_findings(const known_failures *known, scoreboard *all, size_t subject_index,
                        const diagnosis *found);

#endif
