// Programs that nobody wrote: the generated cases of the suite, and those of --fuzz.
#ifndef GENERATE_GENERATE_H
#define GENERATE_GENERATE_H

#include "model/model.h"

// ---- random.c
// A small seeded generator of random numbers that gives the same sequence on every machine.

typedef struct {
  uint64_t state; // the seed; any value will do
} RandomStream;

// A one-to-one scramble in which each bit of the result depends on every bit of the value.
uint64_t random_scramble(uint64_t value);

// Both ends are included.
int random_between(RandomStream *stream, int low, int high);

bool random_chance(RandomStream *stream, int percent);

#define RANDOM_ITEM(stream, array) \
  ((array)[random_between(stream, 0, (int)(sizeof(array) / sizeof((array)[0])) - 1)])

// ---- generate.c
// Seeded random programs, rich in the idioms that optimizers rewrite, with inputs and dialects.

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

// ---- defined.c

// What a program may rely on, if it is to have one right output on some subject.
typedef struct {
  bf_dialect dialect; // what the reference engine runs in
  bool exact;         // the subject has just this dialect, so that even leaving the tape is defined
  bool may_wrap;
  uint64_t largest_value; // that a cell may hold, unless it may wrap
  bool may_exhaust_input;
  size_t cells;      // that a program may span
  size_t most_cells; // that one with far moves may
  size_t max_steps;
} DefinedBehaviour;

// All of a random dialect that has the declared values.
DefinedBehaviour defined_for_engine(const Dialect *given, uint64_t seed);

// What holds for all that the dialect may be.
DefinedBehaviour defined_for_command(const Dialect *dialect);

// Allows the steps and the cells that a program of this length needs for its far moves.
void make_room(DefinedBehaviour *defined, size_t length);

Trace trace_within(const Sample *item, const DefinedBehaviour *defined);

// ---- sample.c
// A program with its input, and the case that it makes.

Sample sample_of(const FuzzCase *drawn);
void sample_free(Sample *item);

// The program without its comments, for the caller to free.
Bytes commands_of(const Bytes *program);
size_t count_commands(const Bytes *program, size_t from, size_t to);

// Appends the moves that go this far, to the left if it is negative.
void append_moves(Bytes *program, ptrdiff_t distance);

// Appends commands that print the cells which the program has changed.
void show_cells(Sample *item, const DefinedBehaviour *defined);

// Fills in all but the case's names, with what the reference engine does as the expectation and
// without input that is never read. Returns false, with nothing to free, if the sample does not end
// soon or relies on what is not defined.
bool sample_to_case(const Sample *item, const DefinedBehaviour *defined, TestCase *test);

// ---- fixed_set.c
// The generated cases of the built-in suite: the members of each family, from fixed seeds. They are
// the same on every machine, and their expected output is that of the reference engine.

// Adds the cases with only their names, which is enough to list or filter them.
void name_generated_cases(Suite *all);

// Completes those that are selected, unless it has done so before. Each gets a `tenth`.
void write_generated_cases(Suite *all);

// ---- draw.c
// The random programs of `bfcheck --fuzz`, as cases that are defined for one subject.

// The seed of the program with this number.
uint64_t program_seed(uint64_t seed, size_t number);

typedef bool CaseFilter(const void *context, const TestCase *test);

// Fills in all but the case's names. Returns false if no program is both defined and wanted.
bool draw_case(const DefinedBehaviour *defined, uint64_t seed, CaseFilter *is_wanted,
               const void *context, TestCase *test);

#endif
