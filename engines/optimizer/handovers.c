// The last pass. Each guard that can fail and each leave gets a handover,
// which lists the comparisons to make. Back ends take their checks from that list.
#include "optimizer/passes.h"
#include "optimizer/shortcut.h"

#include <stdlib.h>

static bool needs_handover(const Op *op) {
  return op->kind == OP_LEAVE || (op->kind == OP_GUARD && (op->on_arrival || op->later_turns));
}

static Handover handover_of(const Op *op) {
  Handover made = {.token = op->token, .cell = op->cell, .is_way_in = op->kind == OP_GUARD};
  if (!made.is_way_in)
    return made;
  made.low = op->low - op->cell;
  made.high = op->high - op->cell;
  for (Side side = LOW_SIDE; side <= HIGH_SIDE; side++)
    if ((op->on_arrival | op->later_turns) & side)
      made.checks[made.check_count++] = (Check){.cell = side == LOW_SIDE ? op->low : op->high,
                                                .is_low = side == LOW_SIDE,
                                                .on_arrival = op->on_arrival & side,
                                                .on_later_turns = op->later_turns & side};
  return made;
}

bool bf_make_handovers(OpList *list, Tables *tables) {
  size_t count = 0;
  for (const Op *op = list->ops; op < list->ops + list->count; op++)
    count += needs_handover(op);
  tables->handovers = calloc(count + 1, sizeof(Handover));
  if (!tables->handovers)
    return false;
  for (Op *op = list->ops; op < list->ops + list->count; op++) {
    if (needs_handover(op)) {
      op->handover = tables->handover_count++;
      tables->handovers[op->handover] = handover_of(op);
    } else if (op->kind == OP_GUARD) {
      op->handover = NO_HANDOVER;
    } else if (op->kind == OP_LOOP && walk_shortcut(op, tables)) {
      // It moves the frame, and must stop where all that the body takes for granted is true.
      tables->shortcuts[op->shortcut].low = op[1].low;
      tables->shortcuts[op->shortcut].high = op[1].high;
    }
  }
  return true;
}
