#include "run/plan.h"

#include "model/prediction.h"
#include "run/subject.h"
#include "support/alloc.h"

#include <stdlib.h>

enum { MAX_SIZED_TAPE = 2000000 };

static bool same_field(const bf_dialect *a, const bf_dialect *b, bf_dialect_field field) {
  if (field == BF_FIELD_CELL_BITS)
    return a->cell_bits == b->cell_bits;
  return field == BF_FIELD_EOF ? a->eof == b->eof : a->tape == b->tape;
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

// Each dialect of the list with each possible value of one field.
static DialectList vary_field(const DialectList *list, bf_dialect_field field,
                              const Requirements *needs, const DialectChoice *choice) {
  const char *const *names = bf_dialect_choices(field);
  const bool fixed = choice->fixed[field] || needs->unstated;
  DialectList varied = {0};
  for (size_t i = 0; i < list->count; i++) {
    for (size_t value = 0; names[value]; value++) {
      bf_dialect dialect = list->items[i];
      bf_dialect_set(&dialect, field, names[value]);
      if (allows(needs, field, value) && (!fixed || same_field(&dialect, &choice->dialect, field)))
        *APPEND(varied.items, varied.count) = dialect;
    }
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

static void explain_size(const Requirements *needs, Bytes *reason) {
  if (needs->tape_size_count == 0)
    bytes_format(reason, "needs a tape of at least %zu cells", needs->min_cells);
  for (size_t i = 0; i < needs->tape_size_count; i++)
    bytes_format(reason, "%s --tape-size=%zu", i ? " or" : "needs", needs->tape_sizes[i]);
}

DialectList plan_dialects(const Requirements *needs, const DialectChoice *choice, Bytes *reason) {
  DialectList list = {0};
  *APPEND(list.items, list.count) = choice->dialect;
  for (int field = 0; field < CHOICE_FIELD_COUNT; field++) {
    const DialectList varied = vary_field(&list, (bf_dialect_field)field, needs, choice);
    free(list.items);
    list = varied;
    if (list.count == 0) {
      explain_field(needs, (bf_dialect_field)field, reason);
      return list;
    }
  }
  DialectList sized = {0};
  for (size_t i = 0; i < list.count; i++)
    add_tape_sizes(&sized, list.items[i], needs, choice->fixed[BF_FIELD_TAPE_SIZE]);
  free(list.items);
  if (sized.count == 0)
    explain_size(needs, reason);
  return sized;
}

static bool size_fits(const Requirements *needs, const DialectProfile *profile) {
  if (needs->tape_size_count > 0 && tape_is_bounded(profile->dialect.tape)) {
    for (size_t i = 0; i < needs->tape_size_count; i++)
      if (profile->size_known && needs->tape_sizes[i] == profile->dialect.tape_size)
        return true;
    return false;
  }
  return needs->min_cells <= profile->cells || (needs->expected_cells && !profile->size_declared);
}

// Each end of a mixed tape is judged by the cases of the tape that has such an end, unless they
// also meet the other end.
static bool suits_mixed_tape(const TestCase *test, const DialectProfile *profile) {
  const unsigned alike = 1U << BF_TAPE_ERROR | (profile->clamps_left ? 1U << BF_TAPE_CLAMP : 0);
  if (!has_mixed_tape(profile) || !(test->needs.allowed[BF_FIELD_TAPE] & alike))
    return false;
  const Model mixed = model_of(profile);
  TestCase whole = copy_test(test, profile->dialect.tape_size);
  Prediction made;
  predict(&mixed, &whole, AMPLE_ALLOWANCE, &made);
  const ModelEnd wanted = test->error == ERROR_TAPE      ? MODEL_OFF_TAPE
                          : test->error == ERROR_TIMEOUT ? MODEL_RUNS_ON
                                                         : MODEL_FINISHED;
  const bool holds =
      made.run.end == wanted && (!test->checks_output || bytes_equal(&made.output, &test->output));
  bytes_free(&made.output);
  case_free(&whole);
  return holds;
}

DialectList plan_for_profile(const TestCase *test, const DialectProfile *profile, Bytes *reason) {
  const Requirements *needs = &test->needs;
  DialectList list = {0};
  for (int field = 0; field < CHOICE_FIELD_COUNT; field++) {
    const ProfileField *known = &profile->fields[field];
    if (needs->allowed[field] == 0 || (known->possible & ~needs->allowed[field]) == 0 ||
        (field == BF_FIELD_TAPE && suits_mixed_tape(test, profile)))
      continue;
    explain_field(needs, (bf_dialect_field)field, reason);
    if (known->verdict)
      bytes_format(reason, "; this implementation's is '%s'", known->verdict);
    return list;
  }
  if (needs->fault_on_move)
    bytes_append_text(reason, "needs a fault on the move; one on the access is as good");
  else if (!size_fits(needs, profile))
    explain_size(needs, reason);
  else
    *APPEND(list.items, list.count) = profile->dialect;
  return list;
}

DialectList plan_trial(const Subject *who, const TestCase *test, Bytes *reason) {
  DialectList dialects = who->profile ? plan_for_profile(test, who->profile, reason)
                                      : plan_dialects(&test->needs, &who->choice, reason);
  if (dialects.count == 0)
    return dialects;
  const bool too_long = test->sized_part_count && dialects.items[0].tape_size > MAX_SIZED_TAPE;
  const char *obstacle = !too_long && who->obstacle ? who->obstacle(who, test) : NULL;
  if (!too_long && !obstacle)
    return dialects;
  if (too_long)
    bytes_format(reason, "its program grows with the tape, so it needs at most %d cells",
                 MAX_SIZED_TAPE);
  else
    bytes_append_text(reason, obstacle);
  free(dialects.items);
  return (DialectList){0};
}

bool case_applies(const Subject *who, const TestCase *test) {
  Bytes reason = {0};
  const DialectList dialects = plan_trial(who, test, &reason);
  bytes_free(&reason);
  free(dialects.items);
  return dialects.count > 0;
}
