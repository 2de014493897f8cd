// The things that bfcheck can be asked to do. Each returns the exit status.
#ifndef CLI_JOBS_H
#define CLI_JOBS_H

#include "cli/options.h"
#include "external/lineup.h"

// Lists or runs the cases of the suites.
int suite_job(const check_options *options, problem *error);

int detect_job(const check_options *options, problem *error);
int fuzz_job(const check_options *options, problem *error);

// Writes the report, and the totals to stdout if that went to a file.
int deliver_report(const check_options *options, const scoreboard *all, problem *error);

// Writes the text, and frees it. A null path is stdout.
int deliver_text(const char *path, bytes *text, problem *error);

#endif
