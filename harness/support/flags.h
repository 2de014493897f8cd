// Flags that name built-in engines, and flags for a command line that is to be shown.
#ifndef SUPPORT_FLAGS_H
#define SUPPORT_FLAGS_H

#include "option_values.h"
#include "support/bytes.h"
#include "support/text_list.h"

// Adds a built-in engine, once. Fails if it is unknown or cannot run here.
bool add_engine(const char *name, TextList *names, problem *error);

// Adds every engine that this machine can run.
void add_available_engines(TextList *names);

// Appends " --name=value" for a shell, with the value quoted if it has to be.
void append_flag(Bytes *out, const char *name, const char *value);

#endif
