#include "loops.h"

static bool scan(int64_t stride, tape *memory) {
  const uint64_t tested = memory->active == SCAN_TESTS_LOW_BYTE ? 0xff : UINT64_MAX;
  if (memory->active == SCAN_IGNORES_STRIDE)
    stride = stride > 0 ? 1 : -1;
  bool on_tape = memory->active != SCAN_SKIPS_FIRST_CELL || tape_move(memory, stride);
  while (on_tape && *tape_cell(memory) & tested)
    on_tape = tape_move(memory, stride);
  return on_tape;
}

static void add_product(tape *memory, int64_t factor, uint64_t turns) {
  if (memory->active == MULTIPLY_OVERWRITES)
    *tape_cell(memory) = 0;
  if (memory->active == MULTIPLY_FACTOR_8_BITS)
    factor = ((factor + 128) & 255) - 128;
  tape_add(memory, (uint64_t)factor * turns);
}

// Walks the body once, so that it leaves the tape wherever the loop would.
static bool multiply(const operation *open, tape *memory, streams *io) {
  uint64_t turns = *tape_cell(memory);
  if (turns == 0 && memory->active != MULTIPLY_RUNS_ON_ZERO)
    return true;
  if (memory->active == MULTIPLY_DIVIDES)
    turns /= (uint64_t)-open->amount;
  *tape_cell(memory) = 0;
  int64_t offset = 0;
  size_t targets = 0;
  for (const operation *op = open + 1; op->kind != OP_CLOSE; op++) {
    if (op->kind == OP_MOVE) {
      offset += op->amount;
      if (!tape_move(memory, op->amount))
        return false;
    } else if (op->kind == OP_WRITE) {
      io_write(io, *tape_cell(memory));
    } else if (offset != 0 && (memory->active != MULTIPLY_EIGHT_TARGETS || ++targets <= 8)) {
      add_product(memory, op->amount, turns);
    }
  }
  return true;
}

bool run_short_cut(const operation *open, tape *memory, streams *io) {
  if (open->loop == LOOP_SCAN)
    return scan(open[1].amount, memory);
  if (open->loop == LOOP_MULTIPLY)
    return multiply(open, memory, io);
  if (open->loop == LOOP_CLEAR)
    *tape_cell(memory) &= memory->active == CLEAR_LOW_BYTE ? ~(uint64_t)0xff : 0;
  return true;
}
