// The library's engines as subjects.
#ifndef RUN_BUILTIN_H
#define RUN_BUILTIN_H

#include "run/subject.h"

subject builtin_subject(const bf_engine *engine, const dialect_choice *choice);

#endif
