// Measures a contender's peak memory.
//
// A child's peak starts from the memory of the process that forked it, and survives exec. So
// bfbench starts a fresh, small copy of itself, the meter, and that forks the contender.
#ifndef BENCH_METER_H
#define BENCH_METER_H

#include "contenders/launcher.h"

// Runs a launcher under the meter. `self` is this command's path. *peak_bytes is 0 if not known.
ProcessResult run_metered(const char *self, const launcher *start, ProcessSpec limits,
                          size_t *peak_bytes);

// For the start of main: if this process is a meter, does that job and ends as its child did.
void serve_as_meter(int argc, char **argv);

#endif
