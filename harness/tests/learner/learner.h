// An optimizing interpreter as a learner would write it from a tutorial, with slips that can be
// switched on. It is the subject for tests of the diagnosis, so it shares nothing with the model.
// It has 30,000 checked cells of 8 bits, and stores 0 at the end of input.
#ifndef LEARNER_LEARNER_H
#define LEARNER_LEARNER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define SLIP(name) name,
typedef enum {
#include "tests/learner/slips.h"
  SLIP_COUNT
} Slip;
#undef SLIP

extern const char *const slip_names[SLIP_COUNT + 1]; // ended by null

typedef struct {
  bool has[SLIP_COUNT];
  void *context;
  int (*read)(void *context);             // a byte, or -1
  bool (*write)(void *context, int byte); // returns whether to go on
  uint64_t steps_left;
} Learner;

typedef enum { LEARNER_DONE, LEARNER_UNBALANCED, LEARNER_OFF_TAPE, LEARNER_STOPPED } LearnerEnd;

// For stderr. Empty if all went well.
extern const char *const learner_messages[];

LearnerEnd learner_run(Learner *learner, const char *source, size_t length);

#endif
