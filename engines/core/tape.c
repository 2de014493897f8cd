#include "core/tape.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum {
  FIRST_CELLS = 1 << 15, // of an endless tape, in each direction
  RING_HEADROOM = 512,   // cells left of the start, so that the first guards hold
  ROOM_FACTOR = 64,      // a tape that grows to the right gets this many times what it needs
  BLANK_CELLS = 128,     // bf_tape_extent passes over this many zeros at once
};

static int64_t smaller(int64_t a, int64_t b) {
  return a < b ? a : b;
}

static int64_t modulo(int64_t value, int64_t count) {
  const int64_t rest = value % count;
  return rest < 0 ? rest + count : rest;
}

static size_t bytes_in(const Tape *tape, int64_t cells) {
  return (size_t)cells * tape->cell_bytes;
}

static bool is_zero(const Tape *tape, int64_t index) {
  return cell_load(tape->cells, index, tape->cell_bytes) == 0;
}

static unsigned char *allocate_cells(const Tape *tape, int64_t count) {
  return calloc(bytes_in(tape, count) + (size_t)2 * TAPE_MARGIN_BYTES, 1);
}

// Adds zero cells on the left and on the right. A tape that is growing to the right gets room for
// much more, since memory costs nothing until it is touched, and copying touches it.
static bool extend(Tape *tape, int64_t left, int64_t right) {
  const int64_t count = left + tape->count + right;
  if (tape->is_measured || (left == 0 && count <= tape->capacity)) {
    tape->cells -= bytes_in(tape, left);
    tape->count = count;
    tape->pointer += left;
    tape->origin -= left;
    return true;
  }
  const bool is_growing_right = tape->cells && left == 0;
  int64_t capacity =
      is_growing_right ? smaller(tape->limit - tape->origin, count * ROOM_FACTOR) : count;
  unsigned char *memory = allocate_cells(tape, capacity);
  if (!memory && capacity > count)
    memory = allocate_cells(tape, capacity = count);
  if (!memory)
    return false;
  unsigned char *cells = memory + TAPE_MARGIN_BYTES;
  if (tape->cells)
    memcpy(cells + bytes_in(tape, left), tape->cells, bytes_in(tape, tape->count));
  bf_tape_free(tape);
  tape->cells = cells;
  tape->count = count;
  tape->capacity = capacity;
  tape->pointer += left;
  tape->origin -= left;
  return true;
}

bf_status bf_tape_init(Tape *tape, const bf_dialect *dialect, size_t max_bytes) {
  *tape = (Tape){.cell_bytes = dialect->cell_bits / 8, .kind = dialect->tape};
  // The cap keeps every sum of cell counts and margins far from overflow.
  const size_t max_cells = (max_bytes < SIZE_MAX / 4 ? max_bytes : SIZE_MAX / 4) / tape->cell_bytes;
  const bool two_way = tape->kind == BF_TAPE_INFINITE;
  tape->limit = (int64_t)(two_way ? max_cells / 2 : max_cells);

  int64_t count = smaller(FIRST_CELLS, tape->limit);
  if (has_fixed_size(tape->kind))
    count = dialect->tape_size <= max_cells ? (int64_t)dialect->tape_size : 0;
  if (count == 0)
    return BF_TAPE_LIMIT;
  return extend(tape, two_way ? count : 0, count) ? BF_OK : BF_OUT_OF_MEMORY;
}

void bf_tape_free(Tape *tape) {
  if (tape->cells)
    free(tape->cells - TAPE_MARGIN_BYTES -
         bytes_in(tape, tape->is_measured ? tape->limit + tape->origin : 0));
}

bool bf_tape_start_measuring(Tape *tape) {
  assert(tape->kind == BF_TAPE_INFINITE && tape->origin + tape->pointer == 0);
  unsigned char *memory = allocate_cells(tape, 2 * tape->limit);
  if (!memory)
    return false;
  bf_tape_free(tape);
  tape->cells = memory + TAPE_MARGIN_BYTES + bytes_in(tape, tape->limit);
  tape->count = 1;
  tape->pointer = tape->origin = 0;
  tape->is_measured = true;
  return true;
}

