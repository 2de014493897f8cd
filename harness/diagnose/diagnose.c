#include "diagnose/diagnose.h"

#include "diagnose/aside.h"
#include "diagnose/fit.h"
#include "diagnose/groups.h"
#include "diagnose/observed.h"
#include "diagnose/reproduced.h"
#include "support/alloc.h"
#include "support/interrupt.h"

#include <stdlib.h>

// A built-in engine runs a case in many dialects, and fails it mostly because the case is wrong.
static void find_case_by_case(const Scoreboard *all, size_t subject_index, Diagnosis *found) {
  for (size_t i = 0; i < all->suite->count; i++) {
    const TestCase *test = test_as_run(all, i, subject_index);
    const Outcome *one = outcome_at(all, i, subject_index);
    if (!has_failed(one))
      continue;
    Finding *made = add_finding(found, OBSERVED, test, one->dialect.tape_size, &one->seen);
    bytes_format(&made->summary, "%s: %s.", all->suite->cases[i].id, bytes_text(&one->reason));
    made->guess = hint_for(test, &one->seen);
    made->repeat_case = *APPEND(made->cases.items, made->cases.count) = i;
  }
}

static bool find_by_model(const Scoreboard *all, size_t subject_index, double timeout_s,
                          FaultKind left_out, Diagnosis *found, problem *error) {
  if (!found->study)
    found->study = inquiry_open(all, subject_index, error);
  Inquiry *study = found->study;
  inquiry_update(study, all, subject_index, timeout_s);
  fit_model(study, left_out);
  GroupList groups = group_failures(study);
  drop_fragments(study, &groups);
  find_reproduced(study, found);
  find_observed(study, all->suite, &groups, found);
  found->fitted = study->fitted;
  const struct Unfitness *unfit = study->who->unfit;
  for (size_t i = 0; unfit && i < found->count; i++)
    found->items[i].fix = bytes_text(&unfit->advice);
  return !study->troubled;
}

static int compare_sizes(size_t a, size_t b) {
  return (a > b) - (a < b);
}

static int ascending(const void *left, const void *right) {
  return compare_sizes(*(const size_t *)left, *(const size_t *)right);
}

typedef struct {
  Finding one;
  const TestCase *most_basic;
  size_t place;
} Ranked;

static int most_basic_first(const void *left, const void *right) {
  const Ranked *a = left, *b = right;
  const int order = compare_basic(a->most_basic, b->most_basic);
  return order ? order : compare_sizes(a->place, b->place);
}

static void put_in_order(const Suite *cases, Diagnosis *found) {
  Ranked *order = allocate(found->count, sizeof *order);
  for (size_t i = 0; i < found->count; i++) {
    const IndexList *own = &found->items[i].cases;
    qsort(own->items, own->count, sizeof *own->items, ascending);
    order[i] = (Ranked){found->items[i], &cases->cases[own->items[0]], i};
    for (size_t j = 1; j < own->count; j++)
      if (compare_basic(&cases->cases[own->items[j]], order[i].most_basic) < 0)
        order[i].most_basic = &cases->cases[own->items[j]];
  }
  qsort(order, found->count, sizeof *order, most_basic_first);
  for (size_t i = 0; i < found->count; i++)
    found->items[i] = order[i].one;
  free(order);
}

static void number_and_index(const Suite *cases, Diagnosis *found) {
  found->case_count = cases->count;
  found->of_case = allocate(cases->count, sizeof *found->of_case);
  for (size_t i = 0, unnamed = 0; i < found->count; i++) {
    Finding *one = &found->items[i];
    if (one->id.length == 0)
      bytes_format(&one->id, "observed-%zu", ++unnamed);
    for (size_t j = 0; j < one->cases.count; j++) {
      IndexList *owners = &found->of_case[one->cases.items[j]];
      *APPEND(owners->items, owners->count) = i;
    }
  }
}

bool diagnose(const Scoreboard *all, size_t subject_index, double timeout_s, FaultKind left_out,
              Diagnosis *found, problem *error) {
  drop_findings(found);
  bool ok = true, has_failure = false;
  for (size_t i = 0; i < all->suite->count; i++)
    has_failure |= has_failed(outcome_at(all, i, subject_index)) && !all->suite->cases[i].is_habit;
  find_habit_findings(all, subject_index, left_out, found);
  if (has_failure && all->subjects[subject_index].profile)
    ok = find_by_model(all, subject_index, timeout_s, left_out, found, error);
  else if (has_failure)
    find_case_by_case(all, subject_index, found);
  find_slowness(all, subject_index, found);
  if (found->count == 0)
    return ok;
  put_in_order(all->suite, found);
  number_and_index(all->suite, found);
  return ok;
}

void give_one_case_each(Diagnosis *found, const Suite *cases, size_t first) {
  drop_case_index(found);
  for (size_t i = 0; i < found->count; i++) {
    found->items[i].cases.count = 1;
    found->items[i].cases.items[0] = found->items[i].repeat_case = first + i;
  }
  number_and_index(cases, found);
}

void diagnosis_free(Diagnosis *found) {
  drop_findings(found);
  inquiry_close(found->study);
  found->study = NULL;
}

void look_past(const Diagnosis *found, GeneratedPlan *plan) {
  plan->fitted = found->fitted.fault_count > 0 ? &found->fitted : NULL;
  plan->triggers = found->triggers;
}

// A fault may show only at the start or the end of a program. Makes the cases that passed in a
// shared run, and that the fitted model fails by themselves, pending again. Returns whether there
// are any.
static bool doubt_shared_passes(Scoreboard *all, size_t subject_index, const Diagnosis *found) {
  bool any = false;
  for (size_t i = 0; found->fitted.fault_count > 0 && i < all->suite->count; i++) {
    Outcome *one = outcome_at(all, i, subject_index);
    if (one->shared &&
        !model_passes(&found->fitted, &all->subjects[subject_index], &all->suite->cases[i])) {
      *one = (Outcome){.verdict = VERDICT_PENDING};
      any = true;
    }
  }
  return any;
}

bool check_further(Scoreboard *all, size_t subject_index, const RunLimits *limits, Diagnosis *found,
                   problem *error) {
  const double timeout_s = limits->timeout_s;
  bool ok = diagnose(all, subject_index, timeout_s, FAULT_COUNT, found, error);
  if (ok && !interrupted() && doubt_shared_passes(all, subject_index, found))
    ok = (run_trials(all, limits, error) || interrupted()) &&
         diagnose(all, subject_index, timeout_s, FAULT_COUNT, found, error);
  const size_t failed = subject_totals(all, subject_index).of[VERDICT_FAIL];
  GeneratedPlan plan = plan_generated(all, subject_index, limits);
  look_past(found, &plan);
  ok = ok && (run_generated(all, subject_index, &plan, limits, error) || interrupted());
  return ok && (subject_totals(all, subject_index).of[VERDICT_FAIL] == failed ||
                diagnose(all, subject_index, timeout_s, FAULT_COUNT, found, error));
}

Model right_model_of(const Subject *who, const Diagnosis *found) {
  return found->study ? found->study->right : model_of(who->profile);
}
