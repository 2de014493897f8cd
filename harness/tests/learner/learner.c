// The source becomes a list of instructions, each pass makes a new list of it, and the last is run.
#include "tests/learner/learner.h"

#include <stdlib.h>

enum { CELLS = 30000, REACH = 64, UNKNOWN = -1 };

#define SLIP(name) #name,
const char *const slip_names[SLIP_COUNT + 1] = {
#include "tests/learner/slips.h"
};

const char *const learner_messages[] = {"", "unmatched bracket\n", "pointer out of range\n", ""};

// PRODUCT adds value * [offset] to [target]. ERASE clears [target] unless [offset] is 0.
typedef enum { ADD, SET, PRODUCT, ERASE, READ, WRITE, MOVE, SCAN, OPEN, CLOSE } Code;

typedef struct {
  Code code;
  int value, offset, target;
} Instruction;

// No pass makes the list longer than the source.
typedef struct {
  Instruction *at;
  int count;
} List;

static void emit(List *list, Instruction next) {
  list->at[list->count++] = next;
}

static Instruction *last_of(const List *list) {
  return list->count > 0 ? &list->at[list->count - 1] : NULL;
}

// ---- Folding

static void emit_folded(const bool *has, List *out, Code code, int value) {
  Instruction *last = last_of(out);
  if (has[MIXED_RUN_KEEPS_DIRECTION] && last && last->code == code) // ++- counts as +++
    value = last->value > 0 ? 1 : -1;
  if (!last || last->code != code)
    emit(out, (Instruction){.code = code, .value = value});
  else if ((last->value += value) == 0)
    out->count--;
  else if (code == MOVE && has[LONG_MOVE_WRAPS]) // the count is kept in a signed byte
    last->value = (uint8_t)(last->value + 128) - 128;
}

static bool parse(const bool *has, const char *source, size_t length, List *out) {
  int depth = 0;
  for (size_t i = 0; i < length && depth >= 0; i++) {
    const char c = source[i];
    depth += (c == '[') - (c == ']');
    if (c == '+' || c == '-')
      emit_folded(has, out, ADD, c == '+' ? 1 : -1);
    else if (c == '>' || c == '<')
      emit_folded(has, out, MOVE, c == '>' ? 1 : -1);
    else if (c == ',' || c == '.')
      emit(out, (Instruction){.code = c == ',' ? READ : WRITE});
    else if (c == '[' || c == ']')
      emit(out, (Instruction){.code = c == '[' ? OPEN : CLOSE});
  }
  return depth == 0;
}

// ---- Simple loops

// What one turn does to the cells round the counter, which is at REACH.
typedef struct {
  int change[2 * REACH];
  bool erased[2 * REACH];
  int end;
} Body;

static bool add_up(const bool *has, const Instruction *code, int count, Body *body) {
  int cell = REACH;
  for (int i = 0; i < count; i++) {
    const Instruction now = code[i];
    if (now.code == MOVE)
      cell += now.value;
    else if (now.code == ADD && (!body->erased[cell] || has[ADD_AFTER_ERASE_LOST]))
      body->change[cell] = (has[SECOND_CHANGE_REPLACES] ? 0 : body->change[cell]) + now.value;
    else if (now.code == SET && cell != REACH && body->change[cell] == 0)
      body->erased[cell] = true;
    else if (now.code == SET && cell == REACH && has[COUNTER_RESET_IS_DECREMENT])
      body->change[cell] = -1; // so [>+<[-]], which turns once, multiplies
    else if (now.code != READ || !has[READ_IN_BODY_OVERLOOKED])
      return false;
    if (cell < 0 || cell >= 2 * REACH)
      return false;
  }
  body->end = cell - REACH;
  return true;
}

static void emit_products(const bool *has, const Body *body, List *out) {
  const int sign = body->change[REACH] == 1 && !has[UPWARD_NOT_NEGATED] ? -1 : 1;
  for (int cell = has[LEFT_TARGETS_MISSED] ? REACH : 0; cell < 2 * REACH; cell++) {
    int factor = body->change[cell];
    if (has[FACTOR_LOSES_SIGN])
      factor = abs(factor);
    if (has[FACTOR_IS_ONE])
      factor = (factor > 0) - (factor < 0);
    if (body->erased[cell])
      emit(out, (Instruction){.code = ERASE, .target = cell - REACH});
    else if (factor != 0 && cell != REACH)
      emit(out, (Instruction){PRODUCT, sign * factor, 0, cell - REACH});
  }
  emit(out, (Instruction){.code = SET});
}

