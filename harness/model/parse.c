// Faults in folding runs and in matching brackets.
#include "model/machine.h"

#include <stdlib.h>

static Operation *append_operation(Machine *state, char command) {
  const Operation *last = state->op_count ? &state->ops[state->op_count - 1] : NULL;
  const int64_t place = last ? last->place + last->count : 0;
  Operation *op = APPEND(state->ops, state->op_count);
  *op = (Operation){.command = command, .count = 1, .place = place, .partner = NO_PARTNER};
  return op;
}

static bool continues_run(Machine *state, char last, char next) {
  if (last == '+' && next == '-')
    return has(state, FOLD_IGNORES_SIGN);
  if (last == '+' && next == ' ')
    return has(state, FOLD_COUNTS_BLANKS);
  return last == next && next != '[' && next != ']';
}

static void fold_runs(Machine *state, const Bytes *text) {
  Operation *last = NULL;
  bool after_comment = false;
  for (size_t i = 0; i < text->length; i++) {
    const char byte = text->data[i];
    const bool is_comment = byte == ' ' || byte == '#';
    if (last && continues_run(state, last->command, byte)) {
      last->count++;
    } else if (!is_comment) {
      last = append_operation(state, byte);
      last->after_comment = after_comment;
    }
    after_comment = is_comment;
  }
}

// What is left of the count in a type that has this many values. A negative number stands for a
// signed type, which holds the direction too: with -256, a run of 130 '>' comes out as 126 '<'.
static int64_t stored_count(const Operation *op, int64_t values) {
  if (values > 0)
    return op->count % values;
  const int64_t half = -values / 2, stored = ((amount_of(op) + half) & (2 * half - 1)) - half;
  return amount_of(op) > 0 ? stored : -stored;
}

static void store_count(Machine *state, Operation *op) {
  enum { SIGNED_BYTE_END = 128 };
  const FaultKind wraps = is_move(op) ? MOVE_COUNT_WRAPS : ADD_COUNT_WRAPS;
  if (is_addition(op) && exceeds(state, RUN_LIMIT, op->count))
    halt(state, MODEL_FAILED);
  if (op->command == '>' && op->count == SIGNED_BYTE_END && has(state, MOVE_128_TURNS_BACK))
    op->count = -op->count;
  else if ((is_move(op) || is_addition(op)) && op->count >= SIGNED_BYTE_END && has(state, wraps))
    op->count = stored_count(op, state->value[wraps]);
  else if ((op->command == ',' || op->command == '.') && op->count > 1 &&
           has(state, op->command == ',' ? READS_FOLDED : WRITES_FOLDED))
    op->count = 1;
}

static void pair(Machine *state, size_t open, size_t close) {
  size_t length = close - open;
  if (length > UINT8_MAX && has(state, JUMP_WRAPS))
    length %= (size_t)state->value[JUMP_WRAPS];
  state->ops[open].partner = open + length;
  state->ops[close].partner = close - length;
  if (length == close - open)
    state->ops[open].loop = short_cut_for(state, &state->ops[open], &state->ops[close]);
  note_trait(state, TRAIT_LOOP);
}

// Returns whether the program goes on with the bracket unmatched.
static bool tolerate(Machine *state, FaultKind lone) {
  note_trait(state, TRAIT_UNBALANCED);
  if (!has(state, lone))
    halt(state, MODEL_UNBALANCED);
  else if (state->value[lone] == LONE_CRASHES)
    halt(state, MODEL_CRASHED);
  state->warned |= has_variant(state, lone, LONE_GETS_WARNING);
  return is_running(state);
}

static void match_brackets(Machine *state) {
  size_t *open = allocate(state->op_count + 1, sizeof *open);
  int64_t depth = 0, loops = 0;
  for (size_t i = 0; i < state->op_count && is_running(state); i++) {
    if (state->ops[i].command == '[') {
      open[depth++] = i;
      if (exceeds(state, DEPTH_LIMIT, depth) || exceeds(state, LOOP_LIMIT, ++loops))
        halt(state, MODEL_FAILED);
    } else if (state->ops[i].command == ']' && depth > 0) {
      pair(state, open[--depth], i);
    } else if (state->ops[i].command == ']' && tolerate(state, LONE_CLOSE) &&
               state->value[LONE_CLOSE] == LONE_ENDS_BLOCK) {
      state->op_count = i;
    }
  }
  while (depth > 0 && tolerate(state, LONE_OPEN) && state->value[LONE_OPEN] == LONE_ENDS_BLOCK) {
    append_operation(state, ']');
    pair(state, open[--depth], state->op_count - 1);
  }
  free(open);
}

// Sends each `bracket` to the nearest `other` in the direction of its jump.
static void aim_at_nearest(Machine *state, char bracket, char other, FaultKind kind) {
  size_t nearest = NO_PARTNER;
  for (size_t i = 0; i < state->op_count; i++) {
    const size_t at = bracket == ']' ? i : state->op_count - 1 - i;
    Operation *op = &state->ops[at];
    if (op->command == other)
      nearest = at;
    else if (op->command == bracket && op->partner != nearest && has(state, kind))
      op->partner = nearest;
  }
}

void parse_commands(Machine *state, const Bytes *text) {
  fold_runs(state, text);
  if (exceeds(state, OPERATION_LIMIT, (int64_t)state->op_count))
    halt(state, MODEL_FAILED);
  for (size_t i = 0; i < state->op_count; i++)
    store_count(state, &state->ops[i]);
  match_brackets(state);
  aim_at_nearest(state, '[', ']', SKIP_ENDS_EARLY);
  aim_at_nearest(state, ']', '[', REPEAT_STARTS_LATE);
}
