// Cells in registers. In straight code a register is a copy that saves a load, and every change is
// stored at once. In a loop with fixed offsets, the busiest cells live in registers alone.
#include "jit/emitter.h"

#include <assert.h>

enum {
  MAX_PINNED_LOOP_OPS = 160,
  MAX_CANDIDATES = 24,
};

static int find(const Cache *cache, int32_t cell) {
  for (unsigned left = cache->holding; left; left &= left - 1)
    if (cache->cells[__builtin_ctz(left)] == cell)
      return __builtin_ctz(left);
  return -1;
}

static Reg register_in(int slot) {
  return (Reg)(FIRST_CELL_REGISTER + slot);
}

static Reg use(Emitter *emitter, int slot) {
  emitter->last_use[slot] = ++emitter->clock;
  return register_in(slot);
}

Operand bf_locate_cell(Emitter *emitter, int32_t cell) {
  const int slot = find(&emitter->cache, cell);
  return slot < 0 ? in_memory(cell) : in_register(use(emitter, slot));
}

// A free register, or else the one that has gone unused the longest.
static int choose_slot(const Emitter *emitter) {
  int oldest = -1;
  for (int slot = 0; slot < (int)emitter->target->cell_registers; slot++) {
    if (!(emitter->cache.holding >> slot & 1))
      return slot;
    if (!(emitter->cache.pinned >> slot & 1) &&
        (oldest < 0 || emitter->last_use[slot] < emitter->last_use[oldest]))
      oldest = slot;
  }
  assert(oldest >= 0);
  return oldest;
}

Reg bf_hold_cell(Emitter *emitter, int32_t cell, bool needs_value) {
  int slot = find(&emitter->cache, cell);
  if (slot < 0) {
    slot = choose_slot(emitter);
    emitter->cache.holding |= 1U << slot;
    emitter->cache.cells[slot] = cell;
    if (needs_value)
      EMIT(emitter, load, register_in(slot), in_memory(cell));
  }
  return use(emitter, slot);
}

bool bf_is_pinned(const Emitter *emitter, int32_t cell) {
  const int slot = find(&emitter->cache, cell);
  return slot >= 0 && emitter->cache.pinned >> slot & 1;
}

void bf_commit_cell(Emitter *emitter, int32_t cell, Reg reg) {
  if (!bf_is_pinned(emitter, cell))
    EMIT(emitter, store, cell, reg);
}

void bf_forget_cell(Emitter *emitter, int32_t cell) {
  const int slot = find(&emitter->cache, cell);
  if (slot >= 0)
    emitter->cache.holding &= ~(1U << slot);
}

void bf_forget_unpinned(Emitter *emitter) {
  emitter->cache.holding = emitter->cache.pinned;
  emitter->knows_zero = false;
}

void bf_join_caches(Cache *cache, const Cache *other) {
  cache->holding &= other->holding;
  for (int slot = 0; slot < MAX_CELL_REGISTERS; slot++)
    if (cache->cells[slot] != other->cells[slot])
      cache->holding &= ~(1U << slot);
}

void bf_restore_cache(Emitter *emitter, const Cache *wanted) {
  Cache *cache = &emitter->cache;
  for (unsigned left = wanted->holding; left; left &= left - 1) {
    const int slot = __builtin_ctz(left);
    if (find(cache, wanted->cells[slot]) == slot)
      continue;
    EMIT(emitter, load, register_in(slot), bf_locate_cell(emitter, wanted->cells[slot]));
    cache->holding |= 1U << slot;
    cache->cells[slot] = wanted->cells[slot];
  }
  cache->holding = wanted->holding | cache->pinned;
}

typedef struct {
  int32_t cells[MAX_CANDIDATES];
  unsigned reads[MAX_CANDIDATES];
  unsigned count;
} Census;

static void count_read(Census *census, int32_t cell) {
  unsigned i = 0;
  while (i < census->count && census->cells[i] != cell)
    i++;
  if (i == MAX_CANDIDATES)
    return;
  census->count += i == census->count;
  census->cells[i] = cell;
  census->reads[i]++;
}

// Returns whether there is another loop inside.
static bool count_reads(Census *census, const Op *loop, const Op *end) {
  bool nests = false;
  count_read(census, loop->cell);
  for (const Op *op = loop + 1; op < end; op++) {
    nests |= op->kind == OP_LOOP;
    if (is_assignment(op) ? op->flags & ACCUMULATES : op->kind != OP_END && op->kind != OP_READ)
      count_read(census, op->cell);
    if (is_assignment(op) && op->kind != OP_CONSTANT)
      count_read(census, op->source);
    if (op->kind == OP_PRODUCT)
      count_read(census, op->other);
  }
  return nests;
}

bool bf_pin_cells(Emitter *emitter, const Op *loop, const Op *end) {
  if (emitter->cache.pinned || loop->height == MAX_HEIGHT || end - loop > MAX_PINNED_LOOP_OPS)
    return false;
  // A shortcut works on memory.
  for (const Op *op = loop + 1; op < end; op++)
    if (op->flags & HAS_SHORTCUT)
      return false;
  const unsigned most_pins = emitter->target->cell_registers - UNPINNED_REGISTERS;
  Census census = {.count = 0};
  // Where not all cells fit, the loops inside choose for themselves.
  if (count_reads(&census, loop, end) && census.count > most_pins)
    return false;

  for (unsigned pins = 0; pins < most_pins && pins < census.count; pins++) {
    unsigned busiest = 0;
    for (unsigned i = 1; i < census.count; i++)
      busiest = census.reads[i] > census.reads[busiest] ? i : busiest;
    census.reads[busiest] = 0;
    bf_hold_cell(emitter, census.cells[busiest], true);
    emitter->cache.pinned |= 1U << find(&emitter->cache, census.cells[busiest]);
  }
  return true;
}

void bf_unpin_cells(Emitter *emitter, const Op *loop, const Op *end) {
  Cache *cache = &emitter->cache;
  for (const Op *op = loop + 1; op < end; op++) {
    const int slot = is_assignment(op) || op->kind == OP_READ ? find(cache, op->cell) : -1;
    if (slot >= 0 && cache->pinned >> slot & 1) {
      cache->pinned &= ~(1U << slot);
      bf_commit_cell(emitter, op->cell, register_in(slot));
    }
  }
  cache->pinned = 0;
}

void bf_store_pinned_cells(Emitter *emitter) {
  for (int slot = 0; slot < MAX_CELL_REGISTERS; slot++)
    if (emitter->cache.pinned >> slot & 1)
      EMIT(emitter, store, emitter->cache.cells[slot], register_in(slot));
}
