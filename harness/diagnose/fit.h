// Finds the fewest faults with which the model behaves as the subject did.
#ifndef DIAGNOSE_FIT_H
#define DIAGNOSE_FIT_H

#include "diagnose/inquiry.h"

// Leaves the result in study->fitted. It holds only faults that the evidence bears out, and none of
// the kind `left_out`, which is FAULT_COUNT except in tests of what an unknown fault gives.
void fit_model(Inquiry *study, FaultKind left_out);

// Removes one fault from the fitted model.
void take_out(Inquiry *study, size_t fault_index);

// Whether the fitted model would do something else on the exhibit without one of its faults.
bool depends_on(Inquiry *study, const Evidence *item, size_t fault_index, Forecast *otherwise);

#endif