bool bf_tape_copy(const Tape *tape, Tape *copy) {
  unsigned char *memory = allocate_cells(tape, tape->count);
  if (!memory)
    return false;
  *copy = *tape;
  copy->cells = memcpy(memory + TAPE_MARGIN_BYTES, tape->cells, bytes_in(tape, tape->count));
  copy->capacity = tape->count;
  return true;
}

// Doubles one side of an endless tape, or adds one cell to a measured one.
static bf_status grow(Tape *tape, bool rightward) {
  const bool grows_rightward = tape->kind == BF_TAPE_GROW || tape->kind == BF_TAPE_CLAMP;
  if (tape->kind != BF_TAPE_INFINITE && !(grows_rightward && rightward))
    return BF_OFF_TAPE;
  const int64_t side = rightward ? tape->origin + tape->count : -tape->origin;
  const int64_t more = smaller(tape->is_measured ? 1 : side, tape->limit - side);
  if (more == 0)
    return BF_TAPE_LIMIT;
  return extend(tape, rightward ? 0 : more, rightward ? more : 0) ? BF_OK : BF_OUT_OF_MEMORY;
}

void bf_tape_reserve(Tape *tape, int64_t low, int64_t high) {
  if (tape->is_measured)
    return;
  while (tape->pointer + low < 0 && grow(tape, false) == BF_OK) {
  }
  while (tape->pointer + high >= tape->count && grow(tape, true) == BF_OK) {
  }
}

static void reverse(unsigned char *bytes, size_t length) {
  for (size_t i = 0; i < length / 2; i++) {
    const unsigned char byte = bytes[i];
    bytes[i] = bytes[length - 1 - i];
    bytes[length - 1 - i] = byte;
  }
}

// Makes the cell at index `first` the start of a ring's array. In place, so that it cannot fail.
static void rotate(Tape *tape, int64_t first) {
  if (first == 0)
    return;
  const size_t split = bytes_in(tape, first);
  const size_t length = bytes_in(tape, tape->count);
  reverse(tape->cells, split);
  reverse(tape->cells + split, length - split);
  reverse(tape->cells, length);
  const int64_t position = tape->origin + tape->pointer;
  tape->pointer = modulo(tape->pointer - first, tape->count);
  tape->origin = position - tape->pointer;
}

// Optimized code moves about the array unseen. Until the ring is outgrown, the array therefore
// must not reach past the end of the first lap.
static void keep_to_first_lap(Tape *tape) {
  if (!tape->outgrown && tape->origin > 0)
    rotate(tape, tape->count - tape->origin);
}

static void go_round(Tape *tape, int64_t distance) {
  const int64_t position = tape->origin + tape->pointer + distance;
  tape->pointer = modulo(tape->pointer + distance, tape->count);
  tape->origin = position - tape->pointer;
  if (!tape->outgrown && position >= tape->count)
    tape->outgrown = true;
  if (tape->on_seam)
    tape->on_seam(tape->context);
  tape->on_seam = NULL;
  keep_to_first_lap(tape);
}

bf_status bf_tape_move(Tape *tape, int64_t distance, size_t *steps_done) {
  while (!tape_holds(tape, distance, distance)) {
    if (tape->kind == BF_TAPE_WRAP) {
      go_round(tape, distance);
      return BF_OK;
    }
    if (tape->kind == BF_TAPE_CLAMP && distance < 0) {
      tape->pointer = 0;
      return BF_OK;
    }
    const bf_status status = grow(tape, distance > 0);
    if (status != BF_OK) {
      const int64_t end = distance > 0 ? tape->count - 1 : 0;
      *steps_done = (size_t)llabs(end - tape->pointer);
      tape->pointer = end;
      return status;
    }
  }
  tape->pointer += distance;
  return BF_OK;
}

