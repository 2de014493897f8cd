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

// `drops_newlines`: those at the end were taken off what the subject printed.
agreement agreement_with(const prediction *made, const test_case *test, const observation *seen,
                         bool drops_newlines);

// The same for a subject that passed.
agreement agreement_with_case(const prediction *made, const test_case *test);

bool model_passes(const model *spec, const subject *who, const test_case *test);

#endif
