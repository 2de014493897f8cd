#include "optimizer/handover.h"

#include "core/stepper.h"
#include "optimizer/passes.h"

#include <stdlib.h>

// Moving a ring's seam costs time per cell, so it is paid for by failed guards, at this rate.
enum { CELLS_PER_FAILURE = 64, FREE_CELLS = 1 << 17 };

bf_status bf_plan_make(Plan *plan, const Source *source, OpList *list) {
  *list = (OpList){0};
  size_t token_count;
  *plan = (Plan){.tokens = bf_tokenize(source, &token_count)};
  if (!plan->tokens)
    return BF_OUT_OF_MEMORY;
  const bf_status status = bf_optimize(plan->tokens, token_count, &source->dialect, list);
  plan->shortcuts = list->shortcuts;
  if (status != BF_OK)
    return status;

  plan->capacity = 1;
  for (size_t at = 1; at < list->count; at++)
    plan->capacity += list->ops[at].kind == OP_GUARD && list->ops[at].flags & GUARD_CHECKS;
  plan->handover_at = calloc(token_count, sizeof *plan->handover_at);
  plan->handovers = malloc(plan->capacity * sizeof *plan->handovers);
  return plan->handover_at && plan->handovers ? BF_OK : BF_OUT_OF_MEMORY;
}

void bf_plan_free(Plan *plan) {
  free(plan->tokens);
  free(plan->shortcuts);
  free(plan->handover_at);
  free(plan->handovers);
}

uint32_t bf_plan_add(Plan *plan, const Op *guard, uint32_t entry) {
  plan->handovers[plan->count] = (Handover){.token = guard->token,
                                            .entry = entry,
                                            .cell = guard->cell,
                                            .low = guard->low - guard->cell,
                                            .high = guard->high - guard->cell};
  plan->handover_at[guard->token] = plan->count;
  return plan->count++;
}

// Tries to make the guard hold, by growing the tape or by turning the ring.
static bool make_room(Tape *tape, const Handover *at, int64_t *credit) {
  if (tape_holds(tape, at->low, at->high))
    return true;
  bf_tape_reserve(tape, at->low, at->high);
  *credit += CELLS_PER_FAILURE;
  if (*credit >= tape->count) {
    *credit -= tape->count;
    bf_tape_move_seam(tape, at->low, at->high);
  }
  return tape_holds(tape, at->low, at->high);
}

// The last moves of a loop led into the margin, where its test found a zero. Undoes them, so that
// the stepper can do them properly, and returns the token to start from.
static size_t back_out_of_margin(Tape *tape, const Token *tokens, size_t close) {
  while (!tape_holds(tape, 0, 0))
    tape->pointer -= tokens[--close].amount;
  return close;
}

static bf_status status_of(ExitCode code) {
  return code == EXIT_HALTED ? BF_OK : code == EXIT_STOPPED ? BF_STOPPED : BF_IO_ERROR;
}

bf_result bf_plan_run(const Plan *plan, OptimizedFn *optimized, const void *code,
                      Machine *machine) {
  Tape *tape = &machine->tape;
  bf_tape_leave_headroom(tape);
  Stepper stepper = {.tokens = plan->tokens, .pause_at = plan->handover_at};
  int64_t credit = FREE_CELLS;

  for (const Handover *at = plan->handovers;;) {
    stepper.next = at->token;
    if (!tape_holds(tape, 0, 0)) {
      stepper.next = back_out_of_margin(tape, plan->tokens, at->token - 1);
    } else if (make_room(tape, at, &credit)) {
      const int64_t start = tape->pointer;
      unsigned char *frame = tape->cells + (tape->pointer - at->cell) * tape->cell_bytes;
      const Exit exit = optimized(code, machine, frame, at->entry);
      tape->pointer = (exit.pointer - tape->cells) / tape->cell_bytes;
      if (exit.code < 0) {
        // A loop may be stopped just as it has stepped into the margin.
        tape->pointer = tape->pointer < 0        ? 0
                        : tape_holds(tape, 0, 0) ? tape->pointer
                                                 : tape->count - 1;
        return result_of(status_of((ExitCode)exit.code));
      }
      at = &plan->handovers[exit.code];
      machine_count_work(machine, (size_t)llabs(tape->pointer - start));
      continue;
    }
    const bf_result result = bf_step(&stepper, machine);
    if (!stepper.paused)
      return result;
    at = &plan->handovers[plan->handover_at[stepper.next]];
  }
}
