// Reads a program's file.
#ifndef FLAWED_SOURCE_H
#define FLAWED_SOURCE_H

#include "flaws.h"
#include "support/bytes.h"

// Returns false if the file is unreadable or refused. The caller frees the source either way.
bool read_source(const char *path, flaw active, bytes *source);

#endif
