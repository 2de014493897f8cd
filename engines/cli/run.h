// Runs a program as the options say, and explains how it ended.
#ifndef BF_CLI_RUN_H
#define BF_CLI_RUN_H

#include "options.h"
#include "report.h"

ExitStatus run_source(const Options *options, const SourceFile *source);

// Reports a result from the library, unless it is a success, and gives the matching exit status.
ExitStatus explain(bf_result result, const Options *options, const SourceFile *source);

#endif
