// Tokens to operations. Moves disappear into offsets, and into the range of their region's guard.
#include "optimizer/passes.h"

#include <stdlib.h>

typedef struct {
  const Token *tokens;
  const bool *fenced; // by token: the brackets of fenced loops, and their last moves
  const bf_dialect *dialect;
  OpList *out;
  size_t guard;   // the index of the current region's guard
  size_t opener;  // the index of the innermost open loop
  int32_t offset; // of the pointer from the frame
} Lowering;

// How many cells a loop may move into the margin.
static int32_t margin_reach(const bf_dialect *dialect) {
  return MAX_SCAN_BYTES / (int32_t)(dialect->cell_bits / 8);
}

// A loop at the start of the program, or right after another, finds a zero.
static bool is_dead_loop(const Token *tokens, size_t at) {
  return tokens[at].kind == TOKEN_OPEN && (at == 0 || tokens[at - 1].kind == TOKEN_CLOSE);
}

// The moves that end a fenced loop need no guard. If they lead off the tape, the loop's test finds
// a zero in the margin, and the guard after the loop deals with it.
static void mark_last_moves(const Token *tokens, size_t close, int32_t reach, bool *fenced) {
  const bool rightward = tokens[close - 1].amount > 0;
  for (size_t at = close - 1; tokens[at].kind == TOKEN_MOVE; at--) {
    reach -= abs(tokens[at].amount);
    if (reach < 0 || (tokens[at].amount > 0) != rightward)
      return;
    fenced[at] = true;
  }
}

static bool is_past_a_hard_end(int32_t position, const bf_dialect *dialect) {
  if (position < 0)
    return has_left_end(dialect);
  return dialect->tape == BF_TAPE_ERROR && (size_t)position >= dialect->tape_size;
}

// A loop is fenced if its moves do not cancel, or if it holds a loop that is. So is one that would
// plainly leave the tape: it probably never runs, and must not make the guard around it fail.
static bool find_fenced_loops(const Token *tokens, size_t count, const bf_dialect *dialect,
                              bool *fenced) {
  int32_t *entry_offsets = malloc((count / 2 + 1) * sizeof *entry_offsets);
  if (!entry_offsets)
    return false;
  size_t depth = 0;
  size_t last_fenced = 0;
  int32_t offset = 0;
  bool drifted = false; // until then, the offset is the pointer's position
  for (size_t at = 0; at < count; at++) {
    const Token token = tokens[at];
    if (token.kind == TOKEN_MOVE) {
      offset += token.amount;
      last_fenced = !drifted && is_past_a_hard_end(offset, dialect) ? at : last_fenced;
    } else if (is_dead_loop(tokens, at)) {
      at = (size_t)token.amount;
    } else if (token.kind == TOKEN_OPEN) {
      entry_offsets[depth++] = offset;
    } else if (token.kind == TOKEN_CLOSE && depth > 0) {
      const bool moves = entry_offsets[--depth] != offset;
      drifted |= moves;
      if (moves || last_fenced > (size_t)token.amount) {
        fenced[at] = fenced[token.amount] = true;
        last_fenced = at;
        mark_last_moves(tokens, at, margin_reach(dialect), fenced);
      }
    }
  }
  free(entry_offsets);
  return true;
}

static void start_region(Lowering *lowering, GuardPlace place, size_t token) {
  const int32_t cell = lowering->offset;
  lowering->guard = lowering->out->count;
  ops_append(lowering->out, (Op){.kind = OP_GUARD,
                                 .cell = cell,
                                 .low = cell,
                                 .high = cell,
                                 .token = (uint32_t)token,
                                 .place = place});
}

static void move(Lowering *lowering, int32_t distance) {
  Op *guard = &lowering->out->ops[lowering->guard];
  lowering->offset += distance;
  if (lowering->offset < guard->low)
    guard->low = lowering->offset;
  if (lowering->offset > guard->high)
    guard->high = lowering->offset;
}

