// The optimizer's passes, in the order that they run. Each reads `in` and appends to `out`.
#ifndef BF_OPTIMIZER_PASSES_H
#define BF_OPTIMIZER_PASSES_H

#include "optimizer/ir.h"

// Tokens to operations: offset addressing, clears, scans, and a guard for each region.
void bf_lower(const Token *tokens, size_t count, const bf_dialect *dialect, OpList *out);

// Counting loops become arithmetic. Returns whether any did.
bool bf_close_loops(const OpList *in, uint64_t mask, OpList *out);

// Known values: folds constants, drops dead loops, turns loops that run at most once into ifs, and
// ifs into arithmetic. `in` must be linked, and is spoilt. Returns whether any loop or if changed.
bool bf_propagate_values(OpList *in, uint64_t mask, OpList *out);

// Rewrites each run of assignments as the fewest that have the same effect.
void bf_merge_assignments(const OpList *in, uint64_t mask, OpList *out);

// The rest work in place on a linked list. The first leaves it unlinked.
void bf_drop_dead_stores(OpList *list, bf_eof eof);

// Decides which sides of each guard need a check. Returns false if memory ran out.
bool bf_place_checks(OpList *list, const bf_dialect *dialect);

// Gives loops their shortcuts. Returns false if memory ran out.
bool bf_add_shortcuts(OpList *list, const bf_dialect *dialect);

// Runs them all. The result is linked; the caller frees its two arrays, on failure too.
bf_status bf_optimize(const Token *tokens, size_t count, const bf_dialect *dialect, OpList *out);

#endif
