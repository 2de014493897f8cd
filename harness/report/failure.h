// The account of a failure in the human report.
#ifndef REPORT_FAILURE_H
#define REPORT_FAILURE_H

#include "report/report.h"

// Writes a block for each way in which a case failed; subjects that failed alike share one.
void write_failures(bytes *out, const report *source, size_t case_index);

#endif
