#include "dialect/dialect.h"

Dialect default_dialect(void) {
  return (Dialect){.values = bf_default_dialect()};
}

bool has_value(const Dialect *dialect, bf_dialect_field field) {
  const Knowledge known = dialect->of[field];
  return known == FIELD_KNOWN || known == FIELD_SUSPECTED || known == FIELD_MIXED;
}

bool tape_is_bounded(bf_tape tape) {
  return tape == BF_TAPE_WRAP || tape == BF_TAPE_ERROR;
}

size_t usable_cells(const Dialect *dialect) {
  const bool is_endless =
      has_value(dialect, BF_FIELD_TAPE) && !tape_is_bounded(dialect->values.tape);
  return is_endless ? SIZE_MAX : dialect->values.tape_size;
}

bool has_tape_size(const Dialect *dialect) {
  const Knowledge known = dialect->of[BF_FIELD_TAPE];
  return (known == FIELD_KNOWN || known == FIELD_MIXED) && tape_is_bounded(dialect->values.tape);
}

const char *knowledge_word(const Dialect *dialect, bf_dialect_field field) {
  static const char *const words[] = {
      [FIELD_SUSPECTED] = "unknown", [FIELD_UNKNOWN] = "unknown", [FIELD_UNMEASURED] = "unknown",
      [FIELD_WIDE] = "wide",         [FIELD_FAILS] = "error",     [FIELD_UNCHECKED] = "unchecked",
      [FIELD_MIXED] = "mixed"};
  return words[dialect->of[field]];
}

bool dialect_option(Dialect *dialect, int option, const char *text, problem *error) {
  static const char *const nouns[] = {
      [BF_FIELD_CELL_BITS] = "cell width", [BF_FIELD_EOF] = "EOF rule", [BF_FIELD_TAPE] = "tape"};
  const bf_dialect_field field = (bf_dialect_field)(option - OPTION_DIALECT);
  dialect->declared[field] = true;
  if (field == BF_FIELD_TAPE)
    dialect->of[field] = strcmp(text, "unchecked") == 0 ? FIELD_UNCHECKED : FIELD_KNOWN;
  if ((field == BF_FIELD_TAPE && !has_value(dialect, field)) ||
      bf_dialect_set(&dialect->values, field, text))
    return true;
  if (field == BF_FIELD_TAPE_SIZE)
    return FAIL(error, "the tape size must be a whole number from 1, not '%s'", text);
  problem_unknown(error, nouns[field], text, bf_dialect_choices(field));
  return false;
}

void append_dialect_flag(Bytes *out, const bf_dialect *values, bf_dialect_field field) {
  switch (field) {
  case BF_FIELD_CELL_BITS:
    bytes_format(out, "--cell-bits=%u", values->cell_bits);
    break;
  case BF_FIELD_EOF:
    bytes_format(out, "--eof=%s", bf_eof_name(values->eof));
    break;
  case BF_FIELD_TAPE:
    bytes_format(out, "--tape=%s", bf_tape_name(values->tape));
    break;
  case BF_FIELD_TAPE_SIZE:
    bytes_format(out, "--tape-size=%zu", values->tape_size);
    break;
  }
}
