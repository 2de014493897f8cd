// Cases: loading them from YAML files and folders, selecting among them, and saving them.
#ifndef CASES_CASES_H
#define CASES_CASES_H

#include "dialect/dialect.h"
#include "support/files.h"

// ---- case.c

typedef enum { LEVEL_CORE, LEVEL_DIALECT, LEVEL_ROBUST, LEVEL_COUNT } CaseLevel;

// Indexed by CaseLevel and ended by null.
extern const char *const level_names[];

typedef enum { ERROR_UNBALANCED, ERROR_TAPE, ERROR_TIMEOUT, ERROR_NONE } ExpectedError;

// Indexed by ExpectedError; the null at ERROR_NONE ends the list.
extern const char *const error_names[];

// Cases of a lower rank than the default run first, and those of the last rank after all others.
enum { DEFAULT_RANK = 50, LAST_RANK = 1000 };

// Text that stands in a program laps * tape_size + extra times.
typedef struct {
  size_t offset; // in the rest of the program
  Bytes text;
  size_t laps;
  long extra;
} SizedPart;

// What a program must leave on the tape, which only a built-in engine can show. A value below zero
// stands for what a cell holds after so many '-'.
typedef struct {
  int64_t *cells; // from cell 0 on
  size_t count;
  bool has_pointer;
  int64_t pointer;
} ExpectedTape;

// What a case does in each dialect that it claims. All zeros if nobody has looked.
typedef struct {
  DialectList tried, passing;
  DialectList endless; // it ran far longer there than where it passes
  bool stops_endless;  // the engines give up early in those, and do not wait for the time limit
} Survey;

// An optimizer ends at once some loops that a plain engine would never finish.
typedef enum { PLAIN_ENGINES, OPTIMIZING_ENGINES, ENGINE_CLASS_COUNT } EngineClass;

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
  ExpectedTape tape;
  Survey surveys[ENGINE_CLASS_COUNT];
  bool shares_run;   // it holds between other programs too, on cells of its own
  bool is_generated; // it is from no file, and is one of thousands that run in packs
  unsigned tenth;    // of a generated case: which tenth of its family it is in, from 0
} TestCase;

void case_free(TestCase *test);

static inline bool checks_tape(const TestCase *test) {
  return test->tape.count > 0 || test->tape.has_pointer;
}

// The whole program for a tape of this size, for the caller to free.
Bytes case_program(const TestCase *test, size_t tape_size);

// A new test with only the whole program, the input and the expectation.
TestCase copy_test(const TestCase *test, size_t tape_size);

// For sorting the cases of one suite: core ones first, then by rank, then in their order.
int compare_basic(const TestCase *a, const TestCase *b);

// How many cells a program needs, as far as its text shows; at most the default tape size.
size_t estimate_cells(const Bytes *program);

// ---- suite.c
// Gathers cases from YAML files and folders of programs.

// The files of suite/, for a command that links $(SUITE_OBJECT).
extern const EmbeddedFile builtin_suite[];

// All zeros is the empty suite. It must be freed after a failure to add to it, too.
typedef struct {
  TestCase *cases;
  size_t count;
  size_t set_aside;   // cases that follow those, and were not selected
  size_t data_bytes;  // of all programs, inputs and outputs
  TextList unchecked; // programs that have no expected output and that no case refers to
} Suite;

// Adds a YAML file, a program with its companions, or all of both below a folder.
bool suite_add_path(Suite *all, const char *path, problem *error);
bool suite_add_tree(Suite *all, const FileTree *tree, problem *error);

void suite_free(Suite *all);

// ---- folder.c
// Folders of NAME.b or NAME.bf, with NAME.out and maybe NAME.in (or NAME.b.out and NAME.b.in).

bool is_program_path(const char *path);
bool has_expected_output(const FileTree *tree, const char *path);

// Adds a program that has one. Its id is the path in the tree, without its extension unless another
// program shares that.
bool add_program_case(Suite *all, const FileTree *tree, const char *path, problem *error);

// ---- select.c
// Narrows a suite to the cases that the user asked for. The others are set aside.

// Keeps the cases whose id or topic matches one of the globs; no globs means all. Fails if a glob
// matches none.
bool suite_filter(Suite *all, const TextList *globs, problem *error);

// Keeps the cases whose level has its bit in `levels`; no bits means all. Fails if none is left.
bool suite_keep_levels(Suite *all, unsigned levels, problem *error);

typedef struct {
  size_t number; // from 1
  size_t count;
} Shard;

// Deals the cases out in turn, which spreads a slow topic, and keeps one hand. It may be empty.
void suite_keep_shard(Suite *all, Shard part);

// ---- emit.c

// Appends the value of a `requires` key, on one line.
void emit_requirements(Bytes *out, const Requirements *needs);

// Appends a case on one line, with its program in STEM.b and its input in STEM.in.
void emit_index_entry(Bytes *out, const TestCase *test, const char *stem);

// ---- save.c

// Adds the cases to a YAML case file, under names that it does not have yet, and creates it if need
// be. Nothing in the file is lost, and it is changed whole or not at all.
bool save_cases(const Suite *found, const char *path, problem *error);

#endif
