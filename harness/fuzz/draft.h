// A program being written: turns the templates of idioms.h into commands.
#ifndef FUZZ_DRAFT_H
#define FUZZ_DRAFT_H

#include "generate.h"
#include "idioms.h"
#include "random.h"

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
  const IdiomList *statements; // that the others stand for; null for all, and frames too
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

#endif
