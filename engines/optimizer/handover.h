// Optimized code runs while its guards hold. When one fails, the stepper takes over at that very
// place in the source, and hands back at the next guard that holds. So faults, wrapping and growth
// are the stepper's alone, and come out the same in every engine.
#ifndef BF_OPTIMIZER_HANDOVER_H
#define BF_OPTIMIZER_HANDOVER_H

#include "optimizer/shortcut.h"

// A guard at which optimized code can be left and entered.
typedef struct {
  uint32_t token;
  uint32_t entry; // where the code after the guard starts, in the engine's own terms
  int32_t cell;   // the pointer's offset from the frame
  int32_t low;    // the cells that the code needs, counted from the pointer
  int32_t high;
} Handover;

typedef struct {
  Token *tokens;
  Shortcut *shortcuts;
  uint32_t *handover_at; // by token; 0 for none, as only the start of the program is handover 0
  Handover *handovers;
  uint32_t count;
  uint32_t capacity; // the count once all are added
} Plan;

// Optimized code returns the number of the handover whose guard failed, or one of these.
typedef enum { EXIT_HALTED = -1, EXIT_IO_FAILED = -2, EXIT_STOPPED = -3 } ExitCode;

typedef struct {
  int64_t code;
  unsigned char *pointer; // the address of the cell under the pointer
} Exit;

typedef Exit OptimizedFn(const void *code, Machine *machine, unsigned char *frame, uint32_t entry);

// Optimizes the source into *list. The caller frees list->ops and the plan, on failure too.
bf_status bf_plan_make(Plan *plan, const Source *source, OpList *list);
void bf_plan_free(Plan *plan);

// Makes a handover of a guard in that list, and returns its number. Every guard with a check must
// be added, in order; the first operation of a program is one.
uint32_t bf_plan_add(Plan *plan, const Op *guard, uint32_t entry);

bf_result bf_plan_run(const Plan *plan, OptimizedFn *optimized, const void *code, Machine *machine);

#endif
