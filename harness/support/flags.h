// The kinds of flag value that the commands share. `flag` is the name to use in an error.
#ifndef SUPPORT_FLAGS_H
#define SUPPORT_FLAGS_H

#include "support/bytes.h"
#include "support/problem.h"
#include "support/text_list.h"

#include <getopt.h>

bool parse_count(const char *flag, const char *text, size_t least, size_t most, size_t *count,
                 problem *error);

// A time above zero, which may have a fraction.
bool parse_seconds(const char *flag, const char *text, double *seconds, problem *error);

// Finds a word among null-ended names.
bool parse_choice(const char *what, const char *word, const char *const *names, int *index,
                  problem *error);

// Adds a built-in engine, once. Fails if it is unknown or cannot run here.
bool add_engine(const char *name, text_list *names, problem *error);

// Adds every engine that this machine can run.
void add_available_engines(text_list *names);

// Appends " --name=value" for a shell, with the value quoted if it has to be.
void append_flag(bytes *out, const char *name, const char *value);

// Explains the ':' or '?' that getopt_long has just returned. Its option string must start with
// ':', and options that have no short form must have values above 255.
void explain_bad_option(int returned, char *const *argv, const struct option *options,
                        problem *error);

#endif
