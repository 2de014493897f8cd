// Keeps a list of known failures working as the suite grows: a case that is not listed counts as
// known if it fails only through findings that the list already shows.
#include "diagnose/diagnose.h"

#include "diagnose/agreement.h"
#include "run/pool.h"
#include "support/alloc.h"

#include <stdlib.h>

// For a case that a filter or a shard has left out, the model stands in for the subject.
static bool would_fail_only_through(const Diagnosis *found, const Finding *one, const Subject *who,
                                    const TestCase *test) {
  Model mended = found->fitted;
  for (size_t i = mended.fault_count; i-- > 0;)
    if (one->faults >> i & 1)
      mended = model_without(&mended, i);
  // A generated case that was left out has no program.
  return !test->is_generated && case_applies(who, test) && model_passes(&mended, who, test) &&
         !model_passes(&found->fitted, who, test);
}

// It takes a listed case that has no other finding. Otherwise a new fault would pass as known,
// just because it also shows in cases that were listed for an old one.
static bool is_listed(const KnownFailures *known, const Scoreboard *all, size_t subject_index,
                      const Diagnosis *found, const Finding *one) {
  const Subject *who = &all->subjects[subject_index];
  const Suite *cases = all->suite;
  if (one->former_case && known_failures_has(known, who, one->former_case))
    return true;
  for (size_t i = 0; i < one->cases.count; i++)
    if (outcome_at(all, one->cases.items[i], subject_index)->verdict == VERDICT_KNOWN_FAILURE &&
        findings_of_case(found, one->cases.items[i]).count == 1)
      return true;
  for (size_t i = cases->count; one->faults && i < cases->count + cases->set_aside; i++)
    if (known_failures_has(known, who, cases->cases[i].id) &&
        would_fail_only_through(found, one, who, &cases->cases[i]))
      return true;
  return false;
}

void excuse_by_findings(const KnownFailures *known, Scoreboard *all, size_t subject_index,
                        const Diagnosis *found) {
  if (known->file.count == 0 || subject_totals(all, subject_index).of[VERDICT_FAIL] == 0)
    return;
  bool *listed = allocate(found->count, sizeof *listed);
  for (size_t i = 0; i < found->count; i++)
    listed[i] = is_listed(known, all, subject_index, found, &found->items[i]);
  for (size_t i = 0; i < all->suite->count; i++) {
    const IndexList owners = findings_of_case(found, i);
    bool excused = owners.count > 0;
    // Cases that only look alike may have several causes. But which generated cases run depends on
    // the machine's speed, and on what else fails, so those cannot all be listed.
    for (size_t j = 0; j < owners.count; j++)
      excused &= listed[owners.items[j]] &&
                 (!found->items[owners.items[j]].is_loose || all->suite->cases[i].is_generated);
    if (excused && outcome_at(all, i, subject_index)->verdict == VERDICT_FAIL)
      outcome_at(all, i, subject_index)->verdict = VERDICT_KNOWN_FAILURE;
  }
  free(listed);
}
