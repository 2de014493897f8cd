// Takes a trip: runs one turn on trial, and then multiplies what it did.
//
// A turn that ends where it began has added some amount to a few cells. The next turn takes the
// same way and adds the same, unless one of those cells has been set, or has reached a value that
// stops a walk which passed over it. So the number of such turns follows from the cells that
// changed.
#include "runtime/shortcuts.h"

#include <stdlib.h>

// What one leg did in the trial. Guards leave none.
typedef struct {
  const Leg *leg;
  unsigned char *cell; // that it changed, or where the walk began
  union {
    unsigned char *stop; // of a walk
    uint64_t before;     // of a change
  };
} Event;

typedef struct {
  Event events[MAX_LEGS];
  Event *end;
} Log;

// Whether cells `low` to `high` from this frame are all on the tape.
static ALWAYS_INLINE bool covers(const Tape *tape, const unsigned char *frame, const Leg *leg,
                                 unsigned cell_bytes) {
  const int64_t position = (frame - tape->cells) / (ptrdiff_t)cell_bytes;
  return position + leg->low >= 0 && position + leg->high < tape->count;
}

// Runs the legs, and returns the new frame, or null where one needs a cell that is off the tape.
static ALWAYS_INLINE unsigned char *try_turn(Machine *machine, const Trip *trip,
                                             unsigned char *frame, Log *log, unsigned cell_bytes) {
  const Tape *tape = &machine->tape;
  for (const Leg *leg = trip->legs; leg < trip->legs + trip->count; leg++) {
    unsigned char *cell = frame + leg->cell * (ptrdiff_t)cell_bytes;
    if (leg->kind == LEG_GUARD) {
      if (!covers(tape, frame, leg, cell_bytes))
        return NULL;
    } else if (leg->kind == LEG_WALK) {
      const unsigned char *limit = tape->cells + (leg->stride < 0 ? 0 : tape->count * cell_bytes);
      unsigned char *stop =
          bf_search_value(cell, leg->stride, leg->lanes, leg->value, limit, cell_bytes);
      machine_count_work(machine, (size_t)llabs(stop - cell));
      if (stop != cell && !(covers(tape, frame, leg, cell_bytes) &&
                            covers(tape, frame + (stop - cell - leg->stride), leg, cell_bytes)))
        return NULL;
      frame += stop - cell;
      *log->end++ = (Event){leg, cell, .stop = stop};
    } else {
      const uint64_t before = cell_load(cell, 0, cell_bytes);
      cell_store(cell, 0, cell_bytes, leg->value + (leg->kind == LEG_ADD ? before : 0));
      *log->end++ = (Event){leg, cell, .before = before};
    }
  }
  return frame + trip->stride * (ptrdiff_t)cell_bytes;
}

static bool passes_over(const Event *walk, const unsigned char *cell) {
  return (walk->leg->stride > 0 ? cell >= walk->cell && cell <= walk->stop
                                : cell <= walk->cell && cell >= walk->stop) &&
         (cell - walk->cell) % walk->leg->stride == 0;
}

// In how many turns, the trial included, a cell is sure not to be `value`. It was `seen` in the
// trial, and gains `gain` a turn.
static uint64_t turns_short_of(uint64_t value, uint64_t seen, uint64_t gain, uint64_t mask) {
  const bool falls = gain > mask / 2;
  const uint64_t distance = (falls ? seen - value : value - seen) & mask;
  return distance == 0 ? 0 : (distance - 1) / (falls ? -gain & mask : gain) + 1;
}

// How many turns the cell allows, which held `value` before the trial.
static uint64_t turns_allowed(const Log *log, const unsigned char *cell, uint64_t value,
                              uint64_t gain, uint64_t mask) {
  uint64_t turns = mask;
  for (const Event *event = log->events; event < log->end; event++) {
    const Leg *leg = event->leg;
    if (leg->kind == LEG_WALK && passes_over(event, cell)) {
      const uint64_t limit = turns_short_of(leg->value, value, gain, mask);
      turns = limit < turns ? limit : turns;
    } else if (leg->kind != LEG_WALK && event->cell == cell) {
      if (leg->kind == LEG_SET)
        return 0;
      value += leg->value;
    }
  }
  return turns;
}

// A cell that the trial left changed.
typedef struct {
  unsigned char *cell;
  uint64_t gain;
} Gain;

// Undoes the trial, and lists what it had changed. Returns how many cells those are.
static ALWAYS_INLINE size_t undo(const Log *log, uint64_t mask, Gain gains[MAX_LEGS],
                                 unsigned cell_bytes) {
  size_t count = 0;
  for (const Event *event = log->events; event < log->end; event++) {
    if (event->leg->kind == LEG_WALK)
      continue;
    const Event *first = log->events;
    while (first->cell != event->cell || first->leg->kind == LEG_WALK)
      first++;
    const uint64_t gain = (cell_load(event->cell, 0, cell_bytes) - first->before) & mask;
    cell_store(event->cell, 0, cell_bytes, first->before);
    if (gain != 0)
      gains[count++] = (Gain){event->cell, gain};
  }
  return count;
}

static ALWAYS_INLINE uint64_t take_trip(Machine *machine, const Shortcut *shortcut,
                                        unsigned char *frame, unsigned cell_bytes) {
  const uint64_t mask = shortcut->mask;
  Log log; // not cleared, since it is large
  log.end = log.events;
  const bool came_back = try_turn(machine, &shortcut->trip, frame, &log, cell_bytes) == frame;
  Gain gains[MAX_LEGS];
  const size_t count = undo(&log, mask, gains, cell_bytes);

  uint64_t turns = came_back ? mask : 0;
  for (const Gain *each = gains; each < gains + count && turns > 0; each++) {
    const uint64_t value = cell_load(each->cell, 0, cell_bytes);
    const uint64_t limit = turns_allowed(&log, each->cell, value, each->gain, mask);
    turns = limit < turns ? limit : turns;
    if (each->cell == frame + shortcut->cell * (ptrdiff_t)cell_bytes) {
      const uint64_t before_last = turns_short_of(0, value + each->gain, each->gain, mask);
      turns = before_last < turns ? before_last : turns;
    }
  }
  Stretch *stretch = &shortcut_state(machine)->stretch;
  for (const Gain *each = gains; each < gains + count; each++) {
    const uint64_t value = (cell_load(each->cell, 0, cell_bytes) + turns * each->gain) & mask;
    cell_store(each->cell, 0, cell_bytes, value);
    if (value == 0 && stretch->low < (uintptr_t)each->cell && (uintptr_t)each->cell < stretch->high)
      *stretch = NO_STRETCH;
  }
  return turns;
}

uint64_t bf_take_trip(Machine *machine, const Shortcut *shortcut, unsigned char *frame) {
  return WITH_CELL_BYTES(machine->tape.cell_bytes, take_trip, machine, shortcut, frame);
}
