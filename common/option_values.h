// The kinds of option value that the commands share. `flag` is the name to use in an error.
#ifndef COMMON_OPTION_VALUES_H
#define COMMON_OPTION_VALUES_H

#include "messages.h"

#include <getopt.h>

bool parse_count(const char *flag, const char *text, size_t least, size_t most, size_t *count,
                 problem *error);

// A time above zero, which may have a fraction.
bool parse_seconds(const char *flag, const char *text, double *seconds, problem *error);

// Finds a word among null-ended names.
bool parse_choice(const char *what, const char *word, const char *const *names, int *index,
                  problem *error);

// Explains the ':' or '?' that getopt_long has just returned. Its option string must start with
// ':', and options that have no short form must have values above 255.
void explain_bad_option(int returned, char *const *argv, const struct option *options,
                        problem *error);

#endif
