// Explains a subject's failures: by faults that make the model behave alike, and otherwise by what
// was seen. It costs nothing if nothing failed.
#ifndef DIAGNOSE_DIAGNOSE_H
#define DIAGNOSE_DIAGNOSE_H

#include "diagnose/finding.h"
#include "run/scoreboard.h"

// May run further programs on the subject, except after an interrupt. Fails on trouble of our own;
// the diagnosis is the caller's to free then too. `left_out` is as for fit_model.
bool diagnose(const scoreboard *all, size_t subject_index, double timeout_s, fault_kind left_out,
              diagnosis *found, problem *error);

// A fault may show only at the start or the end of a program. Makes the cases that passed in a
// shared run, and that the fitted model fails by themselves, pending again. Returns whether there
// are any.
bool doubt_shared_passes(scoreboard *all, size_t subject_index, const diagnosis *found);

#endif
