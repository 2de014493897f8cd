// Makes a failing sample as small as it can be while it still fails in the same way.
#ifndef SHRINK_SHRINK_H
#define SHRINK_SHRINK_H

#include "generate/generate.h"

typedef enum {
  CANDIDATE_FAILS,
  CANDIDATE_PASSES,  // or fails in another way
  CANDIDATE_UNFIT,   // it was not run, since it breaks the rules
  CANDIDATE_TOO_LATE // no more can be run
} CandidateFate;

typedef CandidateFate CandidateJudge(void *context, const Sample *candidate);

// Every pass goes through the judge, and the last candidate that failed is the result. If the
// brackets of the sample balance, so do those of each candidate.
void shrink_sample(const Sample *start, const DefinedBehaviour *defined, CandidateJudge *judge,
                   void *context);

// The program with one copy fewer in its longest repetition, of which *count gets the copies. If
// that has under `fewest`, *count is 0 and the result is empty.
Bytes with_one_copy_fewer(const Bytes *program, size_t fewest, size_t *count);

#endif
