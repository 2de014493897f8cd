// A small table of cells with known values. A cell has one slot, and evicts whatever is there:
// forgetting is always safe, and it makes every step constant time.
#ifndef BF_OPTIMIZER_FACTS_H
#define BF_OPTIMIZER_FACTS_H

#include <stdbool.h>
#include <stdint.h>

enum { FACT_SLOTS = 64 };

typedef struct {
  uint64_t used; // one bit per slot
  int32_t cells[FACT_SLOTS];
  uint64_t values[FACT_SLOTS];
} Facts;

static inline unsigned fact_slot(int32_t cell) {
  return (uint32_t)cell % FACT_SLOTS;
}

// The cell's bit in `used`, or 0 if its value is unknown.
static inline uint64_t fact_bit(const Facts *facts, int32_t cell) {
  const uint64_t bit = facts->used & UINT64_C(1) << fact_slot(cell);
  return bit && facts->cells[fact_slot(cell)] == cell ? bit : 0;
}

static inline bool fact_lookup(const Facts *facts, int32_t cell, uint64_t *value) {
  if (!fact_bit(facts, cell))
    return false;
  *value = facts->values[fact_slot(cell)];
  return true;
}

static inline bool fact_holds(const Facts *facts, int32_t cell, uint64_t value) {
  return fact_bit(facts, cell) && facts->values[fact_slot(cell)] == value;
}

static inline void fact_learn(Facts *facts, int32_t cell, uint64_t value) {
  facts->used |= UINT64_C(1) << fact_slot(cell);
  facts->cells[fact_slot(cell)] = cell;
  facts->values[fact_slot(cell)] = value;
}

static inline void fact_forget(Facts *facts, int32_t cell) {
  facts->used &= ~fact_bit(facts, cell);
}

// Keeps only what both tables say.
static inline void facts_intersect(Facts *facts, const Facts *other) {
  for (uint64_t left = facts->used; left; left &= left - 1) {
    const int slot = __builtin_ctzll(left);
    if (!fact_holds(other, facts->cells[slot], facts->values[slot]))
      facts->used &= ~(UINT64_C(1) << slot);
  }
}

#endif
