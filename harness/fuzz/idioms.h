// The shapes that random programs are made of, written as templates.
//
//   + - . , [  themselves
//   ]          goes back to the cell of its '[' first
//   a to f     go to a working cell: each letter is a different one, if there are enough
//   m          go to any working cell that has no letter
//   x y        go to a sink: a cell that may turn negative, which a wide counter must not
//   0          clear the cell, but now and then forget to
//   ?          give the cell a small value: from input, a constant, or what it has
//   *          add a small amount
//   ~          add or subtract any amount
//   U D        go up or down by the idiom's step, which is mostly odd and has either sign
//   R L        move on or back by the idiom's stride; all cells shift along with the pointer
//   ( )        repeat, the same number of times throughout the idiom; does not nest
//   !          now and then read or write some cell, and come back
//   &          often another idiom, and come back
#ifndef FUZZ_IDIOMS_H
#define FUZZ_IDIOMS_H

#include "random.h"

// An idiom that ends with the cells where they were.
const char *idiom_in_place(random_stream *stream);

// An idiom that walks along the tape, and may end anywhere.
const char *idiom_moving(random_stream *stream);

#endif
