// A conformance case, whichever kind of file it came from.
#ifndef CASES_CASE_H
#define CASES_CASE_H

#include "support/bytes.h"

#include <bfengine.h>

typedef enum { LEVEL_CORE, LEVEL_DIALECT, LEVEL_ROBUST } CaseLevel;

// Indexed by case_level and ended by null.
extern const char *const level_names[];

typedef enum { ERROR_UNBALANCED, ERROR_TAPE, ERROR_TIMEOUT, ERROR_NONE } ExpectedError;

// Indexed by expected_error; the null at ERROR_NONE ends the list.
extern const char *const error_names[];

// The fields of a dialect that have a list of choices: all that come before the tape size.
enum { CHOICE_FIELD_COUNT = BF_FIELD_TAPE_SIZE };

enum { MAX_TAPE_SIZES = 32, DEFAULT_RANK = 50 };

// The dialects in which a case holds.
typedef struct {
  // Bit N stands for entry N of bf_dialect_choices. No bits: any.
  unsigned allowed[CHOICE_FIELD_COUNT];
  size_t tape_sizes[MAX_TAPE_SIZES];
  size_t tape_size_count; // 0: any size from min_cells
  size_t min_cells;
  size_t expected_cells; // as min_cells, but a shorter tape is a failure unless it was declared
  bool fault_on_move;    // it does not hold where only an access off the tape is a fault
  bool real_input;       // it does not hold if the values of its input are put into the program
  bool unstated;         // a bare program claims nothing, so it runs in one dialect only
} Requirements;

// Text that stands in a program laps * tape_size + extra times.
typedef struct {
  size_t offset; // in the rest of the program
  Bytes text;
  size_t laps;
  long extra;
} SizedPart;

typedef struct {
  char *id;
  char *topic;
  char *place; // "FILE:LINE", or "FILE"
  char *about; // may be null
  char *hint;  // may be null
  CaseLevel level;
  Requirements needs;
  size_t rank;   // failures of a lower rank are more basic
  Bytes program; // without its sized parts
  SizedPart *sized_parts;
  size_t sized_part_count;
  Bytes prompt; // the start of the output, which must show before any input is given
  Bytes input;
  Bytes output;
  bool checks_output;
  ExpectedError error;
  bool shares_run;   // it holds between other programs too, on cells of its own
  bool is_generated; // it is from no file, and is one of thousands that run in packs
  bool is_habit;     // it is from no file, but stands for a habit of some subject
} TestCase;

void case_free(TestCase *test);

// The whole program for a tape of this size, for the caller to free.
Bytes case_program(const TestCase *test, size_t tape_size);

// A new test with only the whole program, the input and the expectation.
TestCase copy_test(const TestCase *test, size_t tape_size);

// For sorting the cases of one suite: core ones first, then by rank, then in their order.
int compare_basic(const TestCase *a, const TestCase *b);

// How many cells a program needs, as far as its text shows; at most the default tape size.
size_t estimate_cells(const Bytes *program);

#endif
