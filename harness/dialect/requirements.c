#include "dialect/dialect.h"

#include <stdlib.h>

unsigned value_bit(const bf_dialect *values, bf_dialect_field field) {
  if (field == BF_FIELD_CELL_BITS)
    return values->cell_bits / 8; // widths double from one choice to the next
  return field == BF_FIELD_EOF ? 1U << values->eof : 1U << values->tape;
}

static bool allows(const Requirements *needs, bf_dialect_field field, size_t choice) {
  return needs->allowed[field] == 0 || needs->allowed[field] & 1U << choice;
}

static void explain_field(const Requirements *needs, bf_dialect_field field, Bytes *reason) {
  const char *const *names = bf_dialect_choices(field);
  const char *separator = "needs ";
  for (size_t i = 0; names[i]; i++) {
    if (!allows(needs, field, i))
      continue;
    bf_dialect wanted = bf_default_dialect();
    bf_dialect_set(&wanted, field, names[i]);
    bytes_append_text(reason, separator);
    append_dialect_flag(reason, &wanted, field);
    separator = " or ";
  }
}

static void explain_size(const Requirements *needs, Bytes *reason) {
  if (needs->tape_size_count == 0)
    bytes_format(reason, "needs a tape of at least %zu cells", needs->min_cells);
  for (size_t i = 0; i < needs->tape_size_count; i++)
    bytes_format(reason, "%s --tape-size=%zu", i ? " or" : "needs", needs->tape_sizes[i]);
}

static bool meets_field(const Dialect *dialect, const Requirements *needs, bf_dialect_field field) {
  enum { WIDTHS_32_AND_64 = 32 / 8 | 64 / 8 };
  const unsigned allowed = needs->allowed[field];
  switch (dialect->of[field]) {
  case FIELD_KNOWN:
  case FIELD_SUSPECTED:
    return !allowed || allowed & value_bit(&dialect->values, field);
  case FIELD_WIDE:
    return !allowed || (allowed & WIDTHS_32_AND_64) == WIDTHS_32_AND_64;
  default:
    return !allowed;
  }
}

static bool meets_size(const Dialect *dialect, const Requirements *needs) {
  if (needs->tape_size_count == 0 || !tape_is_bounded(dialect->values.tape))
    return needs->min_cells <= usable_cells(dialect) ||
           (needs->expected_cells && !dialect->declared[BF_FIELD_TAPE_SIZE]);
  for (size_t i = 0; i < needs->tape_size_count; i++)
    if (has_value(dialect, BF_FIELD_TAPE) && needs->tape_sizes[i] == dialect->values.tape_size)
      return true;
  return false;
}

Requirements requirements_of(const Dialect *dialect) {
  Requirements needs = {0};
  for (bf_dialect_field field = 0; field < BF_FIELD_TAPE_SIZE; field++)
    if (has_value(dialect, field))
      needs.allowed[field] = value_bit(&dialect->values, field);
  if (has_value(dialect, BF_FIELD_TAPE) && tape_is_bounded(dialect->values.tape))
    needs.tape_sizes[needs.tape_size_count++] = dialect->values.tape_size;
  return needs;
}

bool dialect_meets(const Dialect *dialect, const Requirements *needs, Bytes *reason) {
  for (bf_dialect_field field = 0; field < BF_FIELD_TAPE_SIZE; field++) {
    if (meets_field(dialect, needs, field))
      continue;
    explain_field(needs, field, reason);
    if (knowledge_word(dialect, field))
      bytes_format(reason, "; this implementation's is '%s'", knowledge_word(dialect, field));
    return false;
  }
  if (meets_size(dialect, needs))
    return true;
  explain_size(needs, reason);
  return false;
}

// Each dialect of the list with each possible value of one field.
static DialectList vary_field(const DialectList *list, bf_dialect_field field,
                              const Requirements *needs, const Dialect *given) {
  const char *const *names = bf_dialect_choices(field);
  const bool is_fixed = given->declared[field] || needs->unstated;
  DialectList varied = {0};
  for (size_t i = 0; i < list->count; i++)
    for (size_t value = 0; names[value]; value++)
      if (allows(needs, field, value) &&
          (!is_fixed || value_bit(&given->values, field) >> value == 1)) {
        bf_dialect *added = APPEND(varied.items, varied.count);
        *added = list->items[i];
        bf_dialect_set(added, field, names[value]);
      }
  return varied;
}

static void add_tape_sizes(DialectList *list, bf_dialect dialect, const Requirements *needs,
                           bool size_is_fixed) {
  const size_t chosen = dialect.tape_size;
  if (!tape_is_bounded(dialect.tape)) {
    *APPEND(list->items, list->count) = dialect;
    return;
  }
  const size_t enough = needs->min_cells > chosen ? needs->min_cells : chosen;
  const size_t *sizes = needs->tape_size_count ? needs->tape_sizes : &enough;
  for (size_t i = 0; i == 0 || i < needs->tape_size_count; i++) {
    dialect.tape_size = sizes[i];
    if (!size_is_fixed || sizes[i] == chosen)
      *APPEND(list->items, list->count) = dialect;
  }
}

DialectList list_dialects(const Dialect *given, const Requirements *needs, Bytes *reason) {
  DialectList list = {0};
  *APPEND(list.items, list.count) = given->values;
  for (bf_dialect_field field = 0; field < BF_FIELD_TAPE_SIZE; field++) {
    const DialectList varied = vary_field(&list, field, needs, given);
    free(list.items);
    list = varied;
    if (list.count == 0) {
      explain_field(needs, field, reason);
      return list;
    }
  }
  DialectList sized = {0};
  for (size_t i = 0; i < list.count; i++)
    add_tape_sizes(&sized, list.items[i], needs, given->declared[BF_FIELD_TAPE_SIZE]);
  free(list.items);
  if (sized.count == 0)
    explain_size(needs, reason);
  return sized;
}

bool list_has_dialect(const DialectList *list, const bf_dialect *dialect) {
  for (const bf_dialect *each = list->items; each < list->items + list->count; each++)
    if (is_same_dialect(each, dialect))
      return true;
  return false;
}
