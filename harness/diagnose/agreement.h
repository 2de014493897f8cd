// Whether the model did what a subject did: the same bytes, and the same kind of ending.
#ifndef DIAGNOSE_AGREEMENT_H
#define DIAGNOSE_AGREEMENT_H

#include "model/prediction.h"
#include "run/subject.h"

// The values are also points, in the score of a model.
typedef enum {
  DISAGREES = 0,
  MAY_AGREE = 3, // as far as the model goes, before its run is undefined or too long to follow
  AGREES = 4,
} agreement;

agreement agreement_with(const prediction *made, const test_case *test, const observation *seen,
                         const subject *who);

// The same for a subject that passed.
agreement agreement_with_case(const prediction *made, const test_case *test);

#endif
