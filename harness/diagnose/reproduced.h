// Turns the faults of the fitted model into findings.
#ifndef DIAGNOSE_REPRODUCED_H
#define DIAGNOSE_REPRODUCED_H

#include "diagnose/finding.h"
#include "diagnose/inquiry.h"

// Whether a failure is put down to a fault of the fitted model.
bool is_reproduced(Inquiry *study, const Evidence *item);

void find_reproduced(Inquiry *study, Diagnosis *found);

#endif
