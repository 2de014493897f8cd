// Puts a suspected fault to the subject directly, with the short program that the table has for it.
#ifndef DIAGNOSE_WITNESS_H
#define DIAGNOSE_WITNESS_H

#include "diagnose/inquiry.h"

// The exhibit of the fault's witness, which need not count. Null if it cannot be run.
Evidence *try_witness(Inquiry *study, Fault which);

// Adds the witness to the evidence. For a limit, which is known to be below `failing_size`, finds
// the exact value by bisection, and adds the runs on either side of it. Returns false if the
// subject could not be asked.
bool question(Inquiry *study, Fault *suspect, int64_t failing_size);

#endif
