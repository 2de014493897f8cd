// Goes through the failures, the smallest first, and adds to the model a fault that predicts one.
// The suspects are confirmed only once all are in, since a program may meet several of them.
#include "diagnose/inquiry.h"

#include <stdlib.h>
#include <string.h>

// The model's work is counted, not timed, so that the findings are the same on every machine. This
// is about half a second of it.
enum { WORK_BUDGET = 100000000, WORK_PER_RUN = 1000 };
// Only cases of at most this many steps and bytes speak for or against a suspect.
enum { SMALL_CASE = 5000 };

typedef struct {
  Trial trial;
  Exposure chances; // of a pass, without faults
  bool is_new;      // a failure that is not known
} Evidence;

typedef struct {
  Evidence *items;
  size_t count;
} EvidenceList;

typedef struct {
  Fault *items;
  size_t count;
} FaultList;

typedef struct {
  Check *check;
  Model model;
  EvidenceList failures, passes;
  int64_t work_left;
  FaultList rejected;
  // What has been ruled out only as long as the model stays as it is, since another fault may have
  // been in the way: suspects, and for each limit the sizes up to this one.
  FaultList doubted;
  int64_t tried_size[FAULT_COUNT];
  bool is_confirmed[FAULT_COUNT];
} Search;

static Forecast foretell(Search *state, const Model *spec, const Trial *trial, Exposure *chances) {
  const Forecast made = forecast_of(state->check, spec, trial, chances);
  state->work_left -= (int64_t)(WORK_PER_RUN + made.operations + trial_size(trial));
  return made;
}

static bool is_small(const Trial *trial) {
  return trial->operations + trial_size(trial) <= SMALL_CASE;
}

static bool is_among(const FaultList *list, Fault which) {
  for (const Fault *each = list->items; each < list->items + list->count; each++)
    if (each->kind == which.kind &&
        (each->value == which.value || fault_entry_of(which.kind)->parameter == PARAMETER_LIMIT))
      return true;
  return false;
}

// The place of a kind in the model, or its count of faults.
static size_t place_of(const Model *spec, FaultKind kind) {
  size_t place = 0;
  while (place < spec->fault_count && spec->faults[place].kind != kind)
    place++;
  return place;
}

// Whether the subject has passed a case that it could not with this fault.
static bool is_contradicted(Search *state, Fault which) {
  const Model grown = model_with(&state->model, which);
  for (const Evidence *pass = state->passes.items; pass < state->passes.items + state->passes.count;
       pass++)
    if (is_exposed(&pass->chances, which) &&
        foretell(state, &grown, &pass->trial, NULL).fit == DISAGREES &&
        foretell(state, &state->model, &pass->trial, NULL).fit != DISAGREES)
      return true;
  return false;
}

// How well the model predicts the small failures and `current`: 2 for each, or 1 if only in part.
static size_t count_predicted(Search *state, const Model *spec, const Evidence *current) {
  size_t count = 0;
  for (const Evidence *each = state->failures.items;
       each < state->failures.items + state->failures.count; each++)
    if (each == current || is_small(&each->trial))
      count += foretell(state, spec, &each->trial, NULL).fit;
  return count;
}

// The suspect of one failure that predicts the most.
typedef struct {
  const Evidence *failure;
  Fault which;
  size_t predicted; // 0: there is none yet
} Lead;

static void consider(Search *state, Fault which, Lead *best) {
  if (state->work_left < 0 || is_among(&state->rejected, which) || is_among(&state->doubted, which))
    return;
  if (is_contradicted(state, which)) {
    *APPEND(state->rejected.items, state->rejected.count) = which;
    return;
  }
  const Model grown = model_with(&state->model, which);
  if (foretell(state, &grown, &best->failure->trial, NULL).fit != AGREES)
    return;
  const size_t predicted = count_predicted(state, &grown, best->failure);
  if (predicted <= best->predicted ||
      predicted <= count_predicted(state, &state->model, best->failure))
    return;
  if (try_witness(state->check, &grown, place_of(&grown, which.kind)) == CONFIRMED_YES)
    *best = (Lead){best->failure, which, predicted};
  else
    *APPEND(state->doubted.items, state->doubted.count) = which;
}

