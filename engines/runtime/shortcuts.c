#include "runtime/shortcuts.h"

#include <stdlib.h>

// How many cells the frame may move that way with all the shortcut's cells still on the tape.
static int64_t room_to_move(const Tape *tape, const Shortcut *shortcut, int64_t position,
                            int32_t stride) {
  return stride < 0 ? position + shortcut->low : tape->count - 1 - position - shortcut->high;
}

static unsigned char *seek(const Tape *tape, const Shortcut *shortcut, unsigned char *frame,
                           int64_t position) {
  const Seek *way = &shortcut->seek;
  const unsigned size = tape->cell_bytes;
  const int64_t room = room_to_move(tape, shortcut, position, way->stride) * size;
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

// A shortcut that does not pay is left alone for a while, and longer each time.
static void set_rest(Machine *machine, const Shortcut *shortcut, bool has_paid) {
  uint8_t *last_rest = &shortcut_state(machine)->last_rest[shortcut->site];
  *last_rest = has_paid ? 0 : (uint8_t)(2 * *last_rest + 1);
  shortcut_state(machine)->rest[shortcut->site] = *last_rest / 2;
}

static unsigned char *sweep(Machine *machine, const Shortcut *shortcut, unsigned char *frame,
                            int64_t position) {
  const int32_t stride = shortcut->sweep.stride;
  const int64_t room = room_to_move(&machine->tape, shortcut, position, stride);
  const int64_t distance = bf_sweep(shortcut_state(machine), &shortcut->sweep, frame, room);
  set_rest(machine, shortcut, llabs(distance) >= (int64_t)FEWEST_SWEEP_TURNS / 2 * abs(stride));
  return frame + distance;
}

static ALWAYS_INLINE void cycle_on_tape(const Shortcut *shortcut, unsigned char *frame,
                                        unsigned cell_bytes) {
  const Cycle *cycle = &shortcut->cycle;
  uint64_t values[MAX_CYCLE_CELLS] = {0};
  for (unsigned i = 0; i < cycle->count; i++) {
    values[i] = cell_load(frame, cycle->cells[i].cell, cell_bytes);
    if (cycle->cells[i].role == CELL_FIXED && values[i] != cycle->cells[i].on_hit)
      return;
  }
  run_cycle(cycle, values, shortcut->mask);
  for (unsigned i = 0; i < cycle->count; i++)
    cell_store(frame, cycle->cells[i].cell, cell_bytes, values[i]);
}

static int64_t position_of(const Tape *tape, const unsigned char *address) {
  return (address - tape->cells) >> __builtin_ctz(tape->cell_bytes);
}

static bool is_on_tape(const Tape *tape, int64_t position, int32_t low, int32_t high) {
  return position + low >= 0 && position + high < tape->count;
}

unsigned char *bf_take_shortcut(Machine *machine, const Shortcut *shortcut, unsigned char *frame) {
  const Tape *tape = &machine->tape;
  const int64_t position = position_of(tape, frame);
  if (!is_on_tape(tape, position, shortcut->low, shortcut->high))
    return frame;
  if (shortcut->kind == SHORTCUT_CYCLE) {
    WITH_CELL_BYTES(tape->cell_bytes, cycle_on_tape, shortcut, frame);
    return frame;
  }
  if (shortcut->kind == SHORTCUT_TRIP) {
    if (is_rested(machine, shortcut))
      set_rest(machine, shortcut,
               bf_take_trip(machine, shortcut, frame) >= FEWEST_COUNTED_TURNS / 2);
    return frame;
  }
  unsigned char *moved = shortcut->kind == SHORTCUT_SEEK
                             ? seek(tape, shortcut, frame, position)
                             : sweep(machine, shortcut, frame, position);
  machine_count_work(machine, (size_t)llabs(moved - frame));
  return moved;
}

// A streak always has both a limit and an addition, so the loops here and below end within it.
static ALWAYS_INLINE uint64_t streak_length(const Streak *streak, uint64_t mask,
                                            const unsigned char *frame, unsigned cell_bytes) {
  uint64_t turns = mask;
  for (const Rule *rule = streak->rules; rule->kind != RULE_ADDS; rule++) {
    const uint64_t value = cell_load(frame, rule->cell, cell_bytes);
    const uint64_t limit = turns_to_limit(rule, value) & mask;
    if (rule->kind == RULE_LIMITS)
      turns = limit < turns ? limit : turns;
    else if ((value == ((uint64_t)rule->value & mask)) != (rule->kind == RULE_EQUALS))
      return 0;
  }
  return turns;
}

static ALWAYS_INLINE void add_turns(const Streak *streak, uint64_t turns, unsigned char *frame,
                                    unsigned cell_bytes) {
  for (const Rule *rule = &streak->rules[streak->count - 1]; rule->kind == RULE_ADDS; rule--)
    cell_store(frame, rule->cell, cell_bytes,
               cell_load(frame, rule->cell, cell_bytes) + turns * (uint64_t)rule->step);
}

static ALWAYS_INLINE uint64_t take_streak(const Shortcut *shortcut, unsigned char *frame,
                                          unsigned cell_bytes) {
  const uint64_t turns = streak_length(&shortcut->streak, shortcut->mask, frame, cell_bytes);
  if (turns > 0)
    add_turns(&shortcut->streak, turns, frame, cell_bytes);
  return turns;
}

void bf_take_streak(Machine *machine, const Shortcut *shortcut, unsigned char *frame) {
  const uint64_t turns = WITH_CELL_BYTES(machine->tape.cell_bytes, take_streak, shortcut, frame);
  set_rest(machine, shortcut, turns > 0);
}
