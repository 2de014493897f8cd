// The tape in all its kinds: one flat array, with everything special kept to its two ends.
#ifndef BF_CORE_TAPE_H
#define BF_CORE_TAPE_H

#include <bfengine.h>

#define ALWAYS_INLINE inline __attribute__((always_inline))
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

// This many bytes on each side of the array are always zero. A scan that runs off the array stops
// there by itself, so it needs no check of its own, and vector loads may overshoot.
enum { TAPE_MARGIN_BYTES = 2048 };

typedef struct bf_tape_view {
  unsigned char *cells;
  int64_t count;    // cells in the array
  int64_t capacity; // cells that its memory has room for
  int64_t pointer;  // an index into the array
  // The pointer is `origin + pointer` cells to the right of where it started. On a ring this
  // counts whole laps, and the array may begin at any cell.
  int64_t origin;
  int64_t limit; // how many cells an endless tape may have in each direction
  unsigned cell_bytes;
  bf_tape kind;
  bool outgrown; // the pointer has been a whole ring to the right of its start
  // Until this has been called, which sets it to null, a ring's array starts at cell 0. So only the
  // stepper can cross from there to the last cell.
  void (*on_seam)(void *context);
  void *context;
  // The array holds just the cells that the pointer has reached. It lies in the middle of memory
  // that has room for the limit on both sides.
  bool is_measured;
} Tape;

// Whether this kind of tape has the dialect's tape_size, rather than being endless.
static inline bool has_fixed_size(bf_tape kind) {
  return kind == BF_TAPE_WRAP || kind == BF_TAPE_ERROR;
}

bf_status bf_tape_init(Tape *tape, const bf_dialect *dialect, size_t max_bytes);
void bf_tape_free(Tape *tape);

// For an infinite tape that is still all zero. Returns false if memory ran out.
bool bf_tape_start_measuring(Tape *tape);

// As bf_player_set_cell.
bf_status bf_tape_set_cell(Tape *tape, int64_t cell, uint64_t value);

// Returns false if memory ran out.
bool bf_tape_copy(const Tape *tape, Tape *copy);

// Moves the pointer by `distance` single steps, wrapping, growing or stopping at the ends. On a
// fault, *steps_done tells which step it was, and the pointer stays on the last cell that it
// reached.
bf_status bf_tape_move(Tape *tape, int64_t distance, size_t *steps_done);

// Whether the cells from `low` to `high`, counted from the pointer, are all in the array.
static inline bool tape_holds(const Tape *tape, int64_t low, int64_t high) {
  return tape->pointer + low >= 0 && tape->pointer + high < tape->count;
}

// Whether bf_tape_move_seam would make tape_holds(low, high) true.
bool bf_tape_can_move_seam(const Tape *tape, int64_t low, int64_t high);

// The next three change the array but not the tape that a program sees.

// Grows an endless tape that is not measured, if it can, until tape_holds(low, high).
void bf_tape_reserve(Tape *tape, int64_t low, int64_t high);

// Leaves some cells to the left of the pointer on a ring that is still all zero.
void bf_tape_leave_headroom(Tape *tape);

// Turns a ring so that the ends of the array meet far from the cells in use, and outside
// low..high. Takes time in proportion to the whole ring.
void bf_tape_move_seam(Tape *tape, int64_t low, int64_t high);

// With a constant `cell_bytes` these two compile to one instruction.
static ALWAYS_INLINE uint64_t cell_load(const unsigned char *cells, int64_t index,
                                        unsigned cell_bytes) {
  const void *array = cells;
  return cell_bytes == 1   ? cells[index]
         : cell_bytes == 2 ? ((const uint16_t *)array)[index]
         : cell_bytes == 4 ? ((const uint32_t *)array)[index]
                           : ((const uint64_t *)array)[index];
}

static ALWAYS_INLINE void cell_store(unsigned char *cells, int64_t index, unsigned cell_bytes,
                                     uint64_t value) {
  void *array = cells;
  if (cell_bytes == 1)
    cells[index] = (unsigned char)value;
  else if (cell_bytes == 2)
    ((uint16_t *)array)[index] = (uint16_t)value;
  else if (cell_bytes == 4)
    ((uint32_t *)array)[index] = (uint32_t)value;
  else
    ((uint64_t *)array)[index] = value;
}

// Calls an always-inline function with the cell size as a constant last argument, which gives one
// specialized copy per width from one text.
#define WITH_CELL_BYTES(cell_bytes, function, ...) \
  ((cell_bytes) == 1   ? function(__VA_ARGS__, 1)  \
   : (cell_bytes) == 2 ? function(__VA_ARGS__, 2)  \
   : (cell_bytes) == 4 ? function(__VA_ARGS__, 4)  \
                       : function(__VA_ARGS__, 8))

#endif
