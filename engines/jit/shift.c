// Machine code for a loop that shifts an array by one place:
//
//   [>[->>>+<<<]<<<<]
//
// A turn empties a cell, and the next turn adds to it. So every turn but the first simply copies,
// and only the last cell to be emptied is really stored.
#include "jit/emitter.h"

enum { GUARD = 1, FILL, EMPTY, END };

bool bf_is_shift(const Emitter *emitter, const Op *loop, const Op *end) {
  if (end != loop + END || emitter->stoppable)
    return false;
  const Op *fill = &loop[FILL], *empty = &loop[EMPTY];
  // Until the loop ends the tape is not what the stepper expects, so no later turn may hand over.
  if (loop[GUARD].handover != NO_HANDOVER) {
    const Handover *handover = &emitter->tables->handovers[loop[GUARD].handover];
    for (unsigned i = 0; i < handover->check_count; i++)
      if (handover->checks[i].on_later_turns)
        return false;
  }
  return fill->kind == OP_LINEAR && fill->flags & ACCUMULATES && fill->factor == 1 &&
         fill->constant == 0 && is_set(empty) && empty->constant == 0 &&
         empty->cell == fill->source && end->stride != 0 &&
         fill->cell == fill->source - end->stride && fill->cell != loop->cell;
}

static Condition move_and_test(Emitter *emitter, const Op *end, Relation relation, Reg zero) {
  EMIT(emitter, move_frame, end->stride);
  return EMIT(emitter, compare_held, end->cell, relation, zero);
}

void bf_emit_shift(Emitter *emitter, const Op *loop) {
  const int32_t source = loop[FILL].source, target = loop[FILL].cell;
  const Reg zero = EMIT(emitter, hold_constant, SPARE, 0);
  EMIT(emitter, load, TERM, in_memory(source));
  EMIT(emitter, add, in_memory(target), TERM, false);
  const Forward had_one_turn =
      jump_near(emitter, move_and_test(emitter, &loop[END], IS_EQUAL, zero));

  const uint32_t top = here(emitter);
  EMIT(emitter, load, TERM, in_memory(source));
  EMIT(emitter, store, target, TERM);
  jump_to(emitter, move_and_test(emitter, &loop[END], IS_UNEQUAL, zero), top);
  land(emitter, had_one_turn);
  EMIT(emitter, store, target, zero);
}
