// Failures grouped by likely cause, the most basic first. Cases with the same hint share a cause.
#ifndef REPORT_CAUSES_H
#define REPORT_CAUSES_H

#include "report/failure.h"

void write_causes(bytes *out, const report *source, subject_range whom);

#endif
