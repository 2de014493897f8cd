// Turns the named faults into findings, each with the cases whose result it decides.
#include "diagnose/inquiry.h"

#include <stdlib.h>

typedef uint32_t FaultBits; // by their places in the model
_Static_assert(MAX_MODEL_FAULTS <= 32, "each fault has a bit");

// Two faults that together are one mistake.
static const struct {
  FaultKind first, second;
  const char *id, *summary, *fix;
} joint_faults[] = {
    {LONE_OPEN, LONE_CLOSE, "brackets-unchecked",
     "A program with unmatched brackets is not rejected before it runs.",
     "Pair the brackets with a stack first, and exit with an error if one is left over."},
    {EXIT_OVERSHOOTS, SKIP_OVERSHOOTS, "byte-after-loop-lost",
     "A command just after a ']' is lost, on every way out of a loop.",
     "Leave a loop onto its ']', not past it: the main loop then moves on by one."},
};

// The faults without which the model would do something else. Where either of two would be enough,
// it depends on neither, and then they are those that fail the case alone.
static FaultBits blame_for(const Check *check, const Result *failure) {
  const Model *named = &check->found.named, right = right_model(check);
  if (named->fault_count == 1)
    return 1;
  Trial trial = trial_of(check, failure);
  const uint64_t digest = forecast_of(check, named, &trial, NULL).digest;
  FaultBits needed = 0, sufficient = 0;
  for (size_t i = 0; i < named->fault_count; i++) {
    const Model rest = model_without(named, i);
    needed |= (FaultBits)(forecast_of(check, &rest, &trial, NULL).digest != digest) << i;
  }
  for (size_t i = 0; !needed && i < named->fault_count; i++) {
    const Model alone = model_with(&right, named->faults[i]);
    sufficient |= (FaultBits)!forecast_of(check, &alone, &trial, NULL).passes << i;
  }
  trial_free(&trial);
  return needed | sufficient;
}

static size_t size_of(const Result *failure) {
  return test_as_run(failure)->program.length + test_as_run(failure)->input.length;
}

// A new failure comes before a known one, then one with a run of its own and no other fault.
static int clarity_of(const Result *failure, bool has_other_fault) {
  return 4 * (failure->verdict == VERDICT_FAIL) + 2 * !failure->shared + !has_other_fault;
}

// Frees the trial. Takes it for the finding's witness if it goes as the model predicts.
static bool show_trial(Check *check, const Model *spec, Trial *shown, Finding *made) {
  run_trials(check, shown, 1, PATIENCE_FULL);
  const bool holds = shown->has_run && !shown->passed && accounts_for(check, spec, shown);
  if (holds)
    replace_witness(made, &shown->test, &shown->seen);
  trial_free(shown);
  return holds;
}

bool show_own_witness(Check *check, const Model *spec, Fault which, size_t most_bytes,
                      Finding *made) {
  Trial own;
  if (prepare_witness_of(check, which, &own) && trial_size(&own) <= most_bytes)
    return show_trial(check, spec, &own, made);
  trial_free(&own);
  return false;
}

// Takes the table's witness or the case, whichever is shorter and shows no other fault.
static Finding *add_with_witness(Check *check, Fault which, const Result *failure, bool is_mixed) {
  const Model *named = &check->found.named;
  Finding *made = add_finding(&check->found, REPRODUCED, test_as_run(failure),
                              failure->dialect.tape_size, &failure->seen);
  Trial shown = trial_of(check, failure);
  if (failure->verdict == VERDICT_FAIL &&
      !show_own_witness(check, named, which, is_mixed ? SIZE_MAX : trial_size(&shown), made))
    show_trial(check, named, &shown, made);
  trial_free(&shown);
  return made;
}

// Returns null if no case of this run shows the faults.
static Finding *start_finding(Check *check, const FaultBits *blames, FaultBits faults,
                              Fault which) {
  const Result *results = check->results.items;
  size_t best = 0;
  int best_clarity = -1;
  for (size_t i = 0; i < check->results.count; i++) {
    const int clarity = blames[i] & faults ? clarity_of(&results[i], blames[i] & ~faults) : -1;
    if (clarity > best_clarity || (clarity >= 0 && clarity == best_clarity &&
                                   size_of(&results[i]) < size_of(&results[best]))) {
      best = i;
      best_clarity = clarity;
    }
  }
  if (best_clarity < 0)
    return NULL;
  Finding *one = add_with_witness(check, which, &results[best], blames[best] & ~faults);
  one->repeat_case = best;
  for (size_t i = 0; i < check->results.count; i++)
    if (blames[i] & faults)
      add_case(&check->found, one, i);
  return one;
}

static FaultBits bit_of(const Model *named, FaultKind kind) {
  for (size_t i = 0; i < named->fault_count; i++)
    if (named->faults[i].kind == kind)
      return 1U << i;
  return 0;
}

// Returns the faults that it has dealt with.
static FaultBits find_joint(Check *check, const FaultBits *blames) {
  const Model *named = &check->found.named;
  FaultBits done = 0;
  for (size_t i = 0; i < COUNT_OF(joint_faults); i++) {
    const FaultBits first = bit_of(named, joint_faults[i].first),
                    second = bit_of(named, joint_faults[i].second);
    if (!first || !second)
      continue;
    done |= first | second;
    Finding *one =
        start_finding(check, blames, first | second, named->faults[__builtin_ctz(first)]);
    if (!one)
      continue;
    bytes_append_text(&one->id, joint_faults[i].id);
    bytes_append_text(&one->summary, joint_faults[i].summary);
    one->fix = joint_faults[i].fix;
  }
  return done;
}

void find_named(Check *check) {
  const Model *named = &check->found.named;
  FaultBits *blames = allocate(check->results.count, sizeof *blames), listed = 0;
  for (size_t i = 0; i < named->fault_count; i++)
    listed |= (FaultBits)has_fault(&check->listed, named->faults[i]) << i;
  for (size_t i = 0; named->fault_count > 0 && i < check->results.count; i++) {
    const Result *one = &check->results.items[i];
    blames[i] = has_failed(one) && one->is_predicted ? blame_for(check, one) : 0;
    // A new failure is put down to new faults, if it meets any.
    if (one->verdict == VERDICT_FAIL && blames[i] & ~listed)
      blames[i] &= ~listed;
  }
  const FaultBits done = find_joint(check, blames);
  for (size_t i = 0; i < named->fault_count; i++) {
    const Fault which = named->faults[i];
    Finding *one = done >> i & 1 ? NULL : start_finding(check, blames, 1U << i, which);
    if (!one)
      continue;
    append_fault_id(&one->id, which);
    append_fault_summary(&one->summary, which);
    one->fix = fault_entry_of(which.kind)->fix;
  }
  free(blames);
}
