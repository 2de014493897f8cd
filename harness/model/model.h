// The interpreters that tell what a program should do, and what it would do given faults.
#ifndef MODEL_MODEL_H
#define MODEL_MODEL_H

#include "cases/cases.h"

#include <bfengine.h>

// ---- faults.c
// The mistakes that implementations make, as data. The entries are in fault_table.h.

#define FAULT(name, ...) name,
typedef enum {
#include "model/fault_table.h"
  FAULT_COUNT
} FaultKind;
#undef FAULT

enum { BYTE_VALUES = 256 };

typedef struct {
  uint64_t words[BYTE_VALUES / 64];
} ByteSet;

static inline bool has_byte(const ByteSet *set, int byte) {
  return set->words[byte / 64] >> byte % 64 & 1;
}

static inline void add_byte(ByteSet *set, int byte) {
  set->words[byte / 64] |= UINT64_C(1) << byte % 64;
}

typedef struct {
  FaultKind kind;
  int64_t value; // of its parameter, if it has one
  ByteSet bytes; // if that is a byte: it, and any others that set off the same fault
} Fault;

typedef enum {
  PARAMETER_NONE,
  PARAMETER_CHOICE, // one of the listed values
  PARAMETER_BYTE,   // any byte, or several
  PARAMETER_LIMIT,  // the largest size that works
} ParameterKind;

enum { MAX_LISTED_VALUES = 8 };
// A smaller limit is some other fault, and a larger one would take too long a probe.
enum { SMALLEST_LIMIT = 2, LARGEST_LIMIT = 2000000 };

typedef struct {
  const char *name;
  const char *summary; // {} stands for the parameter
  const char *fix;

  // A short run that shows the fault. In these texts, @ is the parameter as a byte, (TEXT)*COUNT is
  // TEXT so many times, and (TEXT)/COUNT is so many bytes of TEXT over and over. COUNT is a number,
  // n for the parameter without its sign, or s for the size of the tape.
  const char *program;
  const char *input; // may be null
  // A program like it, on which a broader or a narrower fault would do something else. It may read
  // an 'A'. May be null.
  const char *control;
  bool endless; // it should never end
  bool prompts; // its output should show before any input is given

  ParameterKind parameter;
  int64_t values[MAX_LISTED_VALUES]; // all the choices, or the usual bytes or limits
  size_t value_count;
  const char *labels[MAX_LISTED_VALUES]; // the choices in words; numbers need none
} FaultEntry;

// The choices of the faults that come in variants. Users' lists hold their numbers, so a new choice
// goes at the end.
enum { ANY_COMMENT, VISIBLE_COMMENT };
enum { NO_BYTES, NO_COMMANDS };
enum { LOSES_COMMAND, LOSES_BYTE, LOSES_BYTE_UNLESS_LEADING };
enum { EITHER_END, LOW_END, HIGH_END };
enum { CODE_IS_LOW_BYTE, CODE_IS_CELL, CODE_IS_SIGNED_16_BITS };
enum { EMPTY_LINE_IS_LF, EMPTY_LINE_TAKES_NEXT, EMPTY_LINE_FAILS };
enum { AT_OPEN = 1, AT_CLOSE = 2 };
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
Fault fault_of(FaultKind kind, int64_t value);

// Whether it stands for a choice of dialect, and for which field.
bool fault_is_dialect(FaultKind kind, bf_dialect_field *field);

// Appends, for example, "source-ends-at".
void append_fault_name(Bytes *out, FaultKind kind);

// The name, and for a fault of one byte that too: "source-ends-at-0x21".
void append_fault_id(Bytes *out, Fault which);

void append_fault_summary(Bytes *out, Fault which);

// Appends the program or the input of a witness.
void append_witness_text(Bytes *out, const char *pattern, int64_t value, size_t tape_size);

// ---- fault_text.c

void append_fault_setting(Bytes *out, Fault which);
// With no parameter, it has its usual one.
bool parse_fault_setting(const char *text, Fault *made);

// ---- model.c
// An interpreter that can be given faults, to see whether they make it behave like someone's
// implementation. With none it is exact, and it takes no short cut that a fault does not ask for.

enum { MAX_MODEL_FAULTS = 24 };

typedef struct {
  Dialect dialect;
  bool input_never_ends; // a read past the end waits for ever
  Fault faults[MAX_MODEL_FAULTS];
  size_t fault_count;
} Model;

