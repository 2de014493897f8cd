#include "run.h"

#include "loops.h"

#include <stdlib.h>

typedef struct {
  program *code;
  size_t next; // the operation to run
  tape memory;
  streams io;
} machine;

static bool is_true(const tape *memory, int64_t index) {
  const uint64_t value = memory->cells[index];
  return value != 0 && (memory->active != LOOP_TESTS_POSITIVE || value <= memory->largest / 2);
}

// Runs the next operation less its first command.
static bool lose_command(machine *state) {
  if (state->next >= state->code->count)
    return true;
  const operation *op = &state->code->ops[state->next++];
  const int64_t rest = op->amount - (op->amount > 0 ? 1 : -1);
  if (op->kind == OP_ADD)
    tape_add(&state->memory, (uint64_t)rest);
  return op->kind != OP_MOVE || tape_move(&state->memory, rest);
}

static bool open_loop(machine *state, operation *op) {
  const flaw active = state->memory.active;
  const bool enters = is_true(&state->memory, state->memory.at);
  const bool has_short_cut = op->loop != LOOP_PLAIN && op->loop != LOOP_ONCE;
  op->entry = state->memory.at;
  if (!has_short_cut && (enters || active == BODY_RUNS_BEFORE_TEST))
    return true;
  state->next = op->partner + 1;
  if (!enters && active == LOSES_COMMAND_AFTER_SKIP)
    return lose_command(state);
  return !has_short_cut || run_short_cut(op, &state->memory, &state->io);
}

static void close_loop(machine *state, const operation *op) {
  const tape *memory = &state->memory;
  const int64_t tested =
      memory->active == LOOP_TESTS_ENTRY_CELL ? state->code->ops[op->partner].entry : memory->at;
  if (op->loop != LOOP_ONCE && is_true(memory, tested))
    state->next = op->partner + 1;
}

static bool step(machine *state) {
  operation *op = &state->code->ops[state->next++];
  tape *memory = &state->memory;
  switch (op->kind) {
  case OP_MOVE:
    return tape_move(memory, op->amount);
  case OP_OPEN:
    return open_loop(state, op);
  case OP_CLOSE:
    close_loop(state, op);
    break;
  case OP_ADD:
    tape_add(memory, (uint64_t)op->amount);
    break;
  case OP_READ:
    io_read(&state->io, memory);
    break;
  case OP_WRITE:
    io_write(&state->io, *tape_cell(memory));
    if (memory->active == WRITE_CLOBBERS_CELL)
      *tape_cell(memory) = 1;
    break;
  }
  return true;
}

bool run(program *code, const bf_dialect *dialect, flaw active) {
  machine state = {.code = code, .memory = tape_create(dialect, active), .io.active = active};
  uint64_t steps_left = active == STEP_LIMIT ? 250000 : UINT64_MAX;
  bool on_tape = true;
  io_start(&state.io);
  while (on_tape && state.next < code->count && steps_left-- > 0)
    on_tape = step(&state);
  io_finish(&state.io, !on_tape);
  free(state.memory.cells);
  return on_tape;
}
