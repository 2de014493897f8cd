// The passes that follow a run of the program to make it smaller. Each keeps the brackets balanced.
#ifndef SHRINK_EDITS_H
#define SHRINK_EDITS_H

#include "generate/generate.h"

// A piece is one command, or a long run of the same one. So a far move makes no more attempts than
// a near one.
typedef struct {
  Sample item;
  Trace path;     // of the item
  size_t *starts; // the offset of each piece, and then the length of the program
  size_t pieces;
  const DefinedBehaviour *defined;
  size_t width; // how much a cut takes
} EditBase;

// Borrows the sample.
EditBase edit_base_of(Sample item, const DefinedBehaviour *defined);
void edit_base_free(EditBase *base);

typedef enum {
  EDIT_MADE,
  EDIT_UNFIT, // this attempt does not apply
  EDIT_SPENT, // nor does any later one
} EditResult;

// Makes an attempt, numbered from 0, in an empty sample. The result need not be smaller.
typedef EditResult Edit(const EditBase *base, size_t attempt, Sample *edited);

Edit cut_chunk;       // `width` pieces, at a multiple of the width
Edit cut_statements;  // of those pieces, the statements that lie whole among them at the outermost
                      // level
Edit cut_anywhere;    // any stretch of a short program
Edit cut_pair;        // any two pieces of a short program, such as a move and its way back
Edit cut_from_run;    // `width` commands of one long run, or of all that are as long
Edit narrow_gap;      // brings two cells that are in use `width` closer
Edit swap_cells;      // lets two neighbours among those change places, or mirrors them all
Edit keep_one_write;  // drops the other writes that are in no loop, and all that follows it
Edit cut_loop;        // a loop, or just its brackets
Edit stop_after_loop; // prints the cells instead of going on
Edit unwrap_loop;     // runs its body once, and then prints the cells: a hang becomes a wrong value
Edit start_at_loop;   // reads the cells from input instead of computing them
Edit sort_stretch;    // makes the changes between two brackets, reads or writes in one sweep
Edit cut_input;
Edit lower_input;

#endif
