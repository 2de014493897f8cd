// What the parts of the code generator share. They are the same for every processor.
#ifndef BF_JIT_EMITTER_H
#define BF_JIT_EMITTER_H

#include "jit/target.h"

enum { UNPINNED_REGISTERS = 2 }; // for the sources of an assignment

// Which cells are in registers. A *slot* counts from FIRST_CELL_REGISTER.
typedef struct {
  int32_t cells[MAX_CELL_REGISTERS];
  unsigned holding; // one bit per register. Memory is up to date too, unless the cell is pinned.
  unsigned pinned;  // for the whole of a loop, which stores them when it ends
} Cache;

typedef struct {
  const Target *target;
  Assembly out;
  const Tables *tables;
  uint32_t *entries; // by handover: the offset of its way in
  bool stoppable;

  Cache cache;
  uint32_t last_use[MAX_CELL_REGISTERS];
  uint32_t clock;
  bool knows_zero;
  int32_t zero_cell;    // the one that was last seen to be zero
  uint32_t scans;       // emitted so far
  Forward *sweep_gates; // by shortcut: the jumps to their calls
} Emitter;

// Calls one of the target's functions.
#define EMIT(emitter, function, ...) (emitter)->target->function(&(emitter)->out, __VA_ARGS__)

static inline uint32_t here(const Emitter *emitter) {
  return (uint32_t)emitter->out.code.length;
}

static inline void jump_to(Emitter *emitter, Condition condition, size_t target) {
  emitter->target->jump(&emitter->out.code, condition, target);
}

static inline Forward jump_ahead(Emitter *emitter, Condition condition) {
  return emitter->target->jump_forward(&emitter->out.code, condition, false);
}

static inline Forward jump_near(Emitter *emitter, Condition condition) {
  return emitter->target->jump_forward(&emitter->out.code, condition, true);
}

static inline void land(Emitter *emitter, Forward jump) {
  emitter->target->land(&emitter->out.code, jump);
}

// ---- generate.c

// Returns false if memory ran out.
bool bf_generate(Emitter *emitter, const OpList *list);

// ---- shortcuts.c

// The operation is an OP_STREAK, or a loop with a shortcut.
void bf_emit_shortcut(Emitter *emitter, const Op *op);

// Emits the calls that the gates of sweeps jump to. They come after all other code.
void bf_emit_sweep_calls(Emitter *emitter);

// ---- registers.c

// The cell's register if it has one, otherwise its memory.
Operand bf_locate_cell(Emitter *emitter, int32_t cell);

// Gives the cell a register, loading it only if `needs_value`.
Reg bf_hold_cell(Emitter *emitter, int32_t cell, bool needs_value);

// Call this after changing the cell's register. It stores the cell, unless that is pinned.
void bf_commit_cell(Emitter *emitter, int32_t cell, Reg reg);

bool bf_is_pinned(const Emitter *emitter, int32_t cell);
void bf_forget_cell(Emitter *emitter, int32_t cell);
void bf_forget_unpinned(Emitter *emitter);

// Keeps what holds on both of two paths that meet.
void bf_join_caches(Cache *cache, const Cache *other);

// Loads or moves cells into the registers that `wanted` names, and forgets all other unpinned ones.
void bf_restore_cache(Emitter *emitter, const Cache *wanted);

// Pins the cells that a loop uses most, if it is worth it, and returns whether it did.
bool bf_pin_cells(Emitter *emitter, const Op *loop, const Op *end);
void bf_unpin_cells(Emitter *emitter, const Op *loop, const Op *end);

// For a way out in the middle of such a loop.
void bf_store_pinned_cells(Emitter *emitter);

// ---- carry.c: a cell that passes through memory from one change to the next waits for the store.

// Before an if: holds the cell known to be zero, if the code after the if reads it.
// Returns the cells that the body must leave in registers.
Cache bf_carry_past_if(Emitter *emitter, const Op *opener, const Op *end);

// Whether the cell's value after this operation is needed again before the code branches away.
bool bf_is_read_soon(const Op *op, int32_t cell);

// ---- assign.c

void bf_emit_assignment(Emitter *emitter, const Op *op);

// Adds or sets a constant wherever the cell is, so that the cache stays as it is.
void bf_change_in_place(Emitter *emitter, int32_t cell, bool adds, uint64_t constant);

void bf_emit_read(Emitter *emitter, int32_t cell);

// ---- switch.c

// Emits all the lookups that start here, and returns the last.
const Op *bf_emit_switch(Emitter *emitter, const Op *first);

// ---- window.c

// The cells that a moving loop keeps in registers, in the order that it moves over them.
typedef struct {
  int32_t cells[MAX_CELL_REGISTERS]; // by slot
  unsigned count;
  unsigned changed; // by slot: those that may be newer than memory at the end of a turn
  int32_t stride;
} Window;

// Has no cells if the loop is not of the kind, or no turn changes a cell that the next one uses.
Window bf_choose_window(const Emitter *emitter, const Op *loop, const Op *end);

// Before the first turn, with the cache empty.
void bf_open_window(Emitter *emitter, const Window *window);

// At the start of each turn, after its checks: loads the cells that come into the window.
void bf_fill_window(Emitter *emitter, const Window *window);

// At the end of each turn: stores the cells that leave the window, and moves the frame.
void bf_slide_window(Emitter *emitter, const Window *window);

// After the last turn: stores the rest.
void bf_close_window(Emitter *emitter, const Window *window);

// ---- scan.c

// Emits the turns of a scan whose first cell is not zero.
void bf_emit_scan(Emitter *emitter, const Op *scan);

void bf_emit_bound(Emitter *emitter, const Op *bound);

#endif
