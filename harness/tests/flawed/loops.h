// Runs the loops that the optimizer has marked.
#ifndef FLAWED_LOOPS_H
#define FLAWED_LOOPS_H

#include "io.h"
#include "parse.h"

// Does the work of the whole loop that starts at `open`. Returns false on leaving the tape.
bool run_short_cut(const operation *open, tape *memory, streams *io);

#endif
