#include "diagnose/inquiry.h"

#include <stdlib.h>

// Two faults that together are one mistake.
static const struct {
  FaultKind first, second;
  const char *id, *summary, *fix;
} joint_faults[] = {
    {LONE_OPEN, LONE_CLOSE, "brackets-unchecked",
     "A program with unmatched brackets is not rejected before it runs.",
     "Pair the brackets with a stack first, and exit with an error if one is left over."},
    {MULTIPLY_IGNORES_STEP, CLEAR_IGNORES_STEP, "loop-ignores-step",
     "A clear or a multiply loop is solved as if its counter fell by 1 a turn.",
     "Use the short cut only if the counter changes by exactly 1."},
};

// For each item, the faults that its failure is put down to.
typedef struct {
  uint32_t faults;
  uint32_t sole; // the fault without which the model passes it, if there is one
} Blame;

// Where either of two faults would be enough, the model depends on neither.
static uint32_t sufficient_faults(Inquiry *study, const Evidence *item) {
  uint32_t faults = 0;
  for (size_t i = 0; i < study->fitted.fault_count; i++) {
    const Model alone = model_with(&study->right, study->fitted.faults[i]);
    if (!is_dialect_guess(study, study->fitted.faults[i].kind) &&
        !forecast_of(study, &alone, item).passes)
      faults |= 1U << i;
  }
  return faults;
}

static Blame blame_for(Inquiry *study, const Evidence *item) {
  Blame found = {0};
  if (!item->counts || item->passed || item->now.fit == DISAGREES)
    return found;
  for (size_t i = 0; i < study->fitted.fault_count; i++) {
    Forecast otherwise;
    if (is_dialect_guess(study, study->fitted.faults[i].kind) ||
        !depends_on(study, item, i, &otherwise))
      continue;
    found.faults |= 1U << i;
    found.sole |= otherwise.passes ? 1U << i : 0;
  }
  if (!found.faults && forecast_of(study, &study->right, item).digest != item->now.digest)
    found.faults = sufficient_faults(study, item);
  return found;
}

// The shortest item that shows these faults in full, and if possible no other. A new failure comes
// before any that is known, and a wrong output before an error.
static const Evidence *clearest(const Inquiry *study, const Blame *blames, uint32_t faults,
                                bool only_cases) {
  const Evidence *best = NULL;
  int best_clarity = -1;
  for (size_t i = 0; i < study->count; i++) {
    const Evidence *item = study->evidence[i];
    if (!(blames[i].faults & faults) || (only_cases && item->case_index == NOT_A_CASE))
      continue;
    const bool just_prints = item->test.error == ERROR_NONE && item->seen.end == ENDED_NORMALLY;
    const int clarity = 16 * !item->is_known + 8 * (item->now.fit == AGREES) +
                        4 * ((blames[i].faults & ~faults) == 0) +
                        2 * ((blames[i].sole & faults) != 0) + just_prints;
    if (clarity > best_clarity ||
        (clarity == best_clarity && evidence_size(item) < evidence_size(best))) {
      best = item;
      best_clarity = clarity;
    }
  }
  return best;
}

// The evidence pins a limit between the largest size that is seen to work and the smallest that is
// seen not to. Those are neighbours if the subject could be probed.
static void describe_limit(Inquiry *study, const Blame *blames, size_t fault_index, Bytes *out) {
  const FaultKind kind = study->fitted.faults[fault_index].kind;
  int64_t works = 0, fails = INT64_MAX;
  const Model rest = model_without(&study->fitted, fault_index);
  for (size_t i = 0; i < study->count; i++) {
    const Evidence *item = study->evidence[i];
    if (!(blames[i].faults >> fault_index & 1) || item->now.fit != AGREES)
      continue;
    const int64_t size = size_reached(study, &rest, item, kind);
    fails = size > study->fitted.faults[fault_index].value && size < fails ? size : fails;
  }
  for (size_t i = study->count; i-- > 0 && works + 1 < fails;) {
    const Evidence *item = study->evidence[i];
    const int64_t size = item->counts ? item->chances.of[kind].peak : 0;
    if (size <= works || size <= 1 || size >= fails || item->now.fit != AGREES)
      continue;
    const Model tighter = model_with(&study->fitted, (Fault){kind, size - 1});
    works = forecast_of(study, &tighter, item).fit == DISAGREES ? size : works;
  }
  append_fault_summary(out, (Fault){kind, works}, fails - 1);
}

static uint32_t bit_of(const Model *fitted, FaultKind kind) {
  for (size_t i = 0; i < fitted->fault_count; i++)
    if (fitted->faults[i].kind == kind)
      return 1U << i;
  return 0;
}

// Returns null if no case of this run shows the faults.
static Finding *start_finding(const Inquiry *study, const Blame *blames, uint32_t faults,
                              Diagnosis *found) {
  const Evidence *own_case = clearest(study, blames, faults, true);
  if (!own_case)
    return NULL;
  const Evidence *witness = clearest(study, blames, faults, false);
  Finding *one = add_finding(found, REPRODUCED, &witness->test, 0, &witness->seen);
  one->faults = faults;
  one->faulty = study->fitted;
  one->repeat_case = own_case->case_index;
  for (size_t i = 0; i < study->count; i++)
    if (blames[i].faults & faults && study->evidence[i]->case_index != NOT_A_CASE)
      *APPEND(one->cases.items, one->cases.count) = study->evidence[i]->case_index;
  return one;
}

// Returns the faults that it has dealt with.
static uint32_t find_joint(const Inquiry *study, const Blame *blames, Diagnosis *found) {
  uint32_t done = 0;
  for (size_t i = 0; i < COUNT_OF(joint_faults); i++) {
    const uint32_t first = bit_of(&study->fitted, joint_faults[i].first),
                   second = bit_of(&study->fitted, joint_faults[i].second);
    Finding *one = first && second ? start_finding(study, blames, first | second, found) : NULL;
    if (!one)
      continue;
    bytes_append_text(&one->id, joint_faults[i].id);
    bytes_append_text(&one->summary, joint_faults[i].summary);
    one->fix = joint_faults[i].fix;
    done |= one->faults;
  }
  return done;
}

bool is_reproduced(Inquiry *study, const Evidence *item) {
  return blame_for(study, item).faults != 0;
}

void find_reproduced(Inquiry *study, Diagnosis *found) {
  Blame *blames = allocate(study->count, sizeof *blames);
  uint32_t known = 0;
  for (size_t i = 0; i < study->fitted.fault_count; i++)
    known |= (uint32_t)has_fault(&found->known, study->fitted.faults[i]) << i;
  for (size_t i = 0; i < study->count; i++) {
    blames[i] = blame_for(study, study->evidence[i]);
    // A new failure is put down to new faults, if it meets any.
    if (!study->evidence[i]->is_known && blames[i].faults & ~known)
      blames[i].faults &= ~known;
  }
  const uint32_t done = find_joint(study, blames, found);
  for (size_t i = 0; i < study->fitted.fault_count; i++) {
    const Fault which = study->fitted.faults[i];
    Finding *one = done >> i & 1 ? NULL : start_finding(study, blames, 1U << i, found);
    if (!one)
      continue;
    append_fault_id(&one->id, which);
    if (fault_entry_of(which.kind)->parameter == PARAMETER_LIMIT)
      describe_limit(study, blames, i, &one->summary);
    else
      append_fault_summary(&one->summary, which, which.value);
    one->fix = fault_entry_of(which.kind)->fix;
  }
  free(blames);
}
