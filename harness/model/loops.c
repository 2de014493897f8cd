// Faults of optimizers. A loop gets a short cut only where a fault is about it:
//   [-]       a clear          [>>]      a scan
//   [->++<]   a multiply loop  [...]     removed, or run at most once
#include "model/machine.h"

#include <stdlib.h>

// What one turn of a loop with no inner loop and no read does.
typedef struct {
  bool straight, writes;
  int64_t step, drift, reach, targets, largest_factor;
} Turn;

static int64_t larger(int64_t a, int64_t b) {
  return a > b ? a : b;
}

static Turn summarize(const Operation *open, const Operation *close) {
  Turn body = {0};
  const Operation *op = open + 1;
  for (; op < close && (is_move(op) || is_addition(op) || op->command == '.'); op++) {
    if (is_move(op)) {
      body.drift += amount_of(op);
      body.reach = larger(body.reach, llabs(body.drift));
    } else if (op->command == '.') {
      body.writes = true;
    } else if (body.drift == 0) {
      body.step += amount_of(op);
    } else {
      body.targets++;
      body.largest_factor = larger(body.largest_factor, op->count);
    }
  }
  body.straight = op == close;
  return body;
}

static bool is_wide(const Machine *state) {
  return state->largest > UINT8_MAX;
}

static bool multiplies(Machine *state, const Turn *body) {
  const bool laps =
      state->dialect.tape == BF_TAPE_WRAP && (size_t)body->reach >= state->dialect.tape_size;
  if (body->step == 0 || body->reach == 0 || (body->drift && !has(state, MULTIPLY_IGNORES_DRIFT)) ||
      (body->writes && !has(state, MULTIPLY_IGNORES_OUTPUT)) ||
      (laps && !has(state, MULTIPLY_IGNORES_RING)))
    return false;
  if (body->step != -1)
    return has(state, MULTIPLY_IGNORES_STEP) || (body->step < 0 && has(state, MULTIPLY_DIVIDES));
  return body->drift || body->writes || laps || has(state, MULTIPLY_OVERWRITES) ||
         has(state, MULTIPLY_RUNS_ON_ZERO) || exceeds(state, MULTIPLY_TARGETS_CUT, body->targets) ||
         (body->largest_factor > INT8_MAX && has(state, MULTIPLY_FACTOR_8_BIT));
}

static bool scans(Machine *state, const Turn *body) {
  return has(state, SCAN_SKIPS_FIRST_CELL) ||
         (llabs(body->drift) > 1 && has(state, SCAN_IGNORES_STRIDE)) ||
         (is_wide(state) && has(state, SCAN_TESTS_LOW_BYTE));
}

static bool clears(Machine *state, const Turn *body) {
  return llabs(body->step) == 1 ? is_wide(state) && has(state, CLEAR_LOW_BYTE)
                                : body->step != 0 && has(state, CLEAR_IGNORES_STEP);
}

static bool follows_loop_and_move(const Machine *state, const Operation *op) {
  return op - state->ops >= 2 && is_move(op - 1) && op[-2].command == ']';
}

static LoopKind classify(Machine *state, const Operation *open, bool only_reads_before) {
  const Operation *close = &state->ops[open->partner];
  if ((close == open + 1 && has(state, EMPTY_LOOP_REMOVED)) ||
      (only_reads_before && has(state, FIRST_LOOP_REMOVED)) ||
      (follows_loop_and_move(state, open) && has(state, NEXT_LOOP_REMOVED)))
    return LOOP_REMOVED;
  const Turn body = summarize(open, close);
  if (!body.straight)
    return follows_loop_and_move(state, close) && has(state, LOOP_BECOMES_IF) ? LOOP_ONCE
                                                                              : LOOP_PLAIN;
  if (close != open + 2)
    return multiplies(state, &body) ? LOOP_MULTIPLY : LOOP_PLAIN;
  if (body.drift != 0)
    return scans(state, &body) ? LOOP_SCAN : LOOP_PLAIN;
  return clears(state, &body) ? LOOP_CLEAR : LOOP_PLAIN;
}

void choose_short_cuts(Machine *state) {
  bool only_reads_before = true;
  for (size_t i = 0; i < state->op_count; i++) {
    Operation *op = &state->ops[i];
    if (op->command == '[' && op->partner != NO_PARTNER)
      op->loop = state->ops[op->partner].loop = classify(state, op, only_reads_before);
    if (op->command == ',' && i > 0 && is_addition(op - 1) && has(state, STORE_BEFORE_READ_REMOVED))
      op[-1].count = 0;
    only_reads_before &= op->command != '[' && !is_addition(op);
  }
}

static void scan(Machine *state, int64_t stride) {
  const uint64_t tested = has(state, SCAN_TESTS_LOW_BYTE) ? UINT8_MAX : UINT64_MAX;
  if (has(state, SCAN_IGNORES_STRIDE))
    stride = stride > 0 ? 1 : -1;
  if (has(state, SCAN_SKIPS_FIRST_CELL))
    move_pointer(state, stride, false);
  while (is_running(state) && *state->tape.cell & tested) {
    move_pointer(state, stride, false);
    if (++state->result->operations > state->world->max_operations)
      halt(state, MODEL_RUNS_ON);
  }
}

static void add_product(Machine *state, int64_t factor, uint64_t turns) {
  if (has(state, MULTIPLY_OVERWRITES))
    *state->tape.cell = 0;
  if (has(state, MULTIPLY_FACTOR_8_BIT))
    factor = ((factor - INT8_MIN) & UINT8_MAX) + INT8_MIN;
  add_to_cell(state, (int64_t)((uint64_t)factor * turns));
}

// Walks the body once, so that it leaves the tape wherever the loop would.
static void multiply(Machine *state, const Operation *open) {
  const Operation *close = &state->ops[open->partner];
  const int64_t step = summarize(open, close).step;
  uint64_t turns = *state->tape.cell;
  if (turns == 0 && !has(state, MULTIPLY_RUNS_ON_ZERO))
    return;
  if (step < -1 && has(state, MULTIPLY_DIVIDES))
    turns /= (uint64_t)-step;
  *state->tape.cell = 0;
  state->result->operations += (uint64_t)(close - open);
  int64_t offset = 0, targets = 0;
  for (const Operation *op = open + 1; op < close && is_running(state); op++) {
    if (is_move(op)) {
      offset += amount_of(op);
      move_pointer(state, amount_of(op), false);
    } else if (op->command == '.') {
      write_value(state, *state->tape.cell);
    } else if (offset != 0 && !exceeds(state, MULTIPLY_TARGETS_CUT, ++targets)) {
      add_product(state, amount_of(op), turns);
    }
  }
}

void take_short_cut(Machine *state, const Operation *open) {
  if (open->loop == LOOP_SCAN)
    scan(state, amount_of(open + 1));
  else if (open->loop == LOOP_MULTIPLY)
    multiply(state, open);
  else if (open->loop == LOOP_CLEAR)
    *state->tape.cell &= has(state, CLEAR_LOW_BYTE) ? ~(uint64_t)UINT8_MAX : 0;
}
