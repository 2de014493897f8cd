// Gets the program's text from a file, from stdin or from the command line.
#ifndef BF_CLI_LOAD_H
#define BF_CLI_LOAD_H

#include "options.h"
#include "report.h"

// Reports any failure. The caller frees source->text either way.
ExitStatus load_source(const Options *options, SourceFile *source);

#endif
