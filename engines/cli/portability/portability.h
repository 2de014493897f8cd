// bf --portability. The *right run* is the one in the dialect that the flags give, or else in
// the nearest in which it ends. needs.c runs the
// program again in other dialects and compares, places.c finds where in the source a need arises,
// and report.c puts it into words.
#ifndef BF_CLI_PORTABILITY_H
#define BF_CLI_PORTABILITY_H

#include "../options.h"
#include "../streams.h"
#include "dialect_search.h"

enum { WIDTH_COUNT = 4 };

static inline unsigned bits_of_width(int width) {
  return 8U << width;
}

_Static_assert(TURNS_PER_POLL == BF_POLL_INTERVAL, "the search counts the polls of the library");

// How a run compares with the right one.
typedef enum {
  RUN_SAME,
  RUN_OTHER_OUTPUT,
  RUN_ENDLESS,
  RUN_OFF_TAPE,
  RUN_OVER_MEMORY,
  OUTCOME_COUNT
} Outcome;

typedef struct {
  int64_t lowest, highest; // the cells that the pointer reaches
  bool may_clamp;          // a left end that stops the pointer does no harm
} TapeNeed;

// A program with its input, which is read only as far as some run asks for it.
typedef struct {
  const Options *options;
  const SourceFile *source;
  Streams streams;
  Record input;
  bool input_ended;
  Record output;    // of the right run
  bool is_too_long; // input and output are over MAX_RECORD_MIB
} Trial;

typedef struct {
  bf_dialect right;
  bool is_fallback; // the run did not end with the default for a width or a rule
  // On an infinite tape. Unless that is RUN_SAME, the program relies on the ends of the tape that
  // was given, all runs have that tape, and the two TapeNeeds mean nothing.
  Outcome without_ends;
  bool reads_past_end; // in the right run
  Outcome outcomes[WIDTH_COUNT][BF_EOF_COUNT];
  TapeNeed tape;        // of the right run
  TapeNeed tape_of_all; // the runs that are the same
} Needs;

// ---- needs.c

// As a bf_read_fn, for a run that has had *used bytes.
ptrdiff_t read_trial_input(Trial *trial, size_t *used, unsigned char *bytes, size_t capacity);

// Fails as the right run does, or if any run could not be made.
bf_result find_needs(Trial *trial, Needs *needs);

// The position of the move that takes the right run off this other tape.
size_t place_of_fault(Trial *trial, const Needs *needs, bf_tape tape, size_t size);

// ---- places.c
// These step through the program, and give BF_NO_POSITION if the place is too far into the run.

size_t place_of_read_past_end(Trial *trial, const Needs *needs);
size_t place_of_output(Trial *trial, const Needs *needs, size_t offset);

// The first bracket that goes another way with cells of this other width.
size_t place_where_width_tells(Trial *trial, const Needs *needs, unsigned bits);

#endif
