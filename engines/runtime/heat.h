// Finds the loops in which the stepper spends its time, and compiles each once that time has come
// to what compiling it costs. So a run takes at most a few times as long as with the best choice in
// hindsight. The same cures guards that keep failing near an end of the tape: the loop round them
// gets hot, and is compiled again with no spare cells and without the loops that never run.
#ifndef BF_RUNTIME_HEAT_H
#define BF_RUNTIME_HEAT_H

#include "runtime/driver.h"
#include "runtime/sites.h"

typedef struct {
  const Prepared *program;
  Effort *effort;
  uint8_t *marks; // the stepper's
  Sites sites;
  uint64_t steps_spent; // on compiling
  uint8_t tight_sides;  // on which a guard has failed for good
} Heat;

// Needs the first two fields. Returns false if memory ran out; call bf_heat_free either way.
bool bf_heat_start(Heat *heat);
void bf_heat_free(Heat *heat);

// Charges one sample's steps to the loops round the token, which a bracket has just led to.
void bf_heat_sample(Heat *heat, size_t token);

// The way into compiled code at such a token, after compiling its loop if that is due. The unit is
// null if there is no way in.
Place bf_heat_way_in(Heat *heat, size_t token);

#endif
