// Puts a suspected fault to the subject directly, with the short program that the table has for it.
#ifndef DIAGNOSE_WITNESS_H
#define DIAGNOSE_WITNESS_H

#include "diagnose/inquiry.h"

// The exhibit of the fault's witness, which need not count. Null if it cannot be run.
exhibit *try_witness(inquiry *study, fault which);

// Adds the witness to the evidence. For a limit, which is known to be below `failing_size`, finds
// the exact value by bisection, and adds the runs on either side of it. Returns false if the
// subject could not be asked.
bool question(inquiry *study, fault *suspect, int64_t failing_size);

#endif
