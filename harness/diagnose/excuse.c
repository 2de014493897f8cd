// Which failures are known. To keep a list working as the suite grows, a case that is not listed
// counts too if it fails only through findings that the list already shows.
#include "diagnose/inquiry.h"

#include <stdlib.h>

// For a case that a filter or a shard has left out, the model stands in for the subject.
static bool would_fail_only_through(const Diagnosis *found, const Finding *one,
                                    const Subject *subject, const TestCase *test) {
  Model mended = found->fitted;
  for (size_t i = mended.fault_count; i-- > 0;)
    if (one->faults >> i & 1)
      mended = model_without(&mended, i);
  // A generated case that was left out has no program.
  return !test->is_generated && applies_to(subject, test) && model_passes(&mended, subject, test) &&
         !model_passes(&found->fitted, subject, test);
}

// It takes a listed case that has no other finding. Otherwise a new fault would pass as known,
// just because it also shows in cases that were listed for an old one.
static bool is_listed(const KnownFailures *known, const Check *check, const Finding *one) {
  const Subject *subject = check->subject;
  const Suite *cases = known->cases;
  if (one->former_case && known_failures_has(known, subject, one->former_case))
    return true;
  for (size_t i = 0; i < one->cases.count; i++)
    if (check->results.items[one->cases.items[i]].verdict == VERDICT_KNOWN_FAILURE &&
        findings_of_case(&check->found, one->cases.items[i]).count == 1)
      return true;
  for (size_t i = cases->count; one->faults && i < cases->count + cases->set_aside; i++)
    if (known_failures_has(known, subject, cases->cases[i].id) &&
        would_fail_only_through(&check->found, one, subject, &cases->cases[i]))
      return true;
  return false;
}

static void excuse_by_findings(const KnownFailures *known, Check *check) {
  const Diagnosis *found = &check->found;
  bool *listed = allocate(found->count, sizeof *listed);
  for (size_t i = 0; i < found->count; i++)
    listed[i] = is_listed(known, check, &found->items[i]);
  for (size_t i = 0; i < check->results.count; i++) {
    Result *result = &check->results.items[i];
    const IndexList owners = findings_of_case(found, i);
    bool excused = owners.count > 0;
    // Cases that only look alike may have several causes. But which generated cases run depends on
    // what else fails, so a list may not have them all.
    for (size_t j = 0; j < owners.count; j++)
      excused &= listed[owners.items[j]] &&
                 (!found->items[owners.items[j]].is_loose || result->test->is_generated);
    if (excused && result->verdict == VERDICT_FAIL)
      result->verdict = VERDICT_KNOWN_FAILURE;
  }
  free(listed);
}

void mark_known_failures(const KnownFailures *known, Check *check) {
  if (known->file.count == 0)
    return;
  for (size_t i = 0; i < check->results.count; i++) {
    Result *result = &check->results.items[i];
    const bool is_known = known_failures_has(known, check->subject, result->test->id);
    result->fixed = is_known && result->verdict == VERDICT_PASS;
    if (has_failed(result))
      result->verdict = is_known ? VERDICT_KNOWN_FAILURE : VERDICT_FAIL;
  }
  excuse_by_findings(known, check);
}
