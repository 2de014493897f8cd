// Finds the commands that bfbench starts. Each function gives a new string, or null.
#ifndef BENCH_LOCATE_H
#define BENCH_LOCATE_H

#include "messages.h"

// The full path of this command, from its argv[0].
char *find_self(const char *invoked_as, problem *error);

// The `bf` beside this command, or else the one on PATH.
char *find_bf(const char *self, problem *error);

#endif
