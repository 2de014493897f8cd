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
} Agreement;

// `drops_newlines`: those at the end were taken off what the subject printed.
Agreement agreement_with(const Prediction *made, const TestCase *test, const Observation *seen,
                         bool drops_newlines);

// The same for a subject that passed.
Agreement agreement_with_case(const Prediction *made, const TestCase *test);

bool model_passes(const Model *spec, const Subject *who, const TestCase *test);

#endif
