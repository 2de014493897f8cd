// The intermediate representation that the optimizing engines run. docs/optimizer.md explains it.
//
// Operations name cells by their offset from a *frame* pointer. The frame moves only in a scan and
// at the end of a *fenced* loop, one whose turns do not provably end where they began. So the code
// falls into regions in which every offset is fixed, and each region starts with a guard. Within a
// region the tape has no ends: no operation checks anything, and no two offsets are the same cell.
//
// A run remembers one *stretch*: cells a stride apart, between two ends, that are known not to be
// zero. It is empty wherever compiled code is entered. stretches.c explains it.
#ifndef BF_OPTIMIZER_IR_H
#define BF_OPTIMIZER_IR_H

#include "core/tokens.h"

typedef enum {
  // Assignments: [cell] = constant + factor * TERM, or += with ACCUMULATES.
  OP_CONSTANT, // there is no term
  OP_LINEAR,   // TERM is [source]
  OP_PRODUCT,  // TERM is [source] * [other]
  OP_TEST,     // TERM is 0 if [source] is one of `window` values that start at `other`, else 1
  OP_LOOKUP,   // TERM is entry [source] - `other` of `column`, or its last if that is past `window`

  OP_READ,   // ',' on [cell]
  OP_WRITE,  // '.' on [cell]
  OP_LOOP,   // while [cell] is not zero, run the operations up to the partner
  OP_IF,     // the same, at most once
  OP_END,    // the frame moves by `stride`; then a loop tests [cell] again
  OP_SCAN,   // while [cell] is not zero, the frame moves by `stride`; a guard always follows
  OP_GUARD,  // unless cells low..high are all on the tape, the stepper takes over at `token`
  OP_STREAK, // at the start of a turn: skips turns by the `shortcut`
  OP_BOUND,  // [cell] becomes an end of the stretch: the low one if `stride` is negative
  OP_LEAVE,  // the stepper takes over at `token`, with the pointer on `cell`
} OpKind;

typedef enum {
  ACCUMULATES = 1,   // assignment: += rather than =
  MASKS = 2,         // lookup: &= rather than =
  FENCED = 4,        // loop, if, end: a guard starts the body, and another follows the end
  ENTERED = 8,       // loop, if, scan: [cell] is known not to be zero on arrival
  SKIPS_GUARD = 16,  // loop, if, scan: when there is no turn at all, the guard after it cannot fail
  HAS_SHORTCUT = 32, // loop: `shortcut` may be taken before the first turn
  DROPPED = 64,      // end: the pass that is reading this list has dropped its if
  RECALLS = 128,     // scan: it may leap over the stretch. bound: that only ever gets shorter.
} OpFlag;

typedef enum { LOW_SIDE = 1, HIGH_SIDE = 2 } Side;

// What holds at a guard whether optimized code or the stepper got there.
typedef enum {
  AT_START,   // every cell is zero
  IN_LOOP,    // [cell] is not zero
  AFTER_LOOP, // [cell] is zero
} GuardPlace;

enum {
  MAX_WINDOW = 64,
  MAX_LOOKUP_WINDOW = 128,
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
      union {
        uint64_t factor;
        size_t column; // of a lookup, whose factor is 1: where it starts in the entries
      };
      uint64_t constant;
    };
    struct {            // loop, if, end, scan, streak, bound
      uint32_t partner; // the index of the other end, once linked
      int32_t stride;
      uint32_t height; // loop, if, end: levels of nesting inside; MAX_HEIGHT if more, or fenced
      uint32_t shortcut;
      uint32_t origin; // loop, if, scan: the token of the '[' that it still stands for, or 0
    };
    struct { // guard, leave
      int32_t low;
      int32_t high;
      uint32_t token;
      uint32_t handover;   // from the last pass on; NO_HANDOVER if it needs none
      uint8_t place;       // a GuardPlace
      uint8_t on_arrival;  // the Sides that may fail when the code gets here
      uint8_t later_turns; // and those that may fail when a loop comes round to it
    };
  };
} Op;

#define NO_HANDOVER UINT32_MAX

// One comparison of a guard: leaves for the handover if `cell` is past that end of the tape.
typedef struct {
  int32_t cell;
  bool is_low;
  bool on_arrival;
  bool on_later_turns;
} Check;

// A place where optimized code passes control to the stepper, or takes it back. This is all that a
// back end needs to know of a guard.
typedef struct {
  uint32_t token;
  int32_t cell; // the pointer's offset from the frame
  int32_t low;  // the cells that the code after it needs, counted from the pointer
  int32_t high;
  Check checks[2];
  uint8_t check_count;
  bool is_way_in;
  const void *entry; // the code after the checks, which the back end fills in
} Handover;

// What operations refer to by number. Compiled code keeps these after the operations have gone.
typedef struct {
  Handover *handovers;
  struct Shortcut *shortcuts;
  uint64_t *entries; // of all lookups
  uint32_t handover_count;
  uint32_t shortcut_count;
  size_t entry_count;
} Tables;

void bf_tables_free(Tables *tables);

// A guard that cannot fail has no checks.
static inline Handover handover_of_guard(const Tables *tables, const Op *guard) {
  return guard->handover == NO_HANDOVER ? (Handover){.check_count = 0}
                                        : tables->handovers[guard->handover];
}

// A failed allocation sticks, so that a pass can append freely and check once per step.
typedef struct {
  Op *ops;
  size_t count;
  size_t capacity;
  size_t depth; // of the deepest nesting, once linked
  bool out_of_memory;
} OpList;

// Makes room for this many in all, and half as many more.
bool bf_ops_reserve(OpList *list, size_t count);

static inline void ops_append(OpList *list, Op op) {
  if (list->count < list->capacity || bf_ops_reserve(list, list->count + 1))
    list->ops[list->count++] = op;
}

void bf_ops_append_all(OpList *list, const Op *ops, size_t count);

// Sets `partner` and `height` on every loop, if and end.
void bf_ops_link(OpList *list);

static inline bool is_assignment(const Op *op) {
  return op->kind <= OP_LOOKUP;
}

static inline bool assignment_reads(const Op *op, int32_t cell) {
  return is_assignment(op) && ((op->flags & (ACCUMULATES | MASKS) && op->cell == cell) ||
                               (op->kind != OP_CONSTANT && op->source == cell) ||
                               (op->kind == OP_PRODUCT && op->other == cell));
}

static inline bool is_opener(const Op *op) {
  return op->kind == OP_LOOP || op->kind == OP_IF;
}

static inline bool adds_constant_to(const Op *op, int32_t cell) {
  return op->kind == OP_CONSTANT && op->flags & ACCUMULATES && op->cell == cell;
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

static inline unsigned bytes_in_mask(uint64_t mask) {
  return (unsigned)(64 - __builtin_clzll(mask)) / 8;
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
