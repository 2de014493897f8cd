// A program being written: turns the templates of idioms.h into commands.
#ifndef FUZZ_DRAFT_H
#define FUZZ_DRAFT_H

#include "generate.h"
#include "random.h"

enum { DRAFT_MAX_CELLS = 24, DRAFT_SINKS = 2 };

typedef struct {
  random_stream *random;
  fuzz_case *result;
  bool overflowed; // some commands did not fit, so the source is of no use

  int pointer;                // in the numbering of `cells`
  int cells[DRAFT_MAX_CELLS]; // the working cells
  int cell_count;
  int sinks[DRAFT_SINKS];

  bool subtracts;       // sinks may turn negative
  int backward_percent; // how many strides point left
  int moving_percent;   // how many idioms walk along the tape
} draft;

// Appends commands as they are, `times` over.
void draft_repeat(draft *program, const char *commands, int times);

// Appends a move that `pointer` does not follow.
void draft_shift(draft *program, int distance);

void draft_go(draft *program, int cell);

// Appends a random idiom.
void draft_idiom(draft *program);

#endif
