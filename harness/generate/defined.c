#include "generate/generate.h"

enum {
  BUILTIN_STEPS = 100000,
  EXTERNAL_STEPS = 20000, // some milliseconds for an interpreter in a scripting language
  MAX_SPAN = 1000,        // a longer walk would be most of the program
};

DefinedBehaviour defined_for_engine(const Dialect *given, uint64_t seed) {
  bf_dialect dialect = fuzz_dialect(seed);
  if (given->declared[BF_FIELD_CELL_BITS])
    dialect.cell_bits = given->values.cell_bits;
  if (given->declared[BF_FIELD_EOF])
    dialect.eof = given->values.eof;
  if (given->declared[BF_FIELD_TAPE])
    dialect.tape = given->values.tape;
  if (given->declared[BF_FIELD_TAPE_SIZE])
    dialect.tape_size = given->values.tape_size;
  return (DefinedBehaviour){.dialect = dialect,
                            .exact = true,
                            .may_wrap = true,
                            .may_exhaust_input = true,
                            .cells = SIZE_MAX,
                            .max_steps = BUILTIN_STEPS};
}

DefinedBehaviour defined_for_command(const Dialect *dialect) {
  DefinedBehaviour defined = {
      .dialect = dialect->values,
      .may_wrap = dialect->of[BF_FIELD_CELL_BITS] == FIELD_KNOWN,
      // A width that is none of ours may be signed, or may wrap early.
      .largest_value = dialect->of[BF_FIELD_CELL_BITS] == FIELD_WIDE ? UINT16_MAX : INT8_MAX,
      .may_exhaust_input = dialect->of[BF_FIELD_EOF] == FIELD_KNOWN,
      .most_cells = usable_cells(dialect),
      .max_steps = EXTERNAL_STEPS};
  // This also tells the generator to avoid counting through zero.
  if (!defined.may_wrap)
    defined.dialect.cell_bits = 64;
  const bf_tape tape =
      dialect->of[BF_FIELD_TAPE] == FIELD_KNOWN ? dialect->values.tape : BF_TAPE_ERROR;
  defined.dialect.tape = tape == BF_TAPE_INFINITE ? BF_TAPE_WRAP
                         : tape == BF_TAPE_GROW   ? BF_TAPE_ERROR
                                                  : tape;
  defined.cells = defined.dialect.tape_size =
      defined.most_cells < MAX_SPAN ? defined.most_cells : MAX_SPAN;
  return defined;
}

Trace trace_within(const Sample *item, const DefinedBehaviour *defined) {
  return trace_sample(item, &defined->dialect, defined->max_steps);
}

void make_room(DefinedBehaviour *defined, size_t length) {
  enum { PASSES = 8 }; // over the whole program
  defined->max_steps += PASSES * length;
  if (defined->exact || length <= defined->cells)
    return;
  defined->cells = length < defined->most_cells ? length : defined->most_cells;
  defined->dialect.tape_size = defined->cells;
}
