#include "run/scoreboard.h"

#include "support/alloc.h"
#include "support/platform.h"

#include <stdlib.h>

Scoreboard scoreboard_create(const Suite *cases, const Subject *subjects, size_t subject_count) {
  return (Scoreboard){.suite = cases,
                      .subjects = subjects,
                      .subject_count = subject_count,
                      .outcomes = allocate(cases->count * subject_count, sizeof(Outcome))};
}

void scoreboard_free(Scoreboard *all) {
  for (size_t i = 0; i < all->suite->count * all->subject_count; i++) {
    bytes_free(&all->outcomes[i].reason);
    bytes_free(&all->outcomes[i].seen.output);
    if (all->outcomes[i].joined)
      case_free(all->outcomes[i].joined);
    free(all->outcomes[i].joined);
  }
  for (size_t i = 0; i < all->shared_run_count; i++)
    case_free(&all->shared_runs[i].test);
  free(all->shared_runs);
  free(all->outcomes);
}

void hide_scoreboard(const Scoreboard *all, bool hidden) {
  const size_t count = all->suite->count;
  hide_from_children(all->suite->cases, (count + all->suite->set_aside) * sizeof(TestCase), hidden);
  hide_from_children(all->outcomes, count * all->subject_count * sizeof(Outcome), hidden);
}

Outcome *outcome_at(const Scoreboard *all, size_t case_index, size_t subject_index) {
  return &all->outcomes[case_index * all->subject_count + subject_index];
}

const TestCase *test_as_run(const Scoreboard *all, size_t case_index, size_t subject_index) {
  const TestCase *joined = outcome_at(all, case_index, subject_index)->joined;
  return joined ? joined : &all->suite->cases[case_index];
}

bool has_failed(const Outcome *one) {
  return one->verdict == VERDICT_FAIL || one->verdict == VERDICT_KNOWN_FAILURE;
}

void totals_add(Totals *sum, const Outcome *one) {
  sum->of[one->verdict]++;
  sum->runs += one->runs;
  sum->fixed += one->fixed;
  sum->seconds += one->seconds;
}

size_t skipped_or_known(Totals sum) {
  return sum.of[VERDICT_SKIP] + sum.of[VERDICT_KNOWN_FAILURE];
}

Totals subject_totals(const Scoreboard *all, size_t subject_index) {
  Totals sum = {0};
  for (size_t i = 0; i < all->suite->count; i++)
    totals_add(&sum, outcome_at(all, i, subject_index));
  return sum;
}

Totals grand_totals(const Scoreboard *all) {
  Totals sum = {0};
  for (size_t i = 0; i < all->suite->count * all->subject_count; i++)
    totals_add(&sum, &all->outcomes[i]);
  return sum;
}
