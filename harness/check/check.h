// A whole check of one subject, as both commands make it.
#ifndef CHECK_CHECK_H
#define CHECK_CHECK_H

#include "diagnose/diagnose.h"

// All zeros is that of a plain run.
typedef struct {
  bool runs_apart; // no cases share a run
  bool quick, fail_fast, keep_going;
  bool update_known_failures;
} Policy;

// The generated ones get only their names, until write_generated_cases.
bool add_builtin_cases(Suite *cases, problem *error);

// Takes an examined subject through its cases and, unless a list is being updated, to its findings.
void check_subject(const Policy *policy, const Suite *cases, Check *check);

#endif
