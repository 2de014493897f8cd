// A program with its input, and the case that it makes.
#ifndef FUZZ_SAMPLE_H
#define FUZZ_SAMPLE_H

#include "fuzz/generate.h"
#include "fuzz/territory.h"

typedef struct {
  Bytes program; // commands only, balanced
  Bytes input;
} Sample;

Sample sample_of(const FuzzCase *drawn);
void sample_free(Sample *item);

// Appends the moves that go this far, to the left if it is negative.
void append_moves(Bytes *program, ptrdiff_t distance);

// Appends commands that print the cells which the program has changed.
void show_cells(Sample *item, const DefinedBehaviour *land);

// Fills in all but the case's names, with what the reference engine does as the expectation and
// without input that is never read. Returns false, with nothing to free, if the sample does not end
// soon or does not stay within the territory.
bool sample_to_case(const Sample *item, const DefinedBehaviour *land, TestCase *test);

#endif
