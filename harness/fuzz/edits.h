// The ways to make a sample smaller. Each keeps the brackets balanced.
#ifndef FUZZ_EDITS_H
#define FUZZ_EDITS_H

#include "fuzz/trace.h"

// A piece is one command, or a long run of the same one. So a far move makes no more attempts than
// a near one.
typedef struct {
  sample item;
  trace path;     // of the item
  size_t *starts; // the offset of each piece, and then the length of the program
  size_t pieces;
  const territory *land;
  size_t width; // how much a cut takes
} edit_base;

// Takes over the sample.
edit_base edit_base_of(sample item, const territory *land);
void edit_base_free(edit_base *base);

typedef enum {
  EDIT_MADE,
  EDIT_UNFIT, // this attempt does not apply
  EDIT_SPENT, // nor does any later one
} edit_result;

// Makes an attempt, numbered from 0, in an empty sample. The result need not be smaller.
typedef edit_result edit_fn(const edit_base *base, size_t attempt, sample *edited);

edit_fn cut_chunk;       // `width` pieces, at a multiple of the width
edit_fn cut_anywhere;    // any stretch of a short program
edit_fn cut_pair;        // any two pieces of a short program, such as a move and its way back
edit_fn cut_from_run;    // `width` commands of one long run, or of all that are as long
edit_fn narrow_gap;      // brings two cells that are in use `width` closer
edit_fn swap_cells;      // lets two neighbours among those change places, or mirrors them all
edit_fn keep_one_write;  // drops the other writes that are in no loop, and all that follows it
edit_fn cut_loop;        // a loop, or just its brackets
edit_fn stop_after_loop; // prints the cells instead of going on
edit_fn start_at_loop;   // reads the cells from input instead of computing them
edit_fn sort_stretch;    // makes the changes between two brackets, reads or writes in one sweep
edit_fn cut_input;
edit_fn lower_input;

#endif
