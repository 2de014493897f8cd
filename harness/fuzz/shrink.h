// Makes a failing sample as small as it can be while it still fails in the same way.
#ifndef FUZZ_SHRINK_H
#define FUZZ_SHRINK_H

#include "fuzz/sample.h"

typedef enum {
  CANDIDATE_FAILS,
  CANDIDATE_PASSES,  // or fails in another way
  CANDIDATE_UNFIT,   // it was not run, since it breaks the rules
  CANDIDATE_TOO_LATE // no more can be run
} CandidateFate;

typedef CandidateFate CandidateJudge(void *context, const Sample *candidate);

// The brackets of the sample must balance. The last candidate that failed is the result.
void shrink_sample(const Sample *start, const DefinedBehaviour *land, CandidateJudge *judge,
                   void *context);

#endif
