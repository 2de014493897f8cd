// The interpreter for 32-bit cells.
#include <stdint.h>

typedef uint32_t Cell;
#define INTERPRETER bf_interpret_32
#include "threaded/interpreter.h"