void bf_tape_leave_headroom(Tape *tape) {
  if (tape->kind == BF_TAPE_WRAP && !tape->on_seam) {
    tape->pointer = smaller(RING_HEADROOM, tape->count / 4);
    tape->origin = -tape->pointer;
  }
}

bool bf_tape_can_move_seam(const Tape *tape, int64_t low, int64_t high) {
  return tape->kind == BF_TAPE_WRAP && !tape->on_seam && high - low < tape->count &&
         (tape->outgrown || tape->origin + tape->pointer + high < tape->count);
}

void bf_tape_move_seam(Tape *tape, int64_t low, int64_t high) {
  assert(bf_tape_can_move_seam(tape, low, high));
  const int64_t spare = tape->count - (high - low + 1);

  // The middle of the longest run of zero cells, or else the far side of the ring.
  const int64_t start = modulo(tape->pointer + high + 1, tape->count);
  int64_t best = spare / 2;
  for (int64_t i = 0, run = 0, longest = 0; i < spare; i++) {
    run = is_zero(tape, start + i - (start + i < tape->count ? 0 : tape->count)) ? run + 1 : 0;
    if (run > longest) {
      longest = run;
      best = i + 1 - run / 2;
    }
  }
  rotate(tape, modulo(start + best, tape->count));
  keep_to_first_lap(tape);
}

// The number that users know a cell by.
static int64_t number_of(const Tape *tape, int64_t index) {
  const int64_t position = tape->origin + index;
  return tape->kind == BF_TAPE_WRAP ? modulo(position, tape->count) : position;
}

int64_t bf_tape_pointer(const bf_tape_view *tape) {
  return number_of(tape, tape->pointer);
}

uint64_t bf_tape_cell(const bf_tape_view *tape, int64_t cell) {
  const bool ring = tape->kind == BF_TAPE_WRAP;
  const int64_t first = ring ? 0 : tape->origin;
  if (cell < first || cell >= first + tape->count)
    return 0;
  return cell_load(tape->cells, modulo(cell - tape->origin, tape->count), tape->cell_bytes);
}

bf_status bf_tape_set_cell(Tape *tape, int64_t cell, uint64_t value) {
  if (cell < 0 ? tape->kind != BF_TAPE_INFINITE : has_fixed_size(tape->kind) && cell >= tape->count)
    return BF_OFF_TAPE;
  if (cell < -tape->limit || cell >= tape->limit)
    return BF_TAPE_LIMIT;
  const int64_t distance = cell - bf_tape_pointer(tape);
  if (!has_fixed_size(tape->kind)) {
    bf_tape_reserve(tape, distance, distance);
    if (!tape_holds(tape, distance, distance))
      return BF_OUT_OF_MEMORY;
  }
  cell_store(tape->cells, modulo(cell - tape->origin, tape->count), tape->cell_bytes, value);
  return BF_OK;
}

size_t bf_tape_bytes(const bf_tape_view *tape) {
  return bytes_in(tape, tape->count);
}

void bf_tape_extent(const bf_tape_view *tape, int64_t *first, int64_t *last) {
  *first = *last = bf_tape_pointer(tape);
  static const unsigned char zeros[BLANK_CELLS * sizeof(uint64_t)];
  for (int64_t index = 0; index < tape->count; index++) {
    // The margin makes it safe to look past the end.
    if (index % BLANK_CELLS == 0 &&
        memcmp(tape->cells + bytes_in(tape, index), zeros, bytes_in(tape, BLANK_CELLS)) == 0) {
      index += BLANK_CELLS - 1;
      continue;
    }
    if (is_zero(tape, index))
      continue;
    const int64_t cell = number_of(tape, index);
    *first = smaller(*first, cell);
    *last = cell > *last ? cell : *last;
  }
}

bool bf_tape_outgrown(const bf_tape_view *tape) {
  return tape->outgrown;
}
