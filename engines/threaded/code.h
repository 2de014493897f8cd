// The threaded engine's code: an array of slots, each with one step and the address of a handler.
//
// A handler runs up to three slots in a row before it dispatches. Since such a superinstruction
// changes nothing but the first slot's handler, a jump may land on any slot.
#ifndef BF_THREADED_CODE_H
#define BF_THREADED_CODE_H

#include "runtime/shortcuts.h"
#include "runtime/unit.h"

// The commonest steps, which start superinstructions of three.
#define ARITHMETIC_STEPS(X, ...)                                        \
  X(SET, __VA_ARGS__)      /* [cell] = constant */                      \
  X(ADD, __VA_ARGS__)      /* [cell] += constant */                     \
  X(COPY, __VA_ARGS__)     /* [cell] = factor * [source] + constant */  \
  X(MULTIPLY, __VA_ARGS__) /* [cell] += factor * [source] + constant */ \
  X(DRAIN, __VA_ARGS__)    /* MULTIPLY, then [source] = other */

// Steps that take part in superinstructions. To *probe* is to leave for the handover unless the
// cell at `probe` is on the tape.
#define FUSED_STEPS(X, ...)                                                         \
  ARITHMETIC_STEPS(X, __VA_ARGS__)                                                  \
  X(TEST, __VA_ARGS__)    /* as OP_TEST */                                          \
  X(SKIP, __VA_ARGS__)    /* if [cell] is zero, go to target */                     \
  X(AGAIN, __VA_ARGS__)   /* unless [cell] is zero, go to target */                 \
  X(REPEAT, __VA_ARGS__)  /* move; unless [cell] is zero, probe and go to target */ \
  X(ADVANCE, __VA_ARGS__) /* the same without the probe */                          \
  X(MOVE, __VA_ARGS__)    /* move the frame by stride */                            \
  X(GUARD, __VA_ARGS__)   /* probe */                                               \
  X(SCAN, __VA_ARGS__)    /* move until [cell] is zero, then probe */

#define STEPS(X, ...)                                                        \
  FUSED_STEPS(X, __VA_ARGS__)                                                \
  X(PRODUCT, __VA_ARGS__)     /* as OP_PRODUCT */                            \
  X(LOOKUP, __VA_ARGS__)      /* as OP_LOOKUP, which adds */                 \
  X(MASK, __VA_ARGS__)        /* as OP_LOOKUP, which masks */                \
  X(READ, __VA_ARGS__)        /* ',' on [cell] */                            \
  X(WRITE, __VA_ARGS__)       /* '.' on [cell] */                            \
  X(SHORTCUT, __VA_ARGS__)    /* take it, if [cell] is at least `source` */  \
  X(STREAK, __VA_ARGS__)      /* take it, if [cell] is far from its limit */ \
  X(BOUND, __VA_ARGS__)       /* as OP_BOUND */                              \
  X(TRIM, __VA_ARGS__)        /* the same with RECALLS */                    \
  X(LEAP, __VA_ARGS__)        /* SCAN, by way of the stretch */              \
  X(POLL, __VA_ARGS__)        /* count a turn, and maybe stop */             \
  X(POLLED_SCAN, __VA_ARGS__) /* SCAN, and count its length as turns */      \
  X(LEAVE, __VA_ARGS__)       /* leave for the handover */

#define STEP_NAME(name, unused) STEP_##name,
typedef enum { STEPS(STEP_NAME, ) STEP_COUNT } Step;

enum { ARITHMETIC_COUNT = STEP_DRAIN + 1, FUSED_COUNT = STEP_SCAN + 1 };

// All offsets and strides are in bytes.
typedef struct Slot {
  union {
    Step step;           // until the code is threaded
    const void *handler; // afterwards
  };
  int32_t cell;
  union {
    int32_t source;
    int32_t stride;
  };
  union {
    struct {
      union {
        uint64_t factor;
        const uint64_t *column; // LOOKUP and MASK
      };
      uint64_t constant;
      int32_t other;
      uint16_t window;
      int16_t keep; // TEST and PRODUCT: all ones to add to the cell, zero to replace it
    };
    struct {
      union {
        size_t target_index;       // until the code is threaded
        const struct Slot *target; // afterwards
        Lanes lanes;               // SCAN
        const Shortcut *shortcut;
      };
      int32_t probe;
      uint32_t handover;
      const Shortcut *walk; // REPEAT and ADVANCE: the loop's seek or sweep, or null
    };
  };
} Slot;

// Where the handlers are, in bytes from a base address; 0 where there is none.
typedef struct {
  int32_t single[STEP_COUNT];
  int32_t pair[FUSED_COUNT][FUSED_COUNT];
  int32_t triple[FUSED_COUNT][ARITHMETIC_COUNT][FUSED_COUNT];
  // Whole loops whose body is one or two arithmetic steps, by whether they probe.
  int32_t loop_of_one[2][ARITHMETIC_COUNT];
  int32_t loop_of_two[2][ARITHMETIC_COUNT][ARITHMETIC_COUNT];
} HandlerTable;

typedef struct {
  const char *base;
  const HandlerTable *table;
} Handlers;

// Runs from `slot`. Labels are visible only inside their function, so given `handlers` it fills
// that in instead.
typedef Exit InterpreterFn(const Slot *slot, Machine *machine, unsigned char *frame,
                           Handlers *handlers);
InterpreterFn bf_interpret_8, bf_interpret_16, bf_interpret_32, bf_interpret_64;

// Translates optimized operations into slots from malloc, and sets the handovers' entries.
Slot *bf_select_steps(const OpList *list, const Source *target, const Tables *tables,
                      size_t *count);

// Gives every slot the handler that does the most.
void bf_thread_slots(Slot *slots, size_t count, const Handlers *handlers);

#endif
