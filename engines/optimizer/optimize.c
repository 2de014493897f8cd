// The order of the passes.
#include "optimizer/passes.h"

#include <stdlib.h>

// Each round closes one more level of nested counting loops.
enum { MAX_ROUNDS = 5 };

// Makes a pass's output the next one's input.
static bool advance(OpList *code, OpList *spare) {
  const OpList old = *code;
  *code = *spare;
  *spare = old;
  spare->count = 0;
  return !code->out_of_memory;
}

static bool simplify(OpList *code, OpList *spare, uint64_t mask) {
  bool changed = true;
  for (int round = 0; changed && round < MAX_ROUNDS; round++) {
    changed = bf_close_loops(code, mask, spare);
    if (!advance(code, spare))
      return false;
    bf_ops_link(code);
    changed |= bf_propagate_values(code, mask, spare);
    if (!advance(code, spare))
      return false;
    bf_merge_assignments(code, mask, spare);
    if (!advance(code, spare))
      return false;
  }
  return true;
}

bf_status bf_optimize(const Token *tokens, size_t count, const bf_dialect *dialect, OpList *out) {
  *out = (OpList){0};
  bf_ops_reserve(out, count / 2);
  bf_lower(tokens, count, dialect, out);
  OpList spare = {0};
  const bool simplified = !out->out_of_memory && bf_ops_reserve(&spare, out->count) &&
                          simplify(out, &spare, cell_mask(dialect));
  free(spare.ops);
  if (!simplified)
    return BF_OUT_OF_MEMORY;

  bf_ops_link(out);
  bf_drop_dead_stores(out, dialect->eof);
  bf_ops_link(out);
  return bf_place_checks(out, dialect) && bf_add_shortcuts(out, dialect) ? BF_OK : BF_OUT_OF_MEMORY;
}
