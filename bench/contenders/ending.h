// Says how a child process ended.
#ifndef BENCH_ENDING_H
#define BENCH_ENDING_H

#include "support/process.h"

// In bfcheck's words, such as "exited with status 4, saying: off the tape". A new string.
char *describe_ending(const process_result *run);

#endif
