// The shapes that generated programs are made of, written as templates.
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
//   F          add the idiom's factor, which has either sign
//   U D        go up or down by the idiom's step, which is mostly odd and has either sign
//   R L        move on or back by the idiom's stride; all cells shift along with the pointer
//   ( )        repeat, the same number of times throughout the idiom; does not nest
//   !          now and then read or write some cell, and come back
//   &          often another idiom, and come back
//   #          a statement, or now and then a frame
//
// The suite's generated cases are made from these lists, and must not change under their ids. So
// a new shape goes into a new list.
#ifndef FUZZ_IDIOMS_H
#define FUZZ_IDIOMS_H

#include <stddef.h>

typedef struct {
  const char *const *templates;
  size_t count;
} IdiomList;

// Whole idioms that end with the cells where they were.
extern const IdiomList in_place_idioms;

// Idioms that walk along the tape, and may end anywhere.
extern const IdiomList moving_idioms;

// One small thing each. They give no cell a value first, so they work on what others have left.
extern const IdiomList statements;

// Loops and conditions round statements.
extern const IdiomList frames;

// Statements that only set cells to sums of cells, so that a loop round them may have a closed
// form.
extern const IdiomList linear_statements;

// Loops that never end once they are entered.
extern const IdiomList endless_loops;

#endif
