// What is known of a dialect, and which cases hold in it.
#ifndef DIALECT_DIALECT_H
#define DIALECT_DIALECT_H

#include "support/support.h"

#include <bfengine.h>

// The fields before the tape size have a list of choices.
enum { CHOICE_FIELD_COUNT = BF_FIELD_TAPE_SIZE, DIALECT_FIELD_COUNT };

typedef enum {
  FIELD_KNOWN,
  FIELD_SUSPECTED,  // it is nearly its value and is judged by that, so that a case shows the fault
  FIELD_UNKNOWN,    // what was seen fits none of our values
  FIELD_UNMEASURED, // faults or limits kept the probes from telling anything
  FIELD_WIDE,       // cells of 32 or of 64 bits
  FIELD_FAILS,      // a read past the end of input is an error
  FIELD_UNCHECKED,  // a tape that crashes somewhere past an end
  FIELD_MIXED,      // an error tape that clamps at one end or at both
} Knowledge;

// With only `values` set, it is exactly that dialect.
typedef struct {
  // The nearest of ours. Where the tape's ends are unknown, its size is the cells to count on.
  bf_dialect values;
  Knowledge of[CHOICE_FIELD_COUNT];
  bool declared[DIALECT_FIELD_COUNT]; // by the user. A built-in engine runs in all other values.
  bool clamps_left, clamps_right;     // of a mixed tape
  unsigned cell_period; // the increments after which a cell of no usual width is 0 again, or 0
} Dialect;

// With nothing declared.
Dialect default_dialect(void);

// Whether cases are judged by the field's value.
bool has_value(const Dialect *dialect, bf_dialect_field field);

static inline bool is_same_dialect(const bf_dialect *a, const bf_dialect *b) {
  return a->cell_bits == b->cell_bits && a->eof == b->eof && a->tape == b->tape &&
         a->tape_size == b->tape_size;
}

// Whether tape_size means anything.
bool tape_is_bounded(bf_tape tape);

// How many cells a program may count on, from cell 0 rightward.
size_t usable_cells(const Dialect *dialect);

// Whether the size of its tape may be stated as a fact.
bool has_tape_size(const Dialect *dialect);

// Null if the field is known. Otherwise "wide", "error", "unchecked", "mixed" or "unknown".
const char *knowledge_word(const Dialect *dialect, bf_dialect_field field);

// getopt_long's value for a dialect flag is OPTION_DIALECT plus its field.
enum { OPTION_DIALECT = 1000 };

// clang-format off
#define DIALECT_OPTIONS                                                      \
  {"cell-bits", required_argument, NULL, OPTION_DIALECT + BF_FIELD_CELL_BITS}, \
  {"eof", required_argument, NULL, OPTION_DIALECT + BF_FIELD_EOF},           \
  {"tape", required_argument, NULL, OPTION_DIALECT + BF_FIELD_TAPE},         \
  {"tape-size", required_argument, NULL, OPTION_DIALECT + BF_FIELD_TAPE_SIZE}
// clang-format on

#define DIALECT_HELP                                             \
  "  --cell-bits=N       8, 16, 32 or 64\n"                      \
  "  --eof=RULE          unchanged, zero or minus-one\n"         \
  "  --tape=KIND         wrap, error, grow, infinite or clamp\n" \
  "  --tape-size=N       cells of a wrap or error tape\n"

// Applies one of DIALECT_OPTIONS.
bool dialect_option(Dialect *dialect, int option, const char *text, problem *error);

// Appends, for example, "--eof=zero".
void append_dialect_flag(Bytes *out, const bf_dialect *values, bf_dialect_field field);

// ---- describe.c

// The value of a field that has choices, or else its knowledge_word.
const char *dialect_word(const Dialect *dialect, bf_dialect_field field);

// Appends, for example, "8-bit cells, EOF unchanged, wrap tape of 30000 cells".
void append_dialect_text(Bytes *out, const Dialect *dialect);

json_t *dialect_json(const Dialect *dialect);

// ---- requirements.c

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

// The bit of Requirements.allowed that stands for a field's value.
unsigned value_bit(const bf_dialect *values, bf_dialect_field field);

// Those of a case that is known to hold in just this dialect.
Requirements requirements_of(const Dialect *dialect);

// Whether the requirements hold for all that the dialect may be. If not, appends the reason.
bool dialect_meets(const Dialect *dialect, const Requirements *needs, Bytes *reason);

typedef struct {
  bf_dialect *items; // for the caller to free
  size_t count;
} DialectList;

// Every dialect that meets the requirements and has the declared values, the most usual first. If
// there is none, appends the reason.
DialectList list_dialects(const Dialect *given, const Requirements *needs, Bytes *reason);

bool list_has_dialect(const DialectList *list, const bf_dialect *dialect);

// ---- family.c

// The dialects that have one of some widths, one of some rules and one of some kinds of tape. The
// bits are as in Requirements.allowed, but none means none.
typedef struct {
  unsigned of[CHOICE_FIELD_COUNT];
} DialectFamily;

// Of the families in which each dialect of `all` is `good`, the one with most of `wanted`. Both are
// parts of `all`. It is empty if there is none with any.
DialectFamily largest_family(const DialectList *all, const DialectList *good,
                             const DialectList *wanted);

// Appends the good dialects as a few families, such as "8- or 16-bit cells, EOF zero, any tape".
void append_families(Bytes *out, const DialectList *all, const DialectList *good);

// Rules out the values that `all` has and the family does not.
void narrow_requirements(Requirements *needs, const DialectList *all, DialectFamily family);

#endif
