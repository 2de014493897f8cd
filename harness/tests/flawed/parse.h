// Turns source into operations, with runs folded and brackets matched.
#ifndef FLAWED_PARSE_H
#define FLAWED_PARSE_H

#include "flaws.h"
#include "support/bytes.h"

#include <stdint.h>

typedef enum { OP_ADD, OP_MOVE, OP_READ, OP_WRITE, OP_OPEN, OP_CLOSE } op_kind;

typedef enum {
  LOOP_PLAIN,
  LOOP_REMOVED,
  LOOP_ONCE,
  LOOP_CLEAR,
  LOOP_MULTIPLY,
  LOOP_SCAN
} loop_kind;

typedef struct {
  op_kind kind;
  loop_kind loop; // of a bracket
  int64_t amount; // of an addition or a move; the step of a multiply loop's counter
  size_t partner; // of a bracket
  int64_t entry;  // the cell on which a loop was last entered
} operation;

typedef struct {
  operation *ops;
  size_t count;
} program;

// Returns null, or why the source is refused. The caller frees the operations either way.
const char *parse(const bytes *source, flaw active, program *code);

#endif
