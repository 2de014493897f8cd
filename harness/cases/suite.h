// Gathers cases from YAML files and folders of programs.
#ifndef CASES_SUITE_H
#define CASES_SUITE_H

#include "cases/case.h"
#include "support/file_tree.h"

// The files of suite/, for a command that links $(SUITE_OBJECT).
extern const embedded_file builtin_suite[];

// All zeros is the empty suite. It must be freed after a failure to add to it, too.
typedef struct {
  test_case *cases;
  size_t count;
  size_t set_aside;    // cases that follow those, and were not selected
  size_t data_bytes;   // of all programs, inputs and outputs
  text_list unchecked; // programs that have no expected output and that no case refers to
} suite;

// Adds a YAML file, a program with its companions, or all of both below a folder.
bool suite_add_path(suite *all, const char *path, problem *error);
bool suite_add_tree(suite *all, const file_tree *tree, problem *error);

void suite_free(suite *all);

#endif
