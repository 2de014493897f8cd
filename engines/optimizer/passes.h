// The optimizer's passes, in the order that they run. Most read `in` and append to `out`, and the
// others work in place. Unless a comment says otherwise, false means that memory ran out.
#ifndef BF_OPTIMIZER_PASSES_H
#define BF_OPTIMIZER_PASSES_H

#include "optimizer/excerpt.h"
#include "optimizer/facts.h"
#include "optimizer/ir.h"

// Tokens to operations: offset addressing, clears, scans, and a guard for each region.
void bf_lower(const Excerpt *excerpt, OpList *out);

// Counting loops become arithmetic. Returns whether any did.
bool bf_close_loops(const OpList *in, uint64_t mask, OpList *out);

// Known values: folds constants, drops dead loops, turns loops that run at most once into ifs, and
// ifs into arithmetic. `in` must be linked, and is spoilt. Returns whether any loop or if changed.
bool bf_propagate_values(OpList *in, uint64_t mask, OpList *out);

// The part of that pass which turns an if into arithmetic. The if starts at `start` and its body
// ends the list; `before` holds on arrival at the if. Returns false, with the list unchanged, if it
// has to stay a branch.
bool bf_flatten_if(OpList *list, size_t start, const Facts *before, uint64_t mask);

// Rewrites each run of assignments as the fewest that have the same effect.
void bf_merge_assignments(const OpList *in, uint64_t mask, OpList *out);

// Drops assignments whose result is never read. From this pass on, the input must be linked.
void bf_drop_dead_stores(OpList *list, bf_eof eof);

// Gives loops their shortcuts. `in` is spoilt.
void bf_add_shortcuts(OpList *in, const Excerpt *excerpt, Tables *tables, OpList *out);

// Nests of ifs that count one cell down become lookups. `in` is spoilt.
void bf_make_lookups(OpList *in, uint64_t mask, Tables *tables, OpList *out);

// Lets scans leap over cells that an earlier scan or walk has passed.
void bf_track_stretches(const OpList *in, const Tables *tables, OpList *out);

// Decides which sides of each guard need a check.
bool bf_place_checks(OpList *list, const Excerpt *excerpt);

// Spells out those checks, in the handovers.
bool bf_make_handovers(OpList *list, Tables *tables);

// Runs them all. The result is linked. The caller frees out->ops and the tables, on failure too.
bf_status bf_optimize(const Excerpt *excerpt, OpList *out, Tables *tables);

// A whole program, optimized to be written out rather than run.
typedef struct {
  Source source;
  Token *tokens;
  size_t token_count;
  uint64_t mask;
  OpList list;
  Tables tables;
} Optimized;

// The caller frees *made, on failure too.
bf_result bf_optimize_source(const char *source, size_t length, const bf_dialect *dialect,
                             Optimized *made);
void bf_optimized_free(Optimized *made);

// The first rule of the IR that the list breaks, or null.
const char *bf_verify(const OpList *list, uint64_t mask);

#endif
