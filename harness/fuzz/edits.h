// The ways to make a sample smaller. Each keeps the brackets balanced.
#ifndef FUZZ_EDITS_H
#define FUZZ_EDITS_H

#include "fuzz/trace.h"

typedef struct {
  sample item;
  trace path; // of the item
  const territory *land;
  size_t width; // how much a cut takes
} edit_base;

typedef enum {
  EDIT_MADE,
  EDIT_UNFIT, // this attempt does not apply
  EDIT_SPENT, // nor does any later one
} edit_result;

// Makes an attempt, numbered from 0, in an empty sample. The result need not be smaller.
typedef edit_result edit_fn(const edit_base *base, size_t attempt, sample *edited);

edit_fn cut_chunk;       // `width` commands, at a multiple of the width
edit_fn cut_anywhere;    // any stretch of a short program
edit_fn cut_pair;        // any two commands of a short program, such as a move and its way back
edit_fn cut_column;      // all the moves across `width` neighbouring cells
edit_fn cut_loop;        // a loop, or just its brackets
edit_fn stop_after_loop; // prints the cells instead of going on
edit_fn start_at_loop;   // reads the cells from input instead of computing them
edit_fn sort_stretch;    // makes the changes between two brackets, reads or writes in one sweep
edit_fn lower_input;

#endif