static void consider_limit(Search *state, FaultKind kind, int64_t size, Lead *best) {
  if (size <= SMALLEST_LIMIT || size > LARGEST_LIMIT || size <= state->tried_size[kind] ||
      place_of(&state->model, kind) < state->model.fault_count ||
      is_among(&state->rejected, fault_of(kind, size)))
    return;
  state->tried_size[kind] = size;
  Fault measured;
  if (!is_contradicted(state, fault_of(kind, size - 1)) &&
      measure_limit(state->check, &state->model, kind, size, &measured))
    consider(state, measured, best);
}

static void consider_kind(Search *state, FaultKind kind, const Exposure *chances, Lead *best) {
  const Subject *subject = state->check->subject;
  const FaultEntry *entry = fault_entry_of(kind);
  bf_dialect_field field;
  // Where the end of input is an error, any error on a byte would look like that end.
  const bool is_like_any_error = subject->dialect.of[BF_FIELD_EOF] == FIELD_FAILS &&
                                 (kind == INPUT_EOF_AT || kind == INPUT_ENDS_AT);
  if (is_like_any_error || (fault_is_dialect(kind, &field) && !subject->dialect.declared[field]) ||
      (kind == INPUT_ECHO && subject->command.way.echo))
    return;
  if (entry->parameter == PARAMETER_LIMIT) {
    consider_limit(state, kind, chances->of[kind].peak, best);
  } else if (entry->parameter == PARAMETER_BYTE) {
    for (int byte = 0; byte < BYTE_VALUES; byte++)
      if (has_byte(&chances->of[kind].bytes, byte))
        consider(state, fault_of(kind, byte), best);
  } else if (is_exposed(chances, fault_of(kind, 0))) {
    if (kind == CELL_MODULUS && subject->dialect.cell_period >= SMALLEST_LIMIT)
      consider(state, fault_of(kind, subject->dialect.cell_period), best);
    for (size_t i = 0; i == 0 || i < entry->value_count; i++)
      consider(state, fault_of(kind, entry->values[i]), best);
  }
}

static void change_model(Search *state, Model changed) {
  state->model = changed;
  state->doubted.count = 0;
  memset(state->tried_size, 0, sizeof state->tried_size);
}

static bool add_suspect(Search *state, const Evidence *failure) {
  Exposure chances;
  if (!failure->is_new || state->work_left < 0 || state->check->runner.stopped ||
      state->model.fault_count + 1 >= MAX_MODEL_FAULTS ||
      foretell(state, &state->model, &failure->trial, &chances).fit != DISAGREES)
    return false;
  Lead best = {.failure = failure};
  for (FaultKind kind = 0; kind < FAULT_COUNT; kind++)
    consider_kind(state, kind, &chances, &best);
  if (best.predicted == 0)
    return false;
  if (fault_entry_of(best.which.kind)->parameter == PARAMETER_BYTE)
    measure_bytes(state->check, &state->model, &best.which);
  change_model(state, model_with(&state->model, best.which));
  state->is_confirmed[best.which.kind] = false;
  return true;
}

// Returns whether it has taken a suspect out. What an earlier search had named of its kind is back.
static bool drop_unconfirmed(Search *state) {
  const Model *earlier = &state->check->found.named;
  for (size_t i = state->model.fault_count; i-- > 0;) {
    const Fault which = state->model.faults[i];
    if (state->is_confirmed[which.kind])
      continue;
    state->is_confirmed[which.kind] = true;
    if (confirm_fault(state->check, &state->model, i) == CONFIRMED_YES)
      continue;
    *APPEND(state->rejected.items, state->rejected.count) = which;
    for (int byte = 0; byte < BYTE_VALUES; byte++)
      if (has_byte(&which.bytes, byte))
        *APPEND(state->rejected.items, state->rejected.count) = fault_of(which.kind, byte);
    const Model rest = model_without(&state->model, i);
    const size_t place = place_of(earlier, which.kind);
    change_model(state,
                 place < earlier->fault_count ? model_with(&rest, earlier->faults[place]) : rest);
    return true;
  }
  return false;
}

