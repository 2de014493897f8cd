// The kinds of loop in a program, which optimizers treat in different places.
#ifndef DIAGNOSE_SHAPE_H
#define DIAGNOSE_SHAPE_H

#include "support/bytes.h"

// A loop such as [-] or [->+<] is none of these.
enum {
  SHAPE_NESTED = 1 << 0,   // [>[-]<-]
  SHAPE_MOVING = 1 << 1,   // [->]
  SHAPE_IO = 1 << 2,       // [.-]
  SHAPE_ODD_STEP = 1 << 3, // [-->+<], or [>+<]
};

unsigned shapes_of(const Bytes *program);

// For example "a nested loop". Null for no shape.
const char *describe_shapes(unsigned shapes);

#endif
