// Takes shortcuts, at run time.
#include "optimizer/shortcut.h"

#include <stdlib.h>

// A cycle settles into its period by the second hit, and a last phase takes the remainder.
enum { MAX_PHASES = 4 };

static unsigned char *seek(const Tape *tape, const Shortcut *shortcut, unsigned char *frame,
                           int64_t position) {
  const Seek *way = &shortcut->seek;
  const unsigned size = tape->cell_bytes;
  const int64_t room =
      (way->stride < 0 ? position + shortcut->low : tape->count - 1 - position - shortcut->high) *
      size;
  unsigned char *start = frame + (ptrdiff_t)shortcut->cell * size;
  const unsigned char *limit = way->stride < 0 ? start - room : start + room;
  unsigned char *stop =
      bf_search_value(start + way->stride, way->stride, way->lanes, way->target, limit, size) -
      way->stride;
  while (llabs(stop - start) > room)
    stop -= way->stride;
  cell_store(start, 0, size, cell_load(start, 0, size) + way->target);
  cell_store(stop, 0, size, cell_load(stop, 0, size) - way->target);
  return frame + (stop - start);
}

static void add_misses(const Cycle *cycle, uint64_t *values, uint64_t misses) {
  for (unsigned i = 0; i < cycle->count; i++)
    values[i] += misses * cycle->cells[i].per_miss;
}

// After one phase of misses and a hit has left the pivot and its source as they were, so will all.
static void add_periods(const Cycle *cycle, uint64_t *values, uint64_t misses, uint64_t periods) {
  for (unsigned i = 0; i < cycle->count; i++)
    if (cycle->cells[i].role == CELL_SUMS)
      values[i] += periods * (misses * cycle->cells[i].per_miss + cycle->cells[i].on_hit);
}

static void add_hit(const Cycle *cycle, uint64_t *values) {
  const uint64_t reload = cycle->source ? values[cycle->source] : 0;
  for (unsigned i = 0; i < cycle->count; i++)
    values[i] = (cycle->cells[i].role == CELL_SUMS ? values[i] : 0) + cycle->cells[i].on_hit;
  values[CYCLE_PIVOT] += reload;
}

static void run_cycle(const Cycle *cycle, uint64_t *values, uint64_t mask) {
  uint64_t turns = values[CYCLE_COUNTER] - 1;
  for (int phase = 0; phase < MAX_PHASES; phase++) {
    const uint64_t pivot = values[CYCLE_PIVOT], source = values[cycle->source];
    // The pivot steps by 1 or -1, which are their own inverses.
    const uint64_t misses = (cycle->hit - pivot) * cycle->cells[CYCLE_PIVOT].per_miss & mask;
    add_misses(cycle, values, misses < turns ? misses : turns);
    if (misses >= turns ||
        (cycle->has_exception && (values[cycle->source] & mask) == cycle->exception))
      return;
    add_hit(cycle, values);
    turns -= misses + 1;
    const uint64_t drift =
        (values[CYCLE_PIVOT] ^ pivot) | (cycle->source ? values[cycle->source] ^ source : 0);
    if ((drift & mask) == 0) {
      add_periods(cycle, values, misses, turns / (misses + 1));
      turns %= misses + 1;
    }
  }
}

static ALWAYS_INLINE bool cycle_on_tape(const Shortcut *shortcut, unsigned char *frame,
                                        unsigned cell_bytes) {
  const Cycle *cycle = &shortcut->cycle;
  uint64_t values[MAX_CYCLE_CELLS] = {0};
  for (unsigned i = 0; i < cycle->count; i++) {
    values[i] = cell_load(frame, cycle->cells[i].cell, cell_bytes);
    if (cycle->cells[i].role == CELL_FIXED && values[i] != cycle->cells[i].on_hit)
      return false;
  }
  run_cycle(cycle, values, shortcut->mask);
  for (unsigned i = 0; i < cycle->count; i++)
    cell_store(frame, cycle->cells[i].cell, cell_bytes, values[i]);
  return true;
}

unsigned char *bf_take_shortcut(const Machine *machine, const Shortcut *shortcut,
                                unsigned char *frame) {
  const Tape *tape = &machine->tape;
  const int64_t position = (frame - tape->cells) >> __builtin_ctz(tape->cell_bytes);
  if (position + shortcut->low < 0 || position + shortcut->high >= tape->count)
    return frame;
  if (shortcut->is_seek)
    return seek(tape, shortcut, frame, position);
  (void)WITH_CELL_BYTES(tape->cell_bytes, cycle_on_tape, shortcut, frame);
  return frame;
}
