// How a generated program is put together.
#ifndef GENERATE_DRAFT_H
#define GENERATE_DRAFT_H

#include "generate/generate.h"

#include <stddef.h>

// ---- idioms.c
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
//   #          a statement, or now and then an enclosure
//
// The suite's generated cases are made from these lists, and must not change under their ids. So
// a new shape goes into a new list.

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
extern const IdiomList enclosures;

// Statements that only set cells to sums of cells, so that a loop round them may have a closed
// form.
extern const IdiomList linear_statements;

// Loops that never end once they are entered.
extern const IdiomList endless_loops;

// ---- draft.c
// A program being written: turns the templates of idioms.c into commands.

enum { DRAFT_MAX_CELLS = 24, DRAFT_SINKS = 2 };

typedef struct {
  RandomStream *random;
  FuzzCase *result;
  bool overflowed; // some commands did not fit, so the source is of no use

  int pointer;                // in the numbering of `cells`
  int cells[DRAFT_MAX_CELLS]; // the working cells
  int cell_count;
  int sinks[DRAFT_SINKS];

  bool subtracts;       // sinks may turn negative
  int backward_percent; // how many strides point left
  int moving_percent;   // how many idioms walk along the tape
  int unknown_percent;  // how many cells get their first value from input

  const char *next_statement;  // what the next '#' stands for; null for any
  const IdiomList *statements; // that the others stand for; null for all, and enclosures too
} Draft;

// What the symbols U, D, F, R, L and the parentheses stand for in one use of a template.
typedef struct {
  int step, factor, stride, repeats;
} Knobs;

// Appends commands as they are, `times` over.
void draft_repeat(Draft *program, const char *commands, int times);

// Appends a move that `pointer` does not follow.
void draft_shift(Draft *program, int distance);

void draft_go(Draft *program, int cell);

Knobs random_knobs(Draft *program);

// Appends a template, with random cells for its letters.
void draft_template(Draft *program, const char *symbols, Knobs settings);

// Appends a random idiom.
void draft_idiom(Draft *program);

// Appends the commands at about so many of the working cells and sinks, from left to right.
void draft_visit(Draft *program, const char *commands, int percent);

// Gives the working cells their first values: from input, a constant, or none.
void draft_values(Draft *program);

// Appends commands in no pattern, for the shapes that no idiom has. About so many of the pieces
// open a loop.
void draft_noise(Draft *program, int pieces, int loop_percent);

// Changes one '+' or '-' from this offset on, which makes an idiom a near miss of itself.
void draft_bend(Draft *program, size_t from);

// Inserts commands that undo each other, somewhere from this offset on.
void draft_pad(Draft *program, size_t from);

// ---- families.c
// Families of programs: each sweeps the parameters of an idiom, or crosses idioms on shared cells.
// A member's number sets what is swept, and the rest is random.

struct Family {
  const char *name;
  const char *about;
  size_t count; // of members: a whole number of sweeps
  int fewest_cells, most_cells;
  bool wanders;         // the pointer may end anywhere, so only a run tells which cells to print
  bool is_about_cell_0; // so that a member can share no run
  void (*write)(Draft *program, size_t number);
};

extern const Family families[];
extern const size_t family_count;

#endif
