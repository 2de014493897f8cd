// The shell command that repeats a failure.
#ifndef REPORT_REPEAT_H
#define REPORT_REPEAT_H

#include "report/report.h"

// For a built-in subject, `engines` is a comma-separated list of all that failed alike.
void append_repeat_command(bytes *out, const report *source, const test_case *test,
                           const subject *who, const char *engines, const bf_dialect *dialect);

#endif
