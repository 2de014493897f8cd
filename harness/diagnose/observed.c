#include "diagnose/inquiry.h"

#include <stdlib.h>
#include <string.h>

const char *hint_for(const TestCase *test, const Observation *seen) {
  return seen->end == ENDED_BADLY || seen->end == ENDED_FLOODING ? NULL : test->hint;
}

// Whether the witness goes right when it is run once more.
static bool is_fickle(Inquiry *study, const Evidence *witness) {
  Observation again;
  if (ran_out_of_time(&witness->seen) || !run_again(study, witness, &again))
    return false;
  const bool passed = meets_expectation(&witness->test, &again);
  bytes_free(&again.output);
  return passed;
}

static void describe_trouble(Bytes *out, Inquiry *study, const Group *one) {
  const Evidence *witness = one->witness.smallest;
  bytes_format(out, "On %s, it ",
               witness->test.error == ERROR_TIMEOUT ? "an endless loop" : describe_needs(one));
  if (witness->seen.end == expected_ending(&witness->test)) {
    bytes_append_text(out, "printed the wrong output");
  } else {
    append_ending(out, &witness->seen, false);
    if (witness->test.error != ERROR_NONE)
      bytes_format(out, ", but it should %s", duty_of(&witness->test));
  }
  bytes_append_byte(out, '.');
  if (is_fickle(study, witness))
    bytes_append_text(out, " On another try it went right.");
  else if (one->witness.threshold)
    bytes_format(out, " That takes %s repeats.", grouped(one->witness.threshold).text);
}

// Only a hint that all the cases share.
static const char *shared_hint(const Group *one, const Results *results) {
  const char *hint =
      hint_for(results->items[one->first->case_index].test, &one->witness.smallest->seen);
  for (size_t i = 0; hint && i < one->cases.count; i++) {
    const char *other = results->items[one->cases.items[i]].test->hint;
    hint = other && strcmp(other, hint) == 0 ? hint : NULL;
  }
  return hint;
}

static void report_group(Inquiry *study, const Results *results, const Group *one,
                         Diagnosis *found) {
  const Evidence *witness = one->witness.smallest;
  Finding *made = add_finding(found, OBSERVED, &witness->test, 0, &witness->seen);
  made->cases = one->cases;
  made->repeat_case = one->first->case_index;
  if (one->kind == GROUP_RULES) {
    bytes_append_text(&made->id, "case-differs");
    bytes_append_text(&made->summary,
                      "It does what the rules of its dialect say, but the case expects otherwise.");
    made->fix = "Check the case's expectation, and the dialects that it requires.";
  } else {
    if (!one->first->is_known)
      found->triggers |= one->needs & (TRAIT_EOF | TRAIT_TAPE_END | TRAIT_HIGH_INPUT |
                                       TRAIT_HIGH_OUTPUT | TRAIT_HIGH_VALUE);
    describe_trouble(&made->summary, study, one);
    made->guess =
        one->kind == GROUP_LOOSE && !study->subject->unfit ? shared_hint(one, results) : NULL;
  }
}

void find_observed(Inquiry *study, const Results *results, GroupList *groups, Diagnosis *found) {
  for (size_t i = 0; i < groups->count; i++)
    report_group(study, results, &groups->items[i], found);
  free(groups->items);
  *groups = (GroupList){0};
}
