// Writes a case as YAML.
#ifndef FUZZ_EMIT_H
#define FUZZ_EMIT_H

#include "cases/case.h"

// Appends a mapping: a block that starts in column 0 and ends with a line break or, with `flow`,
// one line in braces. The name, `about` and program must be UTF-8.
void emit_case(bytes *out, const test_case *test, const char *name, bool flow);

#endif
