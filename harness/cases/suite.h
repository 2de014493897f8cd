// Gathers cases from YAML files and folders of programs.
#ifndef CASES_SUITE_H
#define CASES_SUITE_H

#include "cases/case.h"
#include "support/file_tree.h"

// The files of suite/, for a command that links $(SUITE_OBJECT).
extern const EmbeddedFile builtin_suite[];

// All zeros is the empty suite. It must be freed after a failure to add to it, too.
typedef struct {
  TestCase *cases;
  size_t count;
  size_t set_aside;   // cases that follow those, and were not selected
  size_t data_bytes;  // of all programs, inputs and outputs
  TextList unchecked; // programs that have no expected output and that no case refers to
} Suite;

// Adds a YAML file, a program with its companions, or all of both below a folder.
bool suite_add_path(Suite *all, const char *path, problem *error);
bool suite_add_tree(Suite *all, const FileTree *tree, problem *error);

void suite_free(Suite *all);

#endif
