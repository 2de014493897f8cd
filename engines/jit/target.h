// What the jit needs of a processor. The files beside this one walk the IR and choose registers. A
// *target*, in a folder of its own, writes the instructions.
//
// In a register, the bits above a cell's width may be anything.
#ifndef BF_JIT_TARGET_H
#define BF_JIT_TARGET_H

#include "jit/buffer.h"
#include "runtime/shortcuts.h"
#include "runtime/unit.h"

enum { MAX_CELL_REGISTERS = 16, SCAN_SITES = 1024 };

// The machine's engine_state.
typedef struct {
  ShortcutState shortcuts;
  bool scan_was_long[SCAN_SITES]; // beyond this many, scans share entries
} JitState;

#define STATE_OFFSET(field) ((int32_t)(sizeof(Machine) + offsetof(JitState, field)))

// A target's code starts with this. At a handover, the exit's pointer is the frame; where I/O
// failed, it means nothing.
typedef Exit EntryFn(Machine *machine, unsigned char *frame, const void *start);

// Registers go by their job. The frame, the machine and the tape's ends are in registers too, which
// only the target sees.
typedef enum {
  TERM,      // scratch, for the value being worked out
  SPARE,     // scratch, which any arithmetic with a constant of over 32 bits may overwrite
  ZERO_ONLY, // reads as 0, and is never written
  FIRST_CELL_REGISTER,
} Reg;

// A register, or a cell on the tape.
typedef struct {
  bool is_memory;
  Reg reg;
  int32_t cell;
} Operand;

static inline Operand in_register(Reg reg) {
  return (Operand){.reg = reg};
}

static inline Operand in_memory(int32_t cell) {
  return (Operand){.is_memory = true, .cell = cell};
}

// Plus or minus a register, plus a constant.
typedef struct {
  Reg reg;
  bool negated;
  int64_t constant;
} Value;

typedef enum { IS_EQUAL, IS_UNEQUAL, IS_BELOW } Relation; // unsigned, at the width of a cell

// Offsets of the routines at the start of the code.
typedef struct {
  size_t leave;     // returns an Exit to C
  size_t handovers; // for each, a stub that leaves with its number
  size_t write, read, poll, shortcut;
} Routines;

typedef struct {
  Buffer code;
  unsigned cell_bytes;
  unsigned vector_bytes;
  uint64_t mask;
  Routines routines;
} Assembly;

typedef struct {
  bool is_native;          // whether this build can run its code
  unsigned cell_registers; // from 4 to MAX_CELL_REGISTERS
  unsigned stub_bytes;     // of a handover
  unsigned (*vector_bytes)(bool baseline_cpu);

  // ---- Arithmetic on cells

  void (*load)(Assembly *out, Reg target, Operand source);
  void (*store)(Assembly *out, int32_t cell, Reg source);
  void (*set)(Assembly *out, Operand target, uint64_t constant);
  void (*add_constant)(Assembly *out, Operand target, int64_t constant);
  void (*add)(Assembly *out, Operand target, Reg source, bool subtracts);
  void (*move_value)(Assembly *out, Reg target, Value value);
  // Returns a register that holds the constant, which is `scratch` or ZERO_ONLY.
  Reg (*hold_constant)(Assembly *out, Reg scratch, uint64_t constant);
  // source * factor, which is in `scratch` unless it is in `source` already.
  Value (*scale)(Assembly *out, Reg scratch, Reg source, int64_t factor);
  // TERM = a * b, where b is not TERM.
  void (*multiply)(Assembly *out, Reg a, Reg b);
  // The factor times the term of an OP_TEST, in TERM.
  Value (*test_window)(Assembly *out, Reg source, const Op *test);
  // TERM = the smaller of TERM and SPARE.
  void (*keep_smaller)(Assembly *out);
  void (*move_frame)(Assembly *out, int32_t cells);

  // ---- Conditions, each of which must be used by the very next jump

  Condition (*compare)(Assembly *out, Operand cell, Relation relation, int32_t constant);
  Condition (*compare_held)(Assembly *out, int32_t cell, Relation relation, Reg constant);
  Condition (*is_off_tape)(Assembly *out, const Check *check);
  // These two and set_flag work on a byte at a STATE_OFFSET.
  Condition (*is_flag_set)(Assembly *out, int32_t offset);
  Condition (*count_down)(Assembly *out, int32_t offset); // holds unless the byte was 0
  void (*set_flag)(Assembly *out, int32_t offset, bool value);

  // ---- The address of a cell, and one at a STATE_OFFSET. These may overwrite TERM.

  Condition (*is_below_address)(Assembly *out, int32_t cell, int32_t offset);
  void (*store_address)(Assembly *out, int32_t cell, int32_t offset);
  void (*move_to_address)(Assembly *out, int32_t cell, int32_t offset); // moves the frame

  // ---- Jumps

  void (*jump)(Buffer *code, Condition condition, size_t target);
  Forward (*jump_forward)(Buffer *code, Condition condition, bool near);
  void (*land)(Buffer *code, Forward jump);
  void (*pad)(Buffer *code, size_t length);
  // Jumps by the selector of an OP_LOOKUP, through a table that is to stand where the result is
  // landed. For each row it has four bytes: the distance back from the table to the row's code.
  Forward (*dispatch)(Assembly *out, Operand selector, const Op *lookup, Forward *past_window);

  // ---- Scans, during which no cell is in a register

  // Moves the frame to the next zero, a vector at a time. The result holds if it went at least
  // `steps` strides.
  Condition (*scan_vectors)(Assembly *out, const Op *scan, Lanes lanes, int32_t steps);
  // A pair, round a scan: counts its length as turns, and polls.
  void (*start_counting)(Assembly *out);
  void (*poll_after_scan)(Assembly *out, const Op *scan);

  // ---- Calls. The first three keep every cell register; the last keeps none.

  void (*read)(Assembly *out, int32_t cell);
  void (*write)(Assembly *out, Operand source);
  void (*poll)(Assembly *out, int32_t cell); // counts a turn, with the pointer on the cell
  void (*take_shortcut)(Assembly *out, const Shortcut *shortcut);

  // Writes the EntryFn and then the Routines.
  void (*start)(Assembly *out, uint32_t handover_count);
} Target;

enum { LOOP_ALIGNMENT = 32 };

// The size of arithmetic in registers.
static inline unsigned register_bytes(const Assembly *out) {
  return out->cell_bytes == 8 ? 8 : 4;
}

static inline int32_t bytes_of(const Assembly *out, int32_t cells) {
  return cells * (int32_t)out->cell_bytes;
}

// From the frame to the first vector of a scan, which starts with the next cell or, going left,
// ends with it.
static inline int32_t first_vector(const Assembly *out, const Op *scan) {
  const int32_t behind = scan->stride < 0 ? (int32_t)(out->vector_bytes - out->cell_bytes) : 0;
  return bytes_of(out, scan->cell + scan->stride) - behind;
}

#endif
