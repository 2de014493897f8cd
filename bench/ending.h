// Says how a child process ended.
#ifndef BENCH_ENDING_H
#define BENCH_ENDING_H

#include "support/process.h"

// For example "exited with status 4: " and the first line of its stderr. A new string.
char *describe_ending(const process_result *run);

#endif
