#ifndef BF_CORE_TEXT_H
#define BF_CORE_TEXT_H

#include <stdbool.h>
#include <stddef.h>

// The bytes in the UTF-8 character at `at`; 1 for a byte that starts none.
size_t bf_character_length(const char *text, size_t at, size_t end);

// Whether a line ends with this byte: an LF, or a CR that no LF follows.
bool bf_ends_line(const char *text, size_t at, size_t end);

#endif
