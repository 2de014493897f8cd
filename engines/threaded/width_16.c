// The interpreter for 16-bit cells.
#include <stdint.h>

typedef uint16_t Cell;
#define INTERPRETER bf_interpret_16
#include "threaded/interpreter.h"
