// Follows a program to learn what an engine does not tell: what it relies on, and for how long.
#ifndef FUZZ_TRACE_H
#define FUZZ_TRACE_H

#include "fuzz/sample.h"

// Cells are numbered from the start, and the numbers go on counting round a ring.
typedef struct {
  bool ended; // within the step limit, if only by leaving the tape
  bool left_tape;
  bool clamped; // a move left of cell 0 did nothing
  bool wrapped;
  bool exhausted_input;
  bool tested_high_bits; // a bracket met a value that 8-bit cells would take for zero
  uint64_t largest_value;
  size_t repeats;      // jumps back to the start of a loop
  size_t commands_run; // at least once
  ptrdiff_t pointer;
  ptrdiff_t lowest, highest;             // the cells visited
  ptrdiff_t first_changed, last_changed; // first > last if there is none
  size_t *readers;                       // for each byte read, the offset of the ',' that took it
  size_t bytes_read;
  uint64_t *cells; // see trace_cell
  size_t cell_count;
} Trace;

Trace trace_sample(const Sample *item, const DefinedBehaviour *land);
void trace_free(Trace *path);

uint64_t trace_cell(const Trace *path, ptrdiff_t cell);

// The offset of the ']' that closes the '[' at `open`.
size_t loop_end(const Bytes *program, size_t open);

#endif
