#include "diagnose/inquiry.h"

bool is_unexplained(const Evidence *item) {
  return item->counts && item->now.fit != AGREES;
}

static void offer(const Inquiry *study, Fault which, ValueList *values) {
  for (size_t i = 0; i < values->count; i++)
    if (values->items[i] == which.value)
      return;
  for (size_t i = 0; i < study->count; i++) {
    if (is_unexplained(study->evidence[i]) && is_exposed(&study->evidence[i]->chances, which)) {
      values->items[values->count++] = which.value;
      return;
    }
  }
}

// Rough values will do, if they explain some failure: the true limit is then measured on the
// subject.
static void offer_limits(const Inquiry *study, FaultKind kind, ValueList *values) {
  int64_t largest_fine = 0, smallest_failing = INT64_MAX;
  uint64_t powers = 0;
  for (size_t i = 0; i < study->count; i++) {
    const Evidence *item = study->evidence[i];
    const int64_t peak = item->counts ? item->chances.of[kind].peak : 0;
    if (!is_unexplained(item)) {
      largest_fine = peak > largest_fine && peak <= LARGEST_LIMIT ? peak : largest_fine;
    } else if (peak > SMALLEST_LIMIT && peak <= LARGEST_LIMIT) {
      smallest_failing = peak < smallest_failing ? peak : smallest_failing;
      powers |= UINT64_C(1) << (63 - __builtin_clzll((uint64_t)peak - 1));
    }
  }
  for (int bit = 0; bit < 63; bit++)
    if (powers >> bit & 1)
      offer(study, (Fault){kind, INT64_C(1) << bit}, values);
  offer(study, (Fault){kind, smallest_failing - 1}, values);
  if (largest_fine >= SMALLEST_LIMIT)
    offer(study, (Fault){kind, largest_fine}, values);
}

static bool is_open_question(const Dialect *dialect, FaultKind kind) {
  bf_dialect_field field;
  if (!fault_is_dialect(kind, &field))
    return true;
  return dialect->declared[field] || (dialect->of[field] != FIELD_KNOWN && field != BF_FIELD_TAPE);
}

ValueList candidate_values(const Inquiry *study, FaultKind kind) {
  const Dialect *dialect = &study->subject->dialect;
  const FaultEntry *entry = fault_entry_of(kind);
  ValueList values = {.count = 0};
  if (!is_open_question(dialect, kind) || (kind == INPUT_ECHO && study->subject->command.way.echo))
    return values;
  if (kind == CELL_MODULUS && dialect->cell_period > 1)
    offer(study, (Fault){kind, dialect->cell_period}, &values);
  if (kind == SHORT_TAPE && has_value(dialect, BF_FIELD_TAPE) &&
      tape_is_bounded(dialect->values.tape))
    offer(study, (Fault){kind, (int64_t)dialect->values.tape_size}, &values);
  // To guess that reading past the end fails would let any fault of input pass for another.
  for (size_t i = 0; i == 0 || i < entry->value_count; i++)
    if (kind != OTHER_EOF || entry->values[i] != EOF_FAILS || !is_dialect_guess(study, kind))
      offer(study, (Fault){kind, entry->values[i]}, &values);
  for (int byte = 0; entry->parameter == PARAMETER_BYTE && byte <= UINT8_MAX; byte++)
    offer(study, (Fault){kind, byte}, &values);
  if (entry->parameter == PARAMETER_LIMIT)
    offer_limits(study, kind, &values);
  return values;
}
