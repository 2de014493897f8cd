// Faults in merging a clear with the add after it, and in dropping a store that the next
// overwrites.
#include "model/machine.h"

// A statement but for a move, and the cell that it is on, counted from the last unsolved loop.
typedef struct {
  const Statement *it; // null if that loop came last
  int64_t cell;
} Placed;

static bool is_add(Placed one) {
  return one.it && one.it->command == '+';
}

// A multiply loop ends in a clear too.
static bool ends_in_clear(Placed one) {
  return one.it && one.it->command == '[';
}

// Returns whether the add is merged, so that the clear is still the last thing there is.
static bool merge_add(Machine *state, Placed clear, Placed add) {
  const LoopShape shape = clear.it->turn.shape;
  if (add.cell != clear.cell && !slips_on(state, ADD_JOINS_OTHER_CLEAR, shape))
    return false;
  const int64_t astray =
      operation_of(state, clear.it + clear.it->span)->astray + clear.cell - add.cell;
  if (astray)
    lead_astray(state, add.it, astray);
  if (add.it->amount < 0 && slips_on(state, SET_LOSES_SIGN, shape))
    change_amount(state, add.it, -add.it->amount);
  return true;
}

static bool drops_before(Machine *state, FaultKind kind, Placed store) {
  return has(state, kind) &&
         state->value[kind] & (store.it->command == ',' ? BEFORE_READ : BEFORE_CLEAR);
}

static void drop_dead_store(Machine *state, Placed earlier, Placed last, Placed store) {
  if (is_add(last) &&
      (last.cell == store.cell ? store.it->command == ',' && has(state, STORE_BEFORE_READ_REMOVED)
                               : drops_before(state, STORE_TO_OTHER_CELL_REMOVED, store)))
    change_amount(state, last.it, 0);
  const bool is_printed = earlier.cell == store.cell && last.cell == store.cell && last.it &&
                          last.it->command == '.' && last.it->amount == 1;
  if (!is_printed || !(is_add(earlier) || ends_in_clear(earlier)) ||
      !drops_before(state, PRINTED_STORE_REMOVED, store))
    return;
  change_amount(state, earlier.it + earlier.it->span, 0);
  if (ends_in_clear(earlier))
    solve_rightly(state, earlier.it);
}

void merge_stores(Machine *state, Outline program) {
  Placed earlier = {0}, last = {0}, now = {0};
  for (const Statement *one = program.items; one < program.items + program.count; one++) {
    const bool is_unsolved = one->command == ']' || one->turn.shape > SHAPE_COUNTS_UP;
    now.it = is_unsolved ? NULL : one;
    now.cell += one->command == '>' ? one->amount : 0;
    if (one->command == '>' || (is_add(now) && ends_in_clear(last) && merge_add(state, last, now)))
      continue;
    if (now.it && (one->command == ',' || one->turn.shape == SHAPE_CLEAR))
      drop_dead_store(state, earlier, last, now);
    earlier = last;
    last = now;
    one += is_unsolved ? 0 : one->span;
  }
}
