#include "diagnose/inquiry.h"

#include <stdlib.h>

const char *const certainty_names[] = {[REPRODUCED] = "reproduced", [OBSERVED] = "observed"};

Finding *add_finding(Diagnosis *found, Certainty how_sure, const TestCase *witness,
                     size_t tape_size, const Observation *seen) {
  Finding *added = APPEND(found->items, found->count);
  *added = (Finding){.certainty = how_sure,
                     .has_witness = true,
                     .witness = copy_test(witness, tape_size),
                     .seen = copy_observation(seen)};
  return added;
}

void replace_witness(Finding *one, const TestCase *witness, const Observation *seen) {
  case_free(&one->witness);
  bytes_free(&one->seen.output);
  one->witness = copy_test(witness, 0);
  one->seen = copy_observation(seen);
}

void add_case(Diagnosis *found, Finding *one, size_t case_index) {
  IndexList *owners = &found->of_case[case_index];
  *APPEND(owners->items, owners->count) = (size_t)(one - found->items);
  *APPEND(one->cases.items, one->cases.count) = case_index;
}

IndexList findings_of_case(const Diagnosis *found, size_t case_index) {
  return case_index < found->case_count ? found->of_case[case_index] : (IndexList){0};
}

void index_findings(Diagnosis *found, size_t case_count) {
  while (found->case_count < case_count)
    *APPEND(found->of_case, found->case_count) = (IndexList){0};
  for (size_t i = 0; i < found->case_count; i++)
    found->of_case[i].count = 0;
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

void announce(Check *check, const char *summary) {
  char *line = format_text("FAIL %s: %s", check->subject->name, summary);
  progress_note(&check->runner.progress, line);
  free(line);
}

void account_free(Account *piece) {
  Bytes *const texts[] = {&piece->code,  &piece->acts_like, &piece->should,
                          &piece->does,  &piece->when,      &piece->before,
                          &piece->right, &piece->yours,     &piece->source_line};
  for (size_t i = 0; i < COUNT_OF(texts); i++)
    bytes_free(texts[i]);
}

static void finding_free(Finding *one) {
  bytes_free(&one->id);
  bytes_free(&one->summary);
  case_free(&one->witness);
  bytes_free(&one->seen.output);
  free(one->cases.items);
  account_free(&one->piece);
  for (size_t i = 0; i < one->other_count; i++) {
    case_free(&one->others[i].test);
    bytes_free(&one->others[i].seen.output);
  }
}

void drop_findings(Diagnosis *found) {
  for (size_t i = 0; i < found->count; i++)
    finding_free(&found->items[i]);
  for (size_t i = 0; i < found->case_count; i++)
    free(found->of_case[i].items);
  free(found->items);
  free(found->of_case);
  *found = (Diagnosis){.named = found->named};
}
