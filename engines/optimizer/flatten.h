// Replaces an if by arithmetic, where that needs only a few operations.
#ifndef BF_OPTIMIZER_FLATTEN_H
#define BF_OPTIMIZER_FLATTEN_H

#include "optimizer/facts.h"
#include "optimizer/ir.h"

// The if starts at `start` and its body ends the list; `before` holds on arrival at the if.
// Returns false, with the list unchanged, if it has to stay a branch.
bool bf_flatten_if(OpList *list, size_t start, const Facts *before, uint64_t mask);

#endif
