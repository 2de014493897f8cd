// Shortcuts skip many turns of a loop at once, where what the loop will do is plain only at run
// time. The loop itself stays, and always runs the last turn. So a shortcut whose conditions do not
// hold simply does nothing, and one that is near an end of the tape stops short.
#ifndef BF_OPTIMIZER_SHORTCUT_H
#define BF_OPTIMIZER_SHORTCUT_H

#include "core/search.h"
#include "optimizer/ir.h"

// A scan for a value other than zero, as in +[->+]-.
typedef struct {
  int32_t stride;  // in bytes
  uint64_t target; // the value that ends it
  Lanes lanes;
} Seek;

typedef enum {
  CELL_SUMS,   // a hit adds `on_hit`
  CELL_RESETS, // a hit sets it to `on_hit`
  CELL_FIXED,  // it must hold `on_hit`, and keeps that
} CycleRole;

typedef struct {
  int32_t cell;
  CycleRole role;
  uint64_t per_miss;
  uint64_t on_hit;
} CycleCell;

enum { MAX_CYCLE_CELLS = 10, CYCLE_COUNTER = 0, CYCLE_PIVOT = 1 };

// A countdown whose turns take one of two paths, as division does. Most are *misses*, which
// only add constants. When the pivot cell has stepped to `hit`, the turn is a *hit*, and reloads
// it.
typedef struct {
  CycleCell cells[MAX_CYCLE_CELLS];
  unsigned count;
  uint64_t hit;
  unsigned source;    // the index of a cell that a hit adds to the pivot; 0 for none
  bool has_exception; // a hit takes a third path if the source is `exception`
  uint64_t exception;
} Cycle;

typedef struct Shortcut {
  bool is_seek;
  int32_t cell; // the loop's
  int32_t low;  // the cells that a turn needs
  int32_t high;
  uint64_t mask;
  union {
    Seek seek;
    Cycle cycle;
  };
} Shortcut;

// The call costs about as much as this many turns of a cycle.
enum { FEWEST_CYCLE_TURNS = 8 };

// Looking a few strides ahead must stay within the margin.
enum { MAX_SEEK_BYTES = TAPE_MARGIN_BYTES / 4 };

// Both take a loop in a linked list, and fill in all but the shortcut's first two fields and mask.
bool bf_find_seek(const Op *loop, const Op *end, unsigned cell_bytes, Shortcut *found);
bool bf_find_cycle(const Op *loop, const Op *end, Shortcut *found);

// For the start of a turn, with the loop's cell not zero. Returns the new frame.
unsigned char *bf_take_shortcut(const Machine *machine, const Shortcut *shortcut,
                                unsigned char *frame);

#endif
