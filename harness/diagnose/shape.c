#include "diagnose/inquiry.h"

#include <stdlib.h>

typedef struct {
  ptrdiff_t cell;
  size_t downs, ups; // of its own cell
  unsigned shapes;
} OpenLoop;

static unsigned shapes_of_loop(const OpenLoop *loop, ptrdiff_t last_cell) {
  const unsigned shapes = loop->shapes | (last_cell != loop->cell ? SHAPE_MOVING : 0);
  return shapes || (loop->downs == 1 && loop->ups == 0) ? shapes : SHAPE_ODD_STEP;
}

unsigned shapes_of(const Bytes *program) {
  OpenLoop *loops = NULL;
  size_t depth = 0;
  ptrdiff_t cell = 0;
  unsigned shapes = 0;
  for (size_t at = 0; at < program->length; at++) {
    const char command = program->data[at];
    cell += (command == '>') - (command == '<');
    if (depth > 0) {
      OpenLoop *loop = &loops[depth - 1];
      loop->downs += command == '-' && cell == loop->cell;
      loop->ups += command == '+' && cell == loop->cell;
      loop->shapes |= command == '['                     ? SHAPE_NESTED
                      : command == '.' || command == ',' ? SHAPE_IO
                                                         : 0;
    }
    if (command == '[')
      APPEND(loops, depth)->cell = cell;
    else if (command == ']' && depth > 0)
      shapes |= shapes_of_loop(&loops[--depth], cell);
  }
  free(loops);
  return shapes;
}

const char *describe_shapes(unsigned shapes) {
  // In the order of their bits.
  static const char *const phrases[] = {"a nested loop", "a loop that moves along the tape",
                                        "a loop that reads or writes",
                                        "a loop that does not count down by one"};
  return shapes ? phrases[__builtin_ctz(shapes)] : NULL;
}
