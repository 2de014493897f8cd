// The cells and the pointer.
#ifndef FLAWED_TAPE_H
#define FLAWED_TAPE_H

#include "flaws.h"

#include <bfengine.h>
#include <stdint.h>

typedef struct {
  bf_dialect dialect;
  flaw active;
  uint64_t *cells; // the owner frees them
  int64_t size, at;
  uint64_t largest; // that a cell can hold
} tape;

tape tape_create(const bf_dialect *dialect, flaw active);

// Returns false if the move leaves the tape.
bool tape_move(tape *memory, int64_t distance);

// The amount is in two's complement.
void tape_add(tape *memory, uint64_t amount);

static inline uint64_t *tape_cell(const tape *memory) {
  return &memory->cells[memory->at];
}

#endif
