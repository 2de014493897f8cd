// The interpreter for 8-bit cells.
#include <stdint.h>

typedef uint8_t Cell;
#define INTERPRETER bf_interpret_8
#include "threaded/interpreter.h"
