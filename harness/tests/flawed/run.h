// The main loop.
#ifndef FLAWED_RUN_H
#define FLAWED_RUN_H

#include "parse.h"

#include <bfengine.h>

// Returns false if the program leaves the tape.
bool run(program *code, const bf_dialect *dialect, flaw active);

#endif