// The loop from `open` to the end of the list lacks only its CLOSE.
static bool replace_loop(const bool *has, List *out, int open) {
  const Instruction *code = &out->at[open + 1];
  const int count = out->count - open - 1;
  if ((count == 1 || (count == 2 && code->code == ADD && has[SCAN_OVERLOOKS_ADD])) &&
      code[count - 1].code == MOVE) {
    const int stride = code[count - 1].value;
    out->count = open;
    emit(out, (Instruction){.code = SCAN, .value = stride});
    return true;
  }
  Body body = {0};
  if (!add_up(has, code, count, &body) || (body.end != 0 && !has[UNBALANCED_BODY_MULTIPLIES]))
    return false;
  const int step = body.change[REACH];
  if (has[ANY_STEP_MULTIPLIES] ? step == 0 : abs(step) != 1)
    return false;
  out->count = open;
  emit_products(has, &body, out);
  return true;
}

// While a loop is open, its `target` is the loop round it.
static void simplify_loops(const bool *has, const List *in, List *out) {
  int innermost = -1;
  for (int i = 0; i < in->count; i++) {
    Instruction now = in->at[i];
    if (now.code == OPEN) {
      now.target = innermost;
      innermost = out->count;
    } else if (now.code == CLOSE) {
      const int open = innermost;
      innermost = out->at[open].target;
      if (replace_loop(has, out, open))
        continue;
    }
    emit(out, now);
  }
}

// ---- Offsets

static void postpone_moves(const bool *has, const List *in, List *out) {
  int pending = 0;
  for (int i = 0; i < in->count; i++) {
    Instruction now = in->at[i];
    if (now.code == MOVE) {
      pending += now.value;
      continue;
    }
    if (now.code == OPEN || now.code == CLOSE || (now.code == SCAN && !has[NO_MOVE_BEFORE_SCAN])) {
      if (pending != 0 && (now.code != CLOSE || !has[MOVE_LOST_AT_CLOSE]))
        emit(out, (Instruction){.code = MOVE, .value = pending});
      pending = 0;
    }
    now.offset = now.code == READ && has[READ_WITHOUT_OFFSET] ? 0 : pending;
    now.target += now.code == PRODUCT && has[TARGET_WITHOUT_OFFSET] ? 0 : pending;
    emit(out, now);
  }
}

// ---- Merging and dead stores

static bool is_store(const Instruction *one) {
  return one && (one->code == ADD || one->code == SET);
}

// Drops the store that `now` overwrites, if nothing has used it.
static void kill_store(const bool *has, Instruction now, List *out) {
  Instruction *last = last_of(out);
  if (has[STORE_DIES_PAST_WRITE] && out->count > 1 && last->code == WRITE && is_store(last - 1) &&
      last[-1].offset == now.offset) {
    last[-1] = *last;
    out->count--;
  } else if (is_store(last) || (has[OVERWRITTEN_READ_DROPPED] && last && last->code == READ)) {
    const bool is_careless = has[now.code == SET ? SET_KILLS_ANY_ADD : READ_KILLS_ANY_ADD];
    out->count -= last->offset == now.offset || (is_careless && last->code == ADD);
  }
}

static void merge_stores(const bool *has, const List *in, List *out) {
  for (int i = 0; i < in->count; i++) {
    const Instruction now = in->at[i];
    Instruction *last = last_of(out);
    if (now.code == ADD && last && last->code == SET &&
        (last->offset == now.offset || has[ADD_JOINS_ANY_SET])) {
      last->value += has[MERGE_LOSES_SIGN] ? abs(now.value) : now.value;
      continue;
    }
    if (has[SECOND_SET_DROPPED] && now.code == SET && last && last->code == SET &&
        last->offset == now.offset)
      continue; // taken for a repeat, though an ADD may have joined the first
    if (now.code == SET || now.code == READ)
      kill_store(has, now, out);
    emit(out, now);
  }
}

// ---- Known values and dead loops

// Of the cells round the pointer, which is at REACH.
typedef struct {
  int of[2 * REACH];
  int beyond; // stands in for any other cell
} Values;

static int *value_at(Values *known, int offset) {
  known->beyond = UNKNOWN;
  return offset >= -REACH && offset < REACH ? &known->of[REACH + offset] : &known->beyond;
}

static void forget(Values *known) {
  for (int i = 0; i < 2 * REACH; i++)
    known->of[i] = UNKNOWN;
}

static void shift(Values *known, int distance) {
  Values before = *known;
  for (int i = 0; i < 2 * REACH; i++)
    known->of[i] = *value_at(&before, i - REACH + distance);
}

static int end_of_loop(const List *in, int at) {
  for (int depth = 1; depth > 0;) {
    at++;
    depth += (in->at[at].code == OPEN) - (in->at[at].code == CLOSE);
  }
  return at;
}

static void learn_from(const bool *has, Instruction now, Values *known) {
  int *cell = value_at(known, now.offset);
  if (now.code == SET || (now.code == ADD && *cell != UNKNOWN))
    *cell = (uint8_t)(now.value + (now.code == ADD ? *cell : 0));
  else if (now.code == READ && !has[VALUE_OUTLIVES_READ])
    *cell = UNKNOWN;
  else if (now.code == ERASE || (now.code == PRODUCT && !has[VALUE_OUTLIVES_PRODUCT]))
    *value_at(known, now.target) = UNKNOWN;
  else if (now.code == MOVE && !has[VALUES_NOT_SHIFTED])
    shift(known, now.value);
  else if (now.code == CLOSE || (now.code == SCAN && !has[VALUE_OUTLIVES_SCAN]) ||
           (now.code == OPEN && !has[VALUE_ENTERS_LOOP]))
    forget(known);
  if (now.code == CLOSE || now.code == SCAN)
    *value_at(known, 0) = 0;
}

