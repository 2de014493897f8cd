// What the harness tests share.
#ifndef TESTS_FIXTURE_H
#define TESTS_FIXTURE_H

#include "cases/cases.h"

// Loads text as the file "t.yaml".
bool load_yaml(const char *text, Suite *cases, problem *error);

// The same, but fails the test if the text is not valid.
Suite suite_from(const char *text);

// Borrows the text.
Bytes bytes_of(const char *text);

#endif
