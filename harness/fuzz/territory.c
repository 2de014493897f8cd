#include "fuzz/territory.h"

#include "fuzz/generate.h"

enum {
  BUILTIN_STEPS = 100000,
  EXTERNAL_STEPS = 20000, // some milliseconds for an interpreter in a scripting language
  MAX_SPAN = 1000,        // a longer walk would be most of the program
};

DefinedBehaviour territory_of_choice(const DialectChoice *choice, uint64_t seed) {
  bf_dialect dialect = fuzz_dialect(seed);
  if (choice->fixed[BF_FIELD_CELL_BITS])
    dialect.cell_bits = choice->dialect.cell_bits;
  if (choice->fixed[BF_FIELD_EOF])
    dialect.eof = choice->dialect.eof;
  if (choice->fixed[BF_FIELD_TAPE])
    dialect.tape = choice->dialect.tape;
  if (choice->fixed[BF_FIELD_TAPE_SIZE])
    dialect.tape_size = choice->dialect.tape_size;
  return (DefinedBehaviour){.dialect = dialect,
                            .exact = true,
                            .may_wrap = true,
                            .may_exhaust_input = true,
                            .cells = SIZE_MAX,
                            .max_steps = BUILTIN_STEPS};
}

static bool is_known(const ProfileField *field) {
  return !field->verdict && field->possible != OTHER_VALUE &&
         __builtin_popcount(field->possible) == 1;
}

// A width that is none of ours may be signed, or may wrap early.
static uint64_t largest_safe_value(unsigned widths) {
  if (widths == 0 || widths & OTHER_VALUE)
    return INT8_MAX;
  return widths & 1U ? UINT8_MAX : UINT16_MAX;
}

DefinedBehaviour territory_of_profile(const DialectProfile *profile) {
  const ProfileField *width = &profile->fields[BF_FIELD_CELL_BITS];
  DefinedBehaviour land = {.dialect = profile->dialect,
                           .may_wrap = is_known(width),
                           .largest_value = largest_safe_value(width->possible),
                           .may_exhaust_input = is_known(&profile->fields[BF_FIELD_EOF]),
                           .max_steps = EXTERNAL_STEPS};
  // This also tells the generator to avoid counting through zero.
  if (!land.may_wrap)
    land.dialect.cell_bits = 64;
  const bf_tape tape = profile->dialect.tape;
  const bool open_on_the_left = is_known(&profile->fields[BF_FIELD_TAPE]) &&
                                (tape == BF_TAPE_WRAP || tape == BF_TAPE_INFINITE);
  land.dialect.tape = open_on_the_left ? BF_TAPE_WRAP : BF_TAPE_ERROR;
  if (is_known(&profile->fields[BF_FIELD_TAPE]) && tape == BF_TAPE_CLAMP)
    land.dialect.tape = tape;
  land.dialect.tape_size = profile->cells < MAX_SPAN ? profile->cells : MAX_SPAN;
  land.cells = land.dialect.tape_size;
  land.most_cells = profile->cells;
  return land;
}

void make_room(DefinedBehaviour *land, size_t length) {
  enum { PASSES = 8 }; // over the whole program
  land->max_steps += PASSES * length;
  if (land->exact || length <= land->cells)
    return;
  land->cells = length < land->most_cells ? length : land->most_cells;
  land->dialect.tape_size = land->cells;
}
