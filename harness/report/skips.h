// Why cases were skipped: one by one if they are few, otherwise by reason with --verbose.
#ifndef REPORT_SKIPS_H
#define REPORT_SKIPS_H

#include "report/failure.h"

void write_skips(bytes *out, const report *source, subject_range whom);

#endif
