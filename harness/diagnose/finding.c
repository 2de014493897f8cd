#include "diagnose/inquiry.h"

#include <stdlib.h>

_Static_assert(MAX_MODEL_FAULTS <= 32, "a finding has a bit for each fault");

const char *const certainty_names[] = {[REPRODUCED] = "reproduced", [OBSERVED] = "observed"};

Finding *add_finding(Diagnosis *found, Certainty how_sure, const TestCase *witness,
                     size_t tape_size, const Observation *seen) {
  Finding *added = APPEND(found->items, found->count);
  *added = (Finding){.certainty = how_sure,
                     .suspect.kind = FAULT_COUNT,
                     .witness = copy_test(witness, tape_size),
                     .seen = copy_observation(seen)};
  return added;
}

IndexList findings_of_case(const Diagnosis *found, size_t case_index) {
  return found->of_case ? found->of_case[case_index] : (IndexList){0};
}

static void finding_free(Finding *one) {
  bytes_free(&one->id);
  bytes_free(&one->summary);
  case_free(&one->witness);
  bytes_free(&one->seen.output);
  free(one->cases.items);
  bytes_free(&one->guess);
  bytes_free(&one->change);
  case_free(&one->nearest);
  bytes_free(&one->tape);
  free(one->views);
  for (size_t i = 0; i < one->other_count; i++) {
    case_free(&one->others[i].test);
    bytes_free(&one->others[i].seen.output);
  }
}

void drop_case_index(Diagnosis *found) {
  for (size_t i = 0; found->of_case && i < found->case_count; i++)
    free(found->of_case[i].items);
  free(found->of_case);
  found->of_case = NULL;
}

void drop_findings(Diagnosis *found) {
  for (size_t i = 0; i < found->count; i++)
    finding_free(&found->items[i]);
  free(found->items);
  drop_case_index(found);
  found->items = NULL;
  found->count = found->triggers = 0;
}
