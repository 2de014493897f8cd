#include "optimize.h"

// What one turn of a loop does.
typedef struct {
  bool straight; // it has only additions and moves
  int64_t step, drift, reach;
} summary;

static summary summarize(const program *code, size_t open, flaw active) {
  summary body = {0};
  size_t i = open + 1;
  for (; code->ops[i].kind != OP_CLOSE; i++) {
    const operation *op = &code->ops[i];
    if (op->kind == OP_MOVE)
      body.drift += op->amount;
    else if (op->kind == OP_ADD)
      body.step += body.drift == 0 ? op->amount : 0;
    else if (op->kind != OP_WRITE || active != MULTIPLY_IGNORES_OUTPUT)
      return body;
    const int64_t distance = body.drift < 0 ? -body.drift : body.drift;
    body.reach = distance > body.reach ? distance : body.reach;
  }
  body.straight = i == code->ops[open].partner;
  return body;
}

static bool multiplies(const summary *body, const bf_dialect *dialect, flaw active) {
  const bool aliases = dialect->tape == BF_TAPE_WRAP && (size_t)body->reach >= dialect->tape_size;
  const bool steps = body->step == -1 || (active == MULTIPLY_IGNORES_STEP && body->step != 0) ||
                     (active == MULTIPLY_DIVIDES && body->step < 0);
  return steps && (body->drift == 0 || active == MULTIPLY_IGNORES_DRIFT) &&
         (!aliases || active == MULTIPLY_IGNORES_ALIASING);
}

static bool is_first_use(const program *code, size_t open) {
  while (open-- > 0)
    if (code->ops[open].kind == OP_ADD || code->ops[open].kind == OP_CLOSE ||
        code->ops[open].kind == OP_OPEN)
      return false;
  return true;
}

static bool follows_loop_and_move(const program *code, size_t index) {
  return index >= 2 && code->ops[index - 1].kind == OP_MOVE &&
         code->ops[index - 2].kind == OP_CLOSE;
}

static bool looks_dead(const program *code, size_t open, flaw active) {
  return (active == REMOVES_EMPTY_LOOP && code->ops[open].partner == open + 1) ||
         (active == REMOVES_FIRST_LOOP && is_first_use(code, open)) ||
         (active == REMOVES_LOOP_AFTER_LOOP && follows_loop_and_move(code, open));
}

static loop_kind classify(program *code, size_t open, const bf_dialect *dialect, flaw active) {
  const size_t close = code->ops[open].partner;
  const summary body = summarize(code, open, active);
  code->ops[open].amount = body.step;
  if (looks_dead(code, open, active))
    return LOOP_REMOVED;
  if (!body.straight)
    return active == LOOP_BECOMES_IF && follows_loop_and_move(code, close) ? LOOP_ONCE : LOOP_PLAIN;
  if (close > open + 2)
    return multiplies(&body, dialect, active) ? LOOP_MULTIPLY : LOOP_PLAIN;
  if (body.drift != 0)
    return LOOP_SCAN;
  const bool clears =
      body.step == -1 || body.step == 1 || (active == CLEAR_IGNORES_STEP && body.step);
  return clears ? LOOP_CLEAR : LOOP_PLAIN;
}

void optimize(program *code, const bf_dialect *dialect, flaw active) {
  for (size_t i = 0; i < code->count; i++) {
    operation *op = &code->ops[i];
    if (op->kind == OP_OPEN && op->partner < code->count)
      op->loop = code->ops[op->partner].loop = classify(code, i, dialect, active);
    if (active == REMOVES_STORE_BEFORE_READ && op->kind == OP_READ && i > 0 &&
        op[-1].kind == OP_ADD)
      op[-1].amount = 0;
  }
}
