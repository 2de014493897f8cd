// The shell command that repeats a failure.
#ifndef REPORT_REPEAT_H
#define REPORT_REPEAT_H

#include "report/report.h"

// Appends " --name=value", with the value quoted if it has to be.
void append_flag(bytes *out, const char *name, const char *value);

// `engines` is a comma-separated list.
void append_repeat_command(bytes *out, const report *source, const test_case *test,
                           const char *engines, const bf_dialect *dialect);

#endif
