// The intermediate representation that the optimizing engines run. docs/optimizer.md explains it.
//
// Operations name cells by their offset from a *frame* pointer. The frame moves only in a scan and
// at the end of a *fenced* loop, one whose turns do not provably end where they began. So the code
// falls into regions in which every offset is fixed, and each region starts with a guard. Within a
// region the tape has no ends: no operation checks anything, and no two offsets are the same cell.
#ifndef BF_OPTIMIZER_IR_H
#define BF_OPTIMIZER_IR_H

#include "core/tokens.h"

typedef enum {
  // Assignments: [cell] = constant + factor * TERM, or += with ACCUMULATES.
  OP_CONSTANT, // there is no term
  OP_LINEAR,   // TERM is [source]
  OP_PRODUCT,  // TERM is [source] * [other]
  OP_TEST,     // TERM is 0 if [source] is one of `window` values that start at `other`, else 1

  OP_READ,  // ',' on [cell]
  OP_WRITE, // '.' on [cell]
  OP_LOOP,  // while [cell] is not zero, run the operations up to the partner
  OP_IF,    // the same, at most once
  OP_END,   // the frame moves by `stride`; then a loop tests [cell] again
  OP_SCAN,  // while [cell] is not zero, the frame moves by `stride`; a guard always follows
  OP_GUARD, // unless cells low..high are all on the tape, the stepper takes over at `token`
  OP_HALT,  // the program ends with the pointer on `cell`
} OpKind;

typedef enum {
  ACCUMULATES = 1, // assignment

  FENCED = 1,       // loop, if, end: a guard starts the body, and another follows the end
  ENTERED = 2,      // loop, if, scan: [cell] is known not to be zero on arrival
  SKIPS_GUARD = 4,  // loop, if, scan: when there is no turn at all, the guard after it cannot fail
  HAS_SHORTCUT = 8, // loop: `shortcut` may be taken before the first turn

  // Guard: the sides that may fail on arrival, and those that may fail on a loop's later turns.
  CHECKS_LOW = 1,
  CHECKS_HIGH = 2,
  RECHECKS_LOW = 4,
  RECHECKS_HIGH = 8,
  GUARD_CHECKS = CHECKS_LOW | CHECKS_HIGH | RECHECKS_LOW | RECHECKS_HIGH,
} OpFlag;

// What holds at a guard whether optimized code or the stepper got there.
typedef enum {
  AT_START,   // every cell is zero
  IN_LOOP,    // [cell] is not zero
  AFTER_LOOP, // [cell] is zero
} GuardPlace;

enum {
  MAX_WINDOW = 64,
  // A scan may overshoot the tape by one stride and a few vectors, all within the margin.
  MAX_SCAN_BYTES = TAPE_MARGIN_BYTES / 2,
  // Only loops with fewer levels than this inside them are analysed, which keeps passes linear.
  MAX_HEIGHT = 16,
};

typedef struct {
  uint8_t kind;  // an OpKind
  uint8_t flags; // OpFlags
  uint16_t window;
  int32_t cell; // for a guard: the cell under the pointer
  union {
    struct { // assignment; both numbers are reduced to the width of a cell
      int32_t source;
      int32_t other;
      uint64_t factor;
      uint64_t constant;
    };
    struct {            // loop, if, end, scan
      uint32_t partner; // the index of the other end, once linked
      int32_t stride;
      uint32_t height; // loop, if, end: levels of nesting inside; MAX_HEIGHT if more, or fenced
      uint32_t shortcut;
    };
    struct { // guard
      int32_t low;
      int32_t high;
      uint32_t token;
      GuardPlace place;
    };
  };
} Op;

// A failed allocation sticks, so that a pass can append freely and check once per step.
typedef struct {
  Op *ops;
  size_t count;
  size_t capacity;
  size_t depth; // of the deepest nesting, once linked
  bool out_of_memory;
  struct Shortcut *shortcuts; // from the last pass on
  uint32_t shortcut_count;
} OpList;

// Makes room for this many in all, and an eighth more.
bool bf_ops_reserve(OpList *list, size_t count);

static inline void ops_append(OpList *list, Op op) {
  if (list->count < list->capacity || bf_ops_reserve(list, list->count + 1))
    list->ops[list->count++] = op;
}

void bf_ops_append_all(OpList *list, const Op *ops, size_t count);

// Sets `partner` and `height` on every loop, if and end.
void bf_ops_link(OpList *list);

static inline bool is_assignment(const Op *op) {
  return op->kind <= OP_TEST;
}

static inline bool is_opener(const Op *op) {
  return op->kind == OP_LOOP || op->kind == OP_IF;
}

static inline Op set_op(int32_t cell, uint64_t constant) {
  return (Op){.kind = OP_CONSTANT, .cell = cell, .constant = constant};
}

static inline bool is_set(const Op *op) {
  return op->kind == OP_CONSTANT && !(op->flags & ACCUMULATES);
}

// All ones at the width of a cell.
static inline uint64_t cell_mask(const bf_dialect *dialect) {
  return UINT64_MAX >> (64 - dialect->cell_bits);
}

// Whether the tape has no cell left of cell 0.
static inline bool has_left_end(const bf_dialect *dialect) {
  return dialect->tape != BF_TAPE_WRAP && dialect->tape != BF_TAPE_INFINITE;
}

// The value as a two's-complement number of the mask's width.
static inline int64_t signed_value(uint64_t value, uint64_t mask) {
  return (int64_t)((value & mask) > mask / 2 ? value | ~mask : value & mask);
}

#endif
