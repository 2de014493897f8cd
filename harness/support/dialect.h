// Dialects as flags and as text.
#ifndef SUPPORT_DIALECT_H
#define SUPPORT_DIALECT_H

#include "messages.h"
#include "support/bytes.h"
#include "words.h"

#include <bfengine.h>

enum { DIALECT_FIELD_COUNT = BF_FIELD_TAPE_SIZE + 1 };

// A dialect, and which of its fields the user chose. Start with default_dialect_choice.
typedef struct {
  bf_dialect dialect;
  bool fixed[DIALECT_FIELD_COUNT];
} DialectChoice;

DialectChoice default_dialect_choice(void);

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
bool dialect_option(DialectChoice *choice, int option, const char *text, problem *error);

// Whether tape_size means anything.
bool tape_is_bounded(bf_tape tape);

// Appends, for example, "--eof=zero".
void append_dialect_flag(Bytes *out, const bf_dialect *dialect, bf_dialect_field field);

// Appends, for example, "8-bit cells, EOF unchanged, wrap tape of 30000 cells".
void append_dialect_text(Bytes *out, const bf_dialect *dialect);

#endif
