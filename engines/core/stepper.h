// Runs tokens with every move checked. This is the rle engine, and it is also what the optimizing
// engines hand over to near the ends of the tape.
#ifndef BF_CORE_STEPPER_H
#define BF_CORE_STEPPER_H

#include "core/tokens.h"

typedef struct {
  const Token *tokens;
  // Null, or one number per token: the stepper pauses when a bracket leads to a non-zero one.
  const uint32_t *pause_at;
  size_t next; // the token to run next
  bool paused;
} Stepper;

// Runs until the end of the program, a fault or a pause.
bf_result bf_step(Stepper *stepper, Machine *machine);

#endif
