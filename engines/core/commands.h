// The six commands that are not brackets, one at a time, for engines that walk the source.
#ifndef BF_CORE_COMMANDS_H
#define BF_CORE_COMMANDS_H

#include "core/engine.h"

static ALWAYS_INLINE uint64_t current_cell(const Machine *machine, unsigned cell_bytes) {
  return cell_load(machine->tape.cells, machine->tape.pointer, cell_bytes);
}

static ALWAYS_INLINE bf_status add_to_cell(Machine *machine, int amount, unsigned cell_bytes) {
  const uint64_t sum = current_cell(machine, cell_bytes) + (uint64_t)amount;
  cell_store(machine->tape.cells, machine->tape.pointer, cell_bytes, sum);
  return BF_OK;
}

static ALWAYS_INLINE bf_status step_pointer(Tape *tape, int step) {
  size_t steps_done;
  if (UNLIKELY(!tape_holds(tape, step, step)))
    return bf_tape_move(tape, step, &steps_done);
  tape->pointer += step;
  return BF_OK;
}

// Any other byte does nothing.
static ALWAYS_INLINE bf_status obey(Machine *machine, char command, unsigned cell_bytes) {
  Tape *tape = &machine->tape;
  switch (command) {
  case '+':
    return add_to_cell(machine, 1, cell_bytes);
  case '-':
    return add_to_cell(machine, -1, cell_bytes);
  case '>':
    return step_pointer(tape, 1);
  case '<':
    return step_pointer(tape, -1);
  case '.':
    return machine_write(machine, current_cell(machine, cell_bytes)) ? BF_OK : BF_IO_ERROR;
  case ',':
    return bf_machine_read(machine, tape->cells + tape->pointer * cell_bytes) ? BF_OK : BF_IO_ERROR;
  default:
    return BF_OK;
  }
}

// Only a move has a position: buffering decides at which command an I/O failure shows.
static inline bf_result command_failed(bf_status status, size_t position) {
  return status == BF_IO_ERROR ? result_of(status) : result_at(status, position);
}

#endif
