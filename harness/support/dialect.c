#include "support/dialect.h"

DialectChoice default_dialect_choice(void) {
  return (DialectChoice){.dialect = bf_default_dialect()};
}

// bf_dialect_set, with an error that suggests a valid value.
static bool dialect_parse(bf_dialect *dialect, bf_dialect_field field, const char *text,
                          problem *error) {
  static const char *const nouns[] = {
      [BF_FIELD_CELL_BITS] = "cell width", [BF_FIELD_EOF] = "EOF rule", [BF_FIELD_TAPE] = "tape"};
  if (bf_dialect_set(dialect, field, text))
    return true;
  if (field == BF_FIELD_TAPE_SIZE)
    return FAIL(error, "the tape size must be a whole number from 1, not '%s'", text);
  problem_unknown(error, nouns[field], text, bf_dialect_choices(field));
  return false;
}

bool dialect_option(DialectChoice *choice, int option, const char *text, problem *error) {
  const bf_dialect_field field = (bf_dialect_field)(option - OPTION_DIALECT);
  choice->fixed[field] = true;
  return dialect_parse(&choice->dialect, field, text, error);
}

bool tape_is_bounded(bf_tape tape) {
  return tape == BF_TAPE_WRAP || tape == BF_TAPE_ERROR;
}

void append_dialect_flag(Bytes *out, const bf_dialect *dialect, bf_dialect_field field) {
  switch (field) {
  case BF_FIELD_CELL_BITS:
    bytes_format(out, "--cell-bits=%u", dialect->cell_bits);
    break;
  case BF_FIELD_EOF:
    bytes_format(out, "--eof=%s", bf_eof_name(dialect->eof));
    break;
  case BF_FIELD_TAPE:
    bytes_format(out, "--tape=%s", bf_tape_name(dialect->tape));
    break;
  case BF_FIELD_TAPE_SIZE:
    bytes_format(out, "--tape-size=%zu", dialect->tape_size);
    break;
  }
}

void append_dialect_text(Bytes *out, const bf_dialect *dialect) {
  bytes_format(out, "%u-bit cells, EOF %s, %s tape", dialect->cell_bits, bf_eof_name(dialect->eof),
               bf_tape_name(dialect->tape));
  if (tape_is_bounded(dialect->tape))
    bytes_format(out, " of %zu cell%s", dialect->tape_size, plural(dialect->tape_size));
}
