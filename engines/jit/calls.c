// Machine code that calls the routines: I/O, polls, shortcuts and the end of the program.
#include "jit/emitter.h"

enum { SEEK_TRIAL_TURNS = 3 };

// The call is left out where the loop is about to end anyway.
void bf_emit_shortcut(Emitter *emitter, const Shortcut *shortcut) {
  Buffer *code = &emitter->code;
  const unsigned size = emitter->cell_bytes;
  Forward too_short[SEEK_TRIAL_TURNS] = {{0}};
  if (shortcut->is_seek) {
    bf_x86_load_immediate(code, RAX, shortcut->seek.target);
    for (int32_t turn = 1; turn <= SEEK_TRIAL_TURNS; turn++) {
      bf_x86_alu(code, CMP, size,
                 at(FRAME, shortcut->cell * (int32_t)size + turn * shortcut->seek.stride), RAX);
      too_short[turn - 1] = bf_x86_jump_forward(code, ZERO, true);
    }
  } else {
    bf_x86_alu_immediate(code, CMP, size, bf_locate_cell(emitter, shortcut->cell),
                         FEWEST_CYCLE_TURNS);
    too_short[0] = bf_x86_jump_forward(code, BELOW, true);
  }
  bf_x86_load_immediate(code, RSI, (uintptr_t)shortcut);
  bf_x86_call(code, emitter->routines.shortcut);
  for (int i = 0; i < SEEK_TRIAL_TURNS; i++)
    bf_x86_land(code, too_short[i]);
  bf_forget_unpinned(emitter);
}

void bf_emit_poll(Emitter *emitter, int32_t cell) {
  Buffer *code = &emitter->code;
  bf_x86_alu_immediate(code, SUB, 4, at(MACHINE, offsetof(Machine, turns_to_poll)), 1);
  const Forward not_yet = bf_x86_jump_forward(code, NOT_ZERO, true);
  bf_x86_lea(code, 8, RCX, cell_memory(emitter, cell));
  bf_x86_call(code, emitter->routines.poll);
  bf_x86_land(code, not_yet);
}

void bf_emit_read(Emitter *emitter, int32_t cell) {
  Buffer *code = &emitter->code;
  const Operand memory = cell_memory(emitter, cell), place = bf_locate_cell(emitter, cell);
  const bool pinned = bf_is_pinned(emitter, cell);
  emitter->knows_zero = false;
  if (pinned) // the end of input may leave the cell as it is
    bf_x86_store(code, emitter->cell_bytes, memory, place.reg);
  bf_x86_lea(code, 8, RCX, memory);
  bf_x86_call(code, emitter->routines.read);
  if (pinned)
    bf_x86_load(code, emitter->cell_bytes, place.reg, memory);
  else
    bf_forget_cell(emitter, cell);
}

void bf_emit_write(Emitter *emitter, int32_t cell) {
  bf_x86_load(&emitter->code, 1, RAX, bf_locate_cell(emitter, cell));
  bf_x86_call(&emitter->code, emitter->routines.write);
}

void bf_emit_halt(Emitter *emitter, int32_t cell) {
  bf_x86_lea(&emitter->code, 8, RDX, cell_memory(emitter, cell));
  bf_x86_load_immediate(&emitter->code, RAX, (uint64_t)EXIT_HALTED);
  bf_x86_jump(&emitter->code, ALWAYS, emitter->routines.leave);
}
