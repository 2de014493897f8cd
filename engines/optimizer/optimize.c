// The order of the passes.
#include "optimizer/passes.h"

#include <assert.h>
#include <stdlib.h>

// Each round closes one more level of nested counting loops.
enum { MAX_ROUNDS = 5 };

typedef struct {
  const Excerpt *excerpt;
  uint64_t mask;
  OpList code;
  OpList next; // the output of the pass at hand
} Pipeline;

static bool is_sound(const Pipeline *line) {
  return !line->excerpt->verify || !bf_verify(&line->code, line->mask);
}

// Makes a pass's output the next one's input.
static bool advance(Pipeline *line) {
  const OpList old = line->code;
  line->code = line->next;
  line->next = old;
  line->next.count = 0;
  assert(line->code.out_of_memory || is_sound(line));
  return !line->code.out_of_memory;
}

static bool advance_linked(Pipeline *line) {
  if (!advance(line))
    return false;
  bf_ops_link(&line->code);
  return true;
}

static bool simplify(Pipeline *line) {
  bool changed = true;
  for (int round = 0; changed && round < MAX_ROUNDS; round++) {
    changed = bf_close_loops(&line->code, line->mask, &line->next);
    if (!advance_linked(line))
      return false;
    changed |= bf_propagate_values(&line->code, line->mask, &line->next);
    if (!advance(line))
      return false;
    bf_merge_assignments(&line->code, line->mask, &line->next);
    if (!advance(line))
      return false;
  }
  bf_ops_link(&line->code);
  bf_drop_dead_stores(&line->code, line->excerpt->dialect.eof);
  assert(is_sound(line));
  bf_ops_link(&line->code);
  return true;
}

static bool run_passes(Pipeline *line, Tables *tables) {
  if (!line->excerpt->marks)
    bf_ops_reserve(&line->next, line->excerpt->end / 2);
  bf_lower(line->excerpt, &line->next);
  if (!advance(line) || !bf_ops_reserve(&line->next, line->code.count) || !simplify(line))
    return false;
  bf_add_shortcuts(&line->code, line->excerpt, tables, &line->next);
  if (!advance_linked(line))
    return false;
  bf_make_lookups(&line->code, line->mask, tables, &line->next);
  if (!advance_linked(line))
    return false;
  bf_track_stretches(&line->code, tables, &line->next);
  if (!advance_linked(line) || !bf_place_checks(&line->code, line->excerpt))
    return false;
  assert(is_sound(line));
  return bf_make_handovers(&line->code, tables);
}

bf_status bf_optimize(const Excerpt *excerpt, OpList *out, Tables *tables) {
  Pipeline line = {.excerpt = excerpt, .mask = cell_mask(&excerpt->dialect)};
  *tables = (Tables){0};
  const bool done = run_passes(&line, tables);
  free(line.next.ops);
  *out = line.code;
  return done ? BF_OK : BF_OUT_OF_MEMORY;
}

bf_result bf_optimize_source(const char *source, size_t length, const bf_dialect *dialect,
                             Optimized *made) {
  *made = (Optimized){0};
  const bf_result result = bf_check_source(source, length, dialect, &made->source);
  if (result.status != BF_OK)
    return result;
  made->mask = cell_mask(&made->source.dialect);
  made->tokens = bf_tokenize(&made->source, &made->token_count);
  if (!made->tokens)
    return result_of(BF_OUT_OF_MEMORY);
  const Excerpt whole = {.tokens = made->tokens,
                         .end = made->token_count - 1,
                         .dialect = made->source.dialect,
                         .verify = true};
  return result_of(bf_optimize(&whole, &made->list, &made->tables));
}

void bf_optimized_free(Optimized *made) {
  free(made->list.ops);
  bf_tables_free(&made->tables);
  free(made->tokens);
}