// The stride of a loop that does nothing but move one way, otherwise 0.
static int32_t scan_stride(const Lowering *lowering, size_t open) {
  const Token *first = &lowering->tokens[open + 1];
  int32_t stride = 0;
  const Token *token = first;
  for (; token->kind == TOKEN_MOVE && (token->amount > 0) == (first->amount > 0); token++)
    stride += token->amount;
  return token->kind == TOKEN_CLOSE && abs(stride) <= margin_reach(lowering->dialect) ? stride : 0;
}

// Returns the index of the last token that it used.
static size_t open_loop(Lowering *lowering, size_t at) {
  const Token *token = &lowering->tokens[at];
  const size_t close = (size_t)token->amount;
  if (is_dead_loop(lowering->tokens, at))
    return close;

  // An odd step reaches zero from any value.
  if (close == at + 2 && token[1].kind == TOKEN_ADD && token[1].amount % 2 != 0) {
    ops_append(lowering->out, set_op(lowering->offset, 0));
    return close;
  }

  const int32_t stride = scan_stride(lowering, at);
  if (stride != 0) {
    ops_append(lowering->out, (Op){.kind = OP_SCAN, .cell = lowering->offset, .stride = stride});
    start_region(lowering, AFTER_LOOP, close + 1);
    return close;
  }

  const Op loop = {.kind = OP_LOOP,
                   .flags = lowering->fenced[at] ? FENCED : 0,
                   .cell = lowering->offset,
                   .partner = (uint32_t)lowering->opener};
  lowering->opener = lowering->out->count;
  ops_append(lowering->out, loop);
  if (loop.flags & FENCED)
    start_region(lowering, IN_LOOP, at + 1);
  return at;
}

static void close_loop(Lowering *lowering, size_t at) {
  const Op loop = lowering->out->ops[lowering->opener];
  const int32_t stride = lowering->offset - loop.cell;
  ops_append(lowering->out,
             (Op){.kind = OP_END, .flags = loop.flags, .cell = loop.cell, .stride = stride});
  lowering->opener = loop.partner;
  lowering->offset = loop.cell;
  if (loop.flags & FENCED)
    start_region(lowering, AFTER_LOOP, at + 1);
}

static size_t lower_token(Lowering *lowering, size_t at) {
  const Token token = lowering->tokens[at];
  Op op = {.cell = lowering->offset};
  switch ((TokenKind)token.kind) {
  case TOKEN_MOVE:
    if (lowering->fenced[at])
      lowering->offset += token.amount;
    else
      move(lowering, token.amount);
    return at;
  case TOKEN_OPEN:
    return open_loop(lowering, at);
  case TOKEN_CLOSE:
    close_loop(lowering, at);
    return at;
  case TOKEN_ADD:
    op.kind = OP_CONSTANT;
    op.flags = ACCUMULATES;
    op.constant = (uint64_t)token.amount & cell_mask(lowering->dialect);
    break;
  case TOKEN_WRITE:
    op.kind = OP_WRITE;
    break;
  case TOKEN_READ:
    op.kind = OP_READ;
    break;
  case TOKEN_END:
    op.kind = OP_HALT;
    break;
  }
  ops_append(lowering->out, op);
  return at;
}

void bf_lower(const Token *tokens, size_t count, const bf_dialect *dialect, OpList *out) {
  bool *fenced = calloc(count, sizeof *fenced);
  if (!fenced || !find_fenced_loops(tokens, count, dialect, fenced)) {
    out->out_of_memory = true;
    free(fenced);
    return;
  }
  Lowering lowering = {.tokens = tokens, .fenced = fenced, .dialect = dialect, .out = out};
  start_region(&lowering, AT_START, 0);
  for (size_t at = 0; at < count && !out->out_of_memory; at++)
    at = lower_token(&lowering, at);
  free(fenced);
}
