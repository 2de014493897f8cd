// Text files as editors and shells save them.
#ifndef SUPPORT_ENCODING_H
#define SUPPORT_ENCODING_H

#include "support/file_tree.h"
#include "words.h"

#define MAX_TEXT_FILE_BYTES ((size_t)16 << 20)

// Reads a file into an empty buffer, with UTF-16 turned into UTF-8 and no leading byte-order mark.
// The bytes of a legacy code page stay as they are. Refuses a file that holds a NUL.
bool read_text_file(const file_tree *tree, const char *path, bytes *text, problem *error);

#endif