static int smallest_first(const void *left, const void *right) {
  const Trial *a = &((const Evidence *)left)->trial, *b = &((const Evidence *)right)->trial;
  const uint64_t x = a->operations + trial_size(a), y = b->operations + trial_size(b);
  if (x != y)
    return (x > y) - (x < y);
  const int order = strcmp(bytes_text(&a->test.program), bytes_text(&b->test.program));
  return order ? order : strcmp(bytes_text(&a->test.input), bytes_text(&b->test.input));
}

// What a case did in a shared run is no evidence of what it does by itself.
static void gather(Search *state) {
  const Check *check = state->check;
  const Model right = right_model(check);
  for (size_t i = 0; i < check->results.count; i++) {
    const Result *one = &check->results.items[i];
    const bool passed = one->verdict == VERDICT_PASS && one->work.steps <= SMALL_CASE;
    if (one->shared || !(passed || (has_failed(one) && !is_set_aside(check, i))))
      continue;
    EvidenceList *list = passed ? &state->passes : &state->failures;
    Evidence *added = APPEND(list->items, list->count);
    added->trial = trial_of(check, one);
    added->is_new = one->verdict == VERDICT_FAIL;
    if (passed)
      forecast_of(check, &right, &added->trial, &added->chances);
  }
  if (state->failures.count > 0)
    qsort(state->failures.items, state->failures.count, sizeof(Evidence), smallest_first);
}

static void free_evidence(EvidenceList *list) {
  for (size_t i = 0; i < list->count; i++)
    trial_free(&list->items[i].trial);
  free(list->items);
}

// Returns whether the model has changed.
static bool search(Check *check) {
  Model *named = &check->found.named;
  Search state = {.check = check, .model = *named, .work_left = WORK_BUDGET};
  for (size_t i = 0; i < named->fault_count; i++)
    state.is_confirmed[named->faults[i].kind] = true;
  gather(&state);
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (size_t i = 0; i < state.failures.count; i++)
      has_changed |= add_suspect(&state, &state.failures.items[i]);
    has_changed = has_changed || drop_unconfirmed(&state);
  }

  bool has_grown = false;
  for (const Fault *each = state.model.faults; each < state.model.faults + state.model.fault_count;
       each++) {
    if (has_fault(named, *each))
      continue;
    has_grown = true;
    Bytes summary = {0};
    append_fault_summary(&summary, *each);
    announce(check, summary.data);
    bytes_free(&summary);
  }
  *named = state.model;
  free_evidence(&state.failures);
  free_evidence(&state.passes);
  free(state.rejected.items);
  free(state.doubted.items);
  return has_grown;
}

// Returns whether a new failure is left that the named faults do not account for.
static bool mark_predicted(Check *check, bool anew) {
  bool is_any_left = false;
  for (size_t i = 0; i < check->results.count; i++) {
    Result *one = &check->results.items[i];
    if (!has_failed(one) || one->shared || (one->is_predicted && !anew) || is_set_aside(check, i))
      continue;
    if (check->found.named.fault_count > 0) {
      Trial failure = trial_of(check, one);
      one->is_predicted = accounts_for(check, &check->found.named, &failure);
      trial_free(&failure);
    }
    is_any_left |= !one->is_predicted && one->verdict == VERDICT_FAIL;
  }
  return is_any_left;
}

bool name_faults(Check *check) {
  if (check->subject->kind == SUBJECT_ENGINE || !mark_predicted(check, false) || !search(check))
    return false;
  mark_predicted(check, true);
  return true;
}
