// Makes a failing sample as small as it can be while it still fails in the same way.
#ifndef FUZZ_SHRINK_H
#define FUZZ_SHRINK_H

#include "fuzz/sample.h"

typedef enum {
  CANDIDATE_FAILS,
  CANDIDATE_PASSES,  // or fails in another way
  CANDIDATE_UNFIT,   // it was not run, since it breaks the rules
  CANDIDATE_TOO_LATE // no more can be run
} candidate_fate;

typedef candidate_fate candidate_judge(void *context, const sample *candidate);

// The brackets of the sample must balance. The last candidate that failed is the result.
void shrink_sample(const sample *start, const territory *land, candidate_judge *judge,
                   void *context);

#endif
