// The checks that a source passes before any engine sees it.
#ifndef BF_CORE_SOURCE_H
#define BF_CORE_SOURCE_H

#include "core/engine.h"

// Checks the dialect (null for the default), the length and the brackets, and fills in *source.
bf_result bf_check_source(const char *text, size_t length, const bf_dialect *dialect,
                          Source *source);

#endif
