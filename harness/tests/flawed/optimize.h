// Marks the loops that have a short cut.
#ifndef FLAWED_OPTIMIZE_H
#define FLAWED_OPTIMIZE_H

#include "parse.h"

#include <bfengine.h>

void optimize(program *code, const bf_dialect *dialect, flaw active);

#endif
