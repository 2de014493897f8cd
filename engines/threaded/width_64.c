// The interpreter for 64-bit cells.
#include <stdint.h>

typedef uint64_t Cell;
#define INTERPRETER bf_interpret_64
#include "threaded/interpreter.h"
