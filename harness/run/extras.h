// Takes what an implementation adds, such as a banner or a prompt, out of what it printed.
#ifndef RUN_EXTRAS_H
#define RUN_EXTRAS_H

#include "run/interface.h"
#include "run/profile.h"

// The length of the start of the text that the banner matches, or of the end that the trailer does.
// 0 if it does not match. `likely_start` of the trailer is tried first.
size_t banner_length(const char *banner, const Bytes *text);
size_t trailer_length(const char *trailer, const Bytes *text, size_t likely_start);

// The banner, the trailer and the last newlines. `expected`, which may be null, shows what is the
// program's own.
void drop_frame(const Interface *way, const Bytes *expected, Bytes *output);

// Prompts and echoes. The right run of the case, which has no sized parts, shows where they stand.
void drop_read_marks(const Interface *way, const DialectProfile *profile, const TestCase *test,
                     Bytes *output);

#endif
