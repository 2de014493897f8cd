// Tokens to operations. Moves disappear into offsets, and into the range of their region's guard.
//
//   >+>-<<     [1] += 1; [2] += -1, under a guard for 0..2
//   [-]        [0] = 0
//   [>>]       scan [0], move 2; then a new guard
//   [ ... ]    if [0], leave: a cold loop is the stepper's to run
#include "optimizer/passes.h"

#include <assert.h>
#include <stdlib.h>

typedef struct {
  const Excerpt *excerpt;
  const Token *tokens;
  // By token, from the excerpt's first: true for the brackets of fenced loops and their last moves.
  bool *fenced;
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

static bool *fence_at(const Lowering *lowering, size_t token) {
  return &lowering->fenced[token - lowering->excerpt->first];
}

// The moves that end a fenced loop need no guard. If they lead off the tape, the loop's test finds
// a zero in the margin, and the guard after the loop deals with it.
static void mark_last_moves(const Lowering *lowering, size_t close) {
  const Token *tokens = lowering->tokens;
  int32_t reach = margin_reach(&lowering->excerpt->dialect);
  const bool rightward = tokens[close - 1].amount > 0;
  for (size_t at = close - 1; tokens[at].kind == TOKEN_MOVE; at--) {
    reach -= abs(tokens[at].amount);
    if (reach < 0 || (tokens[at].amount > 0) != rightward)
      return;
    *fence_at(lowering, at) = true;
  }
}

static bool is_past_a_hard_end(int32_t position, const bf_dialect *dialect) {
  if (position < 0)
    return has_left_end(dialect);
  return dialect->tape == BF_TAPE_ERROR && (size_t)position >= dialect->tape_size;
}

// A loop is fenced if its moves do not cancel, or if it holds a loop that is. So is one that would
// plainly leave the tape: it probably never runs, and must not make the guard around it fail.
static bool find_fenced_loops(const Lowering *lowering) {
  const Excerpt *excerpt = lowering->excerpt;
  const Token *tokens = excerpt->tokens;
  int32_t *entry_offsets = malloc(((excerpt->end - excerpt->first) / 2 + 1) * sizeof(int32_t));
  if (!entry_offsets)
    return false;
  size_t depth = 0;
  size_t last_fenced = 0;
  int32_t offset = 0;
  bool drifted = excerpt->first != 0; // until then, the offset is the pointer's position
  for (size_t at = excerpt->first; at < excerpt->end; at++) {
    const Token token = tokens[at];
    if (token.kind == TOKEN_MOVE) {
      offset += token.amount;
      last_fenced = !drifted && is_past_a_hard_end(offset, &excerpt->dialect) ? at : last_fenced;
    } else if (is_dead_loop(tokens, at) || is_cold_loop(excerpt, at)) {
      at = (size_t)token.amount;
    } else if (token.kind == TOKEN_OPEN) {
      entry_offsets[depth++] = offset;
    } else if (token.kind == TOKEN_CLOSE && depth > 0) {
      const bool moves = entry_offsets[--depth] != offset;
      drifted |= moves;
      if (moves || last_fenced > (size_t)token.amount) {
        *fence_at(lowering, at) = *fence_at(lowering, (size_t)token.amount) = true;
        last_fenced = at;
        mark_last_moves(lowering, at);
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
                                 .place = (uint8_t)place});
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
  return token->kind == TOKEN_CLOSE && abs(stride) <= margin_reach(&lowering->excerpt->dialect)
             ? stride
             : 0;
}

static void leave_at(Lowering *lowering, size_t token) {
  ops_append(lowering->out,
             (Op){.kind = OP_LEAVE, .cell = lowering->offset, .token = (uint32_t)token});
}

// Returns the index of the last token that it used.
static size_t open_loop(Lowering *lowering, size_t at) {
  const Token *token = &lowering->tokens[at];
  const size_t close = (size_t)token->amount;
  if (is_dead_loop(lowering->tokens, at))
    return close;

  if (is_cold_loop(lowering->excerpt, at)) {
    ops_append(lowering->out, (Op){.kind = OP_IF, .cell = lowering->offset});
    leave_at(lowering, at + 1);
    ops_append(lowering->out, (Op){.kind = OP_END, .cell = lowering->offset});
    return close;
  }

  // An odd step reaches zero from any value.
  if (close == at + 2 && token[1].kind == TOKEN_ADD && token[1].amount % 2 != 0) {
    ops_append(lowering->out, set_op(lowering->offset, 0));
    return close;
  }

  const int32_t stride = scan_stride(lowering, at);
  if (stride != 0) {
    ops_append(
        lowering->out,
        (Op){.kind = OP_SCAN, .cell = lowering->offset, .stride = stride, .origin = (uint32_t)at});
    start_region(lowering, AFTER_LOOP, close + 1);
    return close;
  }

  const Op loop = {.kind = OP_LOOP,
                   .flags = *fence_at(lowering, at) ? FENCED : 0,
                   .cell = lowering->offset,
                   .partner = (uint32_t)lowering->opener,
                   .origin = (uint32_t)at};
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
    if (*fence_at(lowering, at))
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
    op.constant = (uint64_t)token.amount & cell_mask(&lowering->excerpt->dialect);
    break;
  case TOKEN_WRITE:
    op.kind = OP_WRITE;
    break;
  case TOKEN_READ:
    op.kind = OP_READ;
    break;
  case TOKEN_END:
    assert(false && "an excerpt stops before the end");
    break;
  }
  ops_append(lowering->out, op);
  return at;
}

void bf_lower(const Excerpt *excerpt, OpList *out) {
  Lowering lowering = {.excerpt = excerpt,
                       .tokens = excerpt->tokens,
                       .fenced = calloc(excerpt->end - excerpt->first + 1, sizeof(bool)),
                       .out = out};
  out->out_of_memory = !lowering.fenced || !find_fenced_loops(&lowering);
  if (excerpt->first == 0)
    start_region(&lowering, AT_START, 0);
  else
    start_region(&lowering, IN_LOOP, excerpt->first + 1);
  for (size_t at = excerpt->first; at < excerpt->end && !out->out_of_memory; at++)
    at = lower_token(&lowering, at);
  leave_at(&lowering, excerpt->end);
  free(lowering.fenced);
}