static void drop_dead_code(const bool *has, const List *in, List *out) {
  Values known = {0};
  for (int i = 0; i < in->count; i++) {
    const Instruction now = in->at[i];
    const bool is_zero = *value_at(&known, now.offset) == 0;
    const bool is_clear = now.code == SET && (now.value == 0 || has[ZERO_CELL_SKIPS_ANY_SET]);
    if (is_zero && now.code == OPEN) {
      i = end_of_loop(in, i);
    } else if (!is_zero || (now.code != PRODUCT && !is_clear)) {
      learn_from(has, now, &known);
      emit(out, now);
    }
  }
}

// ---- Running

static void link_loops(const List *list) {
  int innermost = 0;
  for (int i = 0; i < list->count; i++) {
    Instruction *now = &list->at[i];
    if (now->code == OPEN) {
      now->value = innermost;
      innermost = i;
    } else if (now->code == CLOSE) {
      now->value = innermost;
      innermost = list->at[innermost].value;
      list->at[now->value].value = i;
    }
  }
}

static bool is_on_tape(int cell) {
  return cell >= 0 && cell < CELLS;
}

static LearnerEnd change_cells(Learner *learner, Instruction now, uint8_t *tape, int pointer) {
  const bool *has = learner->has;
  uint8_t *cell = &tape[pointer + now.offset];
  if (now.code == ADD) {
    *cell = (uint8_t)(*cell + now.value);
  } else if (now.code == SET) {
    *(has[SET_WITHOUT_OFFSET] && is_on_tape(pointer) ? &tape[pointer] : cell) = (uint8_t)now.value;
  } else if (now.code == READ) {
    const int byte = learner->read(learner->context);
    *cell = (uint8_t)(byte < 0 ? 0 : byte);
  } else if (now.code == WRITE) {
    return learner->write(learner->context, *cell) ? LEARNER_DONE : LEARNER_STOPPED;
  } else if (*cell != 0 || (now.code == ERASE && has[ERASE_UNGUARDED])) {
    if (!is_on_tape(pointer + now.target))
      return LEARNER_OFF_TAPE;
    uint8_t *target = &tape[pointer + now.target];
    const int before = has[PRODUCT_OVERWRITES] ? 0 : *target;
    *target = (uint8_t)(now.code == ERASE ? 0 : before + now.value * *cell);
  }
  return LEARNER_DONE;
}

static LearnerEnd execute(Learner *learner, const List *list) {
  uint8_t tape[CELLS] = {0};
  int pointer = 0;
  LearnerEnd end = LEARNER_DONE;
  for (int i = 0; i < list->count && end == LEARNER_DONE; i++) {
    const Instruction now = list->at[i];
    if (learner->steps_left-- == 0)
      return LEARNER_STOPPED;
    if (now.code == MOVE) {
      pointer += now.value;
    } else if (now.code == SCAN) {
      const bool turns = now.value < -1 && learner->has[LEFT_STRIDE_GOES_RIGHT];
      pointer += learner->has[STRIDE_BEFORE_TEST] ? now.value : 0; // as in a do-while
      while (is_on_tape(pointer) && tape[pointer] != 0)
        pointer += turns ? -now.value : now.value;
      end = is_on_tape(pointer) ? LEARNER_DONE : LEARNER_OFF_TAPE;
    } else if (!is_on_tape(pointer + now.offset)) {
      end = LEARNER_OFF_TAPE;
    } else if (now.code == OPEN || now.code == CLOSE) {
      i = (tape[pointer] == 0) == (now.code == OPEN) ? now.value : i;
    } else {
      end = change_cells(learner, now, tape, pointer);
    }
  }
  return end;
}

LearnerEnd learner_run(Learner *learner, const char *source, size_t length) {
  static void (*const passes[])(const bool *, const List *, List *) = {
      simplify_loops, postpone_moves, merge_stores, drop_dead_code};
  Instruction *memory = calloc(2 * length + 1, sizeof *memory);
  if (!memory)
    abort();
  List code = {memory, 0}, spare = {memory + length, 0};
  LearnerEnd end = LEARNER_UNBALANCED;
  if (parse(learner->has, source, length, &code)) {
    for (size_t i = 0; i < sizeof passes / sizeof *passes; i++) {
      List made = {spare.at, 0};
      passes[i](learner->has, &code, &made);
      spare = code;
      code = made;
    }
    link_loops(&code);
    end = execute(learner, &code);
  }
  free(memory);
  return end;
}