// A copy with the fault added. It takes the place of any of its kind, or joins that one's bytes.
Model model_with(const Model *base, Fault added);
Model model_without(const Model *base, size_t index);

bool has_fault(const Model *spec, Fault which);

typedef enum {
  MODEL_RUNNING,
  MODEL_FINISHED,
  MODEL_UNBALANCED, // it reported that
  MODEL_OFF_TAPE,   // likewise
  MODEL_FAILED,     // with an error or a crash, whichever an implementation's language gives
  MODEL_CRASHED,
  MODEL_LOST,    // what follows is undefined, as after a jump to nowhere
  MODEL_RUNS_ON, // it used up its steps, its output or its memory
  MODEL_WAITS,   // for input that does not come
} ModelEnd;

// What a run involved.
enum {
  TRAIT_NO_COMMANDS = 1 << 0,
  TRAIT_COMMENT = 1 << 1,
  TRAIT_UNBALANCED = 1 << 2,
  TRAIT_LOOP = 1 << 3,
  TRAIT_HIGH_VALUE = 1 << 4, // above 127
  TRAIT_WRAP = 1 << 5,
  TRAIT_ODD_INPUT = 1 << 6, // white space or a control byte
  TRAIT_EOF = 1 << 7,
  TRAIT_TAPE_END = 1 << 8,
  TRAIT_BARE_FAULT = 1 << 9, // it left the tape without using the cell there, which may be allowed
  TRAIT_HIGH_INPUT = 1 << 10,
  TRAIT_HIGH_OUTPUT = 1 << 11,
  TRAIT_BELOW_ZERO = 1 << 12, // a '-' took a cell past 0
  TRAIT_LAST = TRAIT_BELOW_ZERO,
};

// The chances that a run gave each fault to show. One that had none cannot change that run.
typedef struct {
  union {
    int64_t peak; // of a limit: the largest size. Without a parameter or with a choice: 1.
    ByteSet bytes;
  } of[FAULT_COUNT];
} Exposure;

bool is_exposed(const Exposure *chances, Fault which);

enum { READ_AT_END = -1, READ_BLOCKS = -2 };

typedef struct {
  void *context;
  int (*read)(void *context); // a byte, READ_AT_END or READ_BLOCKS
  void (*write)(void *context, const Bytes *data);
  uint64_t max_operations; // a run of one command counts once
  size_t max_output;
} ModelWorld;

typedef struct {
  ModelEnd end;
  unsigned traits;
  uint64_t operations;
  uint64_t plain_steps; // commands run and commands jumped over: the work of a plain interpreter
  int64_t last_cell, highest_cell; // of the pointer
  Exposure chances;
} ModelResult;

void model_run(const Model *spec, const Bytes *source, const ModelWorld *world,
               ModelResult *result);

// ---- prediction.c
// What a model does on a case.

typedef struct {
  ModelResult run;
  Bytes output; // for the caller to free
  size_t input_used;
  bool past_typed_input; // on a terminal, where some languages then wait for more
} Prediction;

typedef struct {
  uint64_t operations;
  size_t output_bytes;
} Allowance;

// Enough for any run that an implementation in a scripting language could finish.
#define AMPLE_ALLOWANCE ((Allowance){16000000, 1 << 20})

// The case must have no sized parts.
void predict(const Model *spec, const TestCase *test, Allowance most, Prediction *made);

// Whether a run that ended so, with this output, is the one that the case describes.
bool is_expected_run(const TestCase *test, ModelEnd end, const Bytes *output);

// Some cases ask what a tape that is long enough would do.
size_t tape_size_for(const Dialect *dialect, const TestCase *test);

typedef struct {
  size_t offset; // in the output
  int byte;      // or READ_AT_END
} ReadMark;

typedef struct {
  ReadMark *items; // for the caller to free
  size_t count;
} ReadLog;

// Each read of the run, as far as the model follows it.
ReadLog log_reads(const Model *spec, const TestCase *test);

// ---- trace.c
// Follows a program to learn what an engine does not tell: what it relies on, and for how long.

typedef struct {
  Bytes program, input;
} Sample;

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

// The program must be commands only, and balanced.
Trace trace_sample(const Sample *item, const bf_dialect *dialect, size_t max_steps);
void trace_free(Trace *path);

uint64_t trace_cell(const Trace *path, ptrdiff_t cell);

// The offset of the bracket that goes with the one at `at`.
size_t partner_of(const Bytes *program, size_t at);

#endif
