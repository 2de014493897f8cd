// The mistakes that implementations make, as data. The entries are in fault_table.h.
#ifndef MODEL_FAULTS_H
#define MODEL_FAULTS_H

#include "support/bytes.h"

#include <bfengine.h>

#define FAULT(name, ...) name,
typedef enum {
#include "model/fault_table.h"
  FAULT_COUNT
} FaultKind;
#undef FAULT

typedef struct {
  FaultKind kind;
  int64_t value; // of its parameter, if it has one
} Fault;

typedef enum {
  PARAMETER_NONE,
  PARAMETER_CHOICE, // one of the listed values
  PARAMETER_BYTE,   // any byte; a model may have the fault for several
  PARAMETER_LIMIT,  // the largest size that works
} ParameterKind;

enum { MAX_LISTED_VALUES = 6 };

typedef struct {
  const char *name;
  const char *summary; // {} stands for the parameter
  const char *fix;

  // A short run that shows the fault. In both texts, @ is the parameter as a byte, (TEXT)*COUNT is
  // TEXT so many times, and (TEXT)/COUNT is so many bytes of TEXT over and over. COUNT is a number,
  // n for the parameter without its sign, or s for the size of the tape.
  const char *program;
  const char *input; // may be null
  bool endless;      // it should never end
  bool prompts;      // its output should show before any input is given

  ParameterKind parameter;
  int64_t values[MAX_LISTED_VALUES]; // all the choices, or the usual bytes or limits
  size_t value_count;
  const char *labels[MAX_LISTED_VALUES]; // the choices in words; numbers need none
} FaultEntry;

// The choices of the faults that come in variants.
enum { ANY_COMMENT, VISIBLE_COMMENT };
enum { NO_BYTES, NO_COMMANDS };
enum { LOSES_COMMAND, LOSES_BYTE, LOSES_BYTE_UNLESS_LEADING };
enum { EITHER_END, LOW_END, HIGH_END };
enum { CODE_IS_LOW_BYTE, CODE_IS_CELL, CODE_IS_SIGNED_16_BITS };
enum { EMPTY_LINE_IS_LF, EMPTY_LINE_TAKES_NEXT, EMPTY_LINE_FAILS };
enum { EOF_FAILS = BF_EOF_COUNT };
enum {
  LONE_IS_IGNORED,
  LONE_ENDS_BLOCK, // the end of the source closes a '[', and a ']' ends the program
  LONE_JUMPS_ASTRAY,
  LONE_IS_FOUND_LATE,
  LONE_GETS_WARNING,
  LONE_CRASHES,
};

const FaultEntry *fault_entry_of(FaultKind kind);

// Whether it stands for a choice of dialect, and for which field.
bool fault_is_dialect(FaultKind kind, bf_dialect_field *field);

// Appends, for example, "source-ends-at".
void append_fault_name(Bytes *out, FaultKind kind);

// The name, and for a fault of one byte that too: "source-ends-at-0x21".
void append_fault_id(Bytes *out, Fault which);

// A limit is known to lie from which.value to `highest`. Other faults ignore that.
void append_fault_summary(Bytes *out, Fault which, int64_t highest);

// Appends the program or the input of a witness.
void append_witness_text(Bytes *out, const char *pattern, int64_t value, size_t tape_size);

#endif
