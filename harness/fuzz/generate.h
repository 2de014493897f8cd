// Seeded random programs, rich in the idioms that optimizers rewrite, with inputs and dialects.
#ifndef FUZZ_GENERATE_H
#define FUZZ_GENERATE_H

#include <bfengine.h>

enum { FUZZ_MAX_SOURCE = 1 << 16, FUZZ_MAX_INPUT = 96 };

typedef struct {
  bf_dialect dialect;
  size_t max_tape_bytes; // as in bf_run_options; mostly 0

  char source[FUZZ_MAX_SOURCE]; // commands only, balanced, not ended by NUL
  size_t source_length;

  // Where the last loop starts if it can never end once it is reached, otherwise BF_NO_POSITION.
  size_t endless_from;

  unsigned char input[FUZZ_MAX_INPUT];
  size_t input_length;
} FuzzCase;

// Any width, end-of-input rule and tape; most tapes are short, so that programs meet their ends.
bf_dialect fuzz_dialect(uint64_t seed);

// The same seed and dialect always give the same case. Most programs end soon, but some leave the
// tape, read past the end of input or never end: only a run on the reference engine tells which.
void fuzz_generate(uint64_t seed, const bf_dialect *dialect, FuzzCase *generated);

typedef struct Family Family;

// A member of a family by itself, on 8-bit cells next to each other. It may go left of its start,
// and prints its cells unless the family wanders. Only a run tells whether it ends.
void fuzz_generate_member(uint64_t seed, const Family *kind, size_t number, FuzzCase *generated);

#endif
