// Runs a generated case on one engine and keeps everything that a caller could observe.
#ifndef DIFFERENTIAL_OUTCOME_H
#define DIFFERENTIAL_OUTCOME_H

#include "generate/generate.h"

enum { KEPT_OUTPUT = 4096 };

typedef struct {
  bf_result result;
  unsigned char output[KEPT_OUTPUT]; // the start of it
  size_t output_length;
  uint64_t output_hash;
  uint64_t tape_hash;
  int64_t pointer;
  bool outgrown;
} Outcome;

// Runs the first `length` bytes of the source, and stops at poll number `polls`.
// With 0 polls, the program is compiled without BF_STOPPABLE.
void outcome_of(const bf_engine *engine, const FuzzCase *trial, size_t length, unsigned polls,
                Outcome *seen);

// The same through the stepping interface, for a program that ends. With seed 0 it takes single
// steps. Otherwise it takes strides of any length, stops at breaks and goes back to snapshots.
// Returns a hash of all that the player has counted.
uint64_t outcome_of_player(const FuzzCase *trial, uint64_t seed, Outcome *seen);

// Each of these names the first thing that is wrong with `actual`, or returns null.

// The reference ran to its end.
const char *differs_from_finished(const Outcome *reference, const Outcome *actual);

// The reference was stopped, so a faster engine may have come further.
const char *differs_from_stopped(const Outcome *reference, const Outcome *actual);

#endif
