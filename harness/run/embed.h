// For an implementation with no usable input: ",+." on "A" becomes "[-]", 65 times '+', and "+.".
#ifndef RUN_EMBED_H
#define RUN_EMBED_H

#include "run/subject.h"

// Null, or why the values of the input cannot go into the program.
const char *embedding_obstacle(const TestCase *test, const DialectProfile *profile);

// A copy of the test as the subject gets it, for the caller to free.
TestCase test_as_given(const Subject *who, const TestCase *test);

#endif
