// No two optimizers are alike in all that they do, so the model may have the right fault and still
// differ from the subject on long programs. On short ones it agrees, and shrinking has run many.
#include "diagnose/inquiry.h"

#include <limits.h>

enum { MOST_WEIGHED = 300, SHORT_PROGRAM = 100 };

// The programs that it explains, less those that it would fail and the subject passes.
static int support_for(Inquiry *study, const Model *grown) {
  int points = 0;
  for (size_t i = 0, weighed = 0; i < study->count && weighed < MOST_WEIGHED; i++) {
    const Evidence *item = study->evidence[i];
    if (evidence_size(item) > SHORT_PROGRAM || item->seen.timed_out)
      continue;
    const Agreement fit = hasty_forecast(study, grown, item).fit;
    if (fit == hasty_forecast(study, &study->fitted, item).fit)
      continue;
    weighed++;
    points += fit == AGREES ? 1 : -item->passed;
  }
  return points;
}

// The fault's own witness, or a program near it, could refute the guess. The subject's fault may be
// broader than the model's, but it must at least go with the same solved loop.
static bool is_confirmed(Inquiry *study, const Model *grown, Fault which) {
  const Evidence *own = try_witness(study, which);
  return own && !own->passed && forecast_of(study, grown, own).fit == AGREES &&
         holds_nearby(study, grown, own, SOLVED_LOOP_FEATURES);
}

Fault guess_fault(Inquiry *study, const Evidence *witness) {
  Fault best = {FAULT_COUNT, 0};
  int most_points = INT_MIN;
  for (FaultKind kind = 0; kind < FAULT_COUNT; kind++) {
    const FaultEntry *entry = fault_entry_of(kind);
    const bool may_add = is_optimizer_fault(kind) && !study->ruled_out[kind] &&
                         entry->parameter != PARAMETER_LIMIT &&
                         study->fitted.fault_count < MAX_MODEL_FAULTS;
    for (size_t i = 0; may_add && (i == 0 || i < entry->value_count); i++) {
      const Fault which = {kind, entry->values[i]};
      const Model grown = model_with(&study->fitted, which);
      const int points =
          forecast_of(study, &grown, witness).fit == AGREES ? support_for(study, &grown) : INT_MIN;
      if (points > most_points && is_confirmed(study, &grown, which)) {
        best = which;
        most_points = points;
      }
    }
  }
  return best;
}

bool has_like_needs(Inquiry *study, Fault which, const Group *one) {
  const Evidence *own = try_witness(study, which);
  const Features blamed = own && !own->passed ? examine_witness(study, own, 0).blamed : 0;
  const Features needs = one->pattern & one->witnesses->blamed & TELLING_FEATURES;
  return needs & blamed & -blamed || (needs && !(needs & ~blamed));
}

uint32_t likely_host(Inquiry *study, const Group *one) {
  const Model *fitted = &study->fitted;
  for (size_t i = 0; one->kind == GROUP_LOOSE && i < fitted->fault_count; i++) {
    const Fault which = fitted->faults[i];
    if (!is_optimizer_fault(which.kind))
      continue;
    if (one->suspect.kind < FAULT_COUNT ? one->suspect.kind == which.kind
                                        : has_like_needs(study, which, one))
      return 1U << i;
  }
  return 0;
}
