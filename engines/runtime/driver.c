#include "runtime/driver.h"

#include "core/platform.h"
#include "runtime/heat.h"
#include "runtime/shortcuts.h"

#include <stdlib.h>

enum {
  HANDOVER_STEPS = 16, // what it costs to pass control to and fro
  // Moving a ring's seam takes time for each cell, so beyond these, each is paid for by a step.
  FREE_CELLS = 1 << 17,
  // The stepper stops handing back to compiled code, until the next sample, once so many tries have
  // failed in a row, or once the program has met an end of the tape this often since the last
  // sample.
  PATIENCE = 8,
  MOST_ENDS_MET = 128,
  MAX_CLOSED = 32,
};

typedef struct {
  Machine *machine;
  Effort *effort;
  Heat heat; // started when the stepper is first needed
  Stepper stepper;
  unsigned failures;
  uint32_t closed[MAX_CLOSED];
  unsigned closed_count;
} Run;

bf_status bf_driver_prepare(const BackEnd *back_end, const Source *source, void **code) {
  Prepared *program = *code = malloc(sizeof *program);
  if (!program)
    return BF_OUT_OF_MEMORY;
  *program = (Prepared){.back_end = back_end, .target = *source, .tuning = bf_tuning(source)};
  program->target.text = NULL;
  program->tokens = bf_tokenize(source, &program->token_count);
  if (!program->tokens)
    return BF_OUT_OF_MEMORY;
  if (program->token_count > program->tuning.eager_tokens)
    return BF_OK;
  const Excerpt whole = {.tokens = program->tokens,
                         .end = program->token_count - 1,
                         .dialect = source->dialect,
                         .verify = program->tuning.verify};
  program->whole = bf_unit_compile(back_end, &program->target, &whole);
  return program->whole ? BF_OK : BF_OUT_OF_MEMORY;
}

void bf_driver_release(void *code) {
  Prepared *program = code;
  bf_unit_free(program->whole);
  free(program->tokens);
  free(program);
}

// Tries to make the guard hold, by growing the tape or by turning the ring.
static bool make_room(Run *run, const Handover *at) {
  Tape *tape = &run->machine->tape;
  if (tape_holds(tape, at->low, at->high))
    return true;
  bf_tape_reserve(tape, at->low, at->high);
  const uint64_t turned = run->effort->cells_turned + (uint64_t)tape->count;
  if (bf_tape_can_move_seam(tape, at->low, at->high) && turned <= FREE_CELLS + run->effort->steps) {
    run->effort->cells_turned = turned;
    bf_tape_move_seam(tape, at->low, at->high);
  }
  run->heat.tight_sides |= (uint8_t)((tape_holds(tape, at->low, 0) ? 0 : LOW_SIDE) |
                                     (tape_holds(tape, 0, at->high) ? 0 : HIGH_SIDE));
  return tape_holds(tape, at->low, at->high);
}

// The last moves of a loop led into the margin, where its test found a zero. Undoes them, so that
// the stepper can do them properly, and returns the token to start from.
static size_t back_out_of_margin(Tape *tape, const Token *tokens, size_t close) {
  while (!tape_holds(tape, 0, 0))
    tape->pointer -= tokens[--close].amount;
  return close;
}

static void count_handover(Run *run) {
  run->stepper.fuel -= HANDOVER_STEPS;
  run->effort->steps += HANDOVER_STEPS;
  run->effort->handovers++;
}

// Stopping at a way in that never holds, or whose code hands straight back, would make the stepper
// slower than it is alone.
static void close_if_useless(Run *run, uint32_t token) {
  if ((run->failures <= PATIENCE && run->stepper.ends_met <= MOST_ENDS_MET) || !run->heat.marks ||
      run->closed_count == MAX_CLOSED || run->heat.marks[token] != (MARK_SEEN | MARK_PAUSE))
    return;
  run->heat.marks[token] = MARK_SEEN;
  run->closed[run->closed_count++] = token;
}

// Runs compiled code for as long as it can, and sets where the stepper is to go on.
static bf_status run_unit(Run *run, Place place) {
  Tape *tape = &run->machine->tape;
  const Unit *unit = place.unit;
  const Handover *at = place.handover;
  while (at->is_way_in && tape_holds(tape, 0, 0) && make_room(run, at)) {
    const int64_t start = tape->pointer;
    unsigned char *frame = tape->cells + (start - at->cell) * tape->cell_bytes;
    shortcut_state(run->machine)->stretch = NO_STRETCH;
    const Exit exit = unit->back_end->enter(unit, run->machine, frame, at->entry);
    tape->pointer = (exit.pointer - tape->cells) >> __builtin_ctz(tape->cell_bytes);
    if (exit.code < 0) {
      // A loop may be stopped just as it has stepped into the margin.
      if (!tape_holds(tape, 0, 0))
        tape->pointer = tape->pointer < 0 ? 0 : tape->count - 1;
      return exit.code == EXIT_STOPPED ? BF_STOPPED : BF_IO_ERROR;
    }
    at = &unit->tables.handovers[exit.code];
    machine_count_work(run->machine, (size_t)llabs(tape->pointer - start) * tape->cell_bytes);
    count_handover(run);
    run->failures = 0;
  }
  run->failures += at->is_way_in;
  close_if_useless(run, place.handover->token);
  run->stepper.next = tape_holds(tape, 0, 0)
                          ? at->token
                          : back_out_of_margin(tape, run->stepper.tokens, at->token - 1);
  return BF_OK;
}

static void take_sample(Run *run) {
  run->stepper.fuel = run->heat.program->tuning.sample_steps;
  bf_heat_sample(&run->heat, run->stepper.next);
  run->stepper.ends_met = 0;
  while (run->closed_count > 0)
    run->heat.marks[run->closed[--run->closed_count]] |= MARK_PAUSE;
}

static bf_result drive(Run *run, Place place) {
  Stepper *stepper = &run->stepper;
  for (;; place = bf_heat_way_in(&run->heat, stepper->next)) {
    const bf_status status = place.unit ? run_unit(run, place) : BF_OK;
    if (status != BF_OK || stepper->tokens[stepper->next].kind == TOKEN_END)
      return result_of(status);
    if (!stepper->marks && !bf_heat_start(&run->heat))
      return result_of(BF_OUT_OF_MEMORY);
    stepper->marks = run->heat.marks;
    stepper->marks[stepper->next] |= MARK_SEEN;

    const int64_t fuel = stepper->fuel;
    const bf_result result = bf_step(stepper, run->machine);
    run->effort->steps += (uint64_t)(fuel - stepper->fuel);
    if (!stepper->paused)
      return result;
    if (stepper->fuel <= 0)
      take_sample(run);
  }
}

bf_result bf_driver_run_counting(const Prepared *program, Machine *machine, Effort *effort) {
  *effort = (Effort){0};
  Run run = {.machine = machine,
             .effort = effort,
             .heat = {.program = program, .effort = effort},
             .stepper = {.tokens = program->tokens, .fuel = program->tuning.sample_steps}};
  shortcut_state(machine)->wide_vectors = bf_has_avx2() && !program->target.baseline_cpu;
  bf_tape_leave_headroom(&machine->tape);
  const Unit *whole = program->whole;
  const bf_result result = drive(&run, (Place){whole, whole ? whole->tables.handovers : NULL});
  bf_heat_free(&run.heat);
  return result;
}

bf_result bf_driver_run(const void *code, Machine *machine) {
  Effort effort;
  return bf_driver_run_counting(code, machine, &effort);
}
