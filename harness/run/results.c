#include "run/run.h"

#include <stdlib.h>

const char *const omission_names[] = {[OMITTED_QUICK] = "quick",
                                      [OMITTED_KNOWN_FAULT] = "known-fault",
                                      [OMITTED_AFTER_FAILURES] = "after-failures",
                                      [OMITTED_FAIL_FAST] = "fail-fast",
                                      [OMITTED_UNFIT] = "unfit",
                                      [OMITTED_NO_START] = "no-start",
                                      [OMITTED_NO_TERMINAL] = "no-terminal",
                                      [OMITTED_INTERRUPTED] = "interrupted"};

const char *const omission_reasons[] = {
    [OMITTED_QUICK] = "not run because of --quick",
    [OMITTED_KNOWN_FAULT] = "not run: with the faults above, they would hang or run out of input",
    [OMITTED_AFTER_FAILURES] = "not run after these failures; --keep-going runs them",
    [OMITTED_FAIL_FAST] = "not run because of --fail-fast",
    [OMITTED_UNFIT] = "not run: the implementation fails even the simplest program",
    [OMITTED_NO_START] = "not run: the implementation cannot start",
    [OMITTED_NO_TERMINAL] = "not run for want of a pseudo-terminal",
    [OMITTED_INTERRUPTED] = "not run because of an interrupt"};

void omit(Result *result, Omission why) {
  result->verdict = VERDICT_NOT_RUN;
  result->omission = why;
  bytes_truncate(&result->reason, 0);
  bytes_append_text(&result->reason, omission_reasons[why]);
}

void omit_pending(Results *results, Omission why) {
  for (size_t i = 0; i < results->count; i++)
    if (results->items[i].verdict == VERDICT_PENDING)
      omit(&results->items[i], why);
}

void record_failure(Result *result, TestCase *as_run, const Observation *seen) {
  clear_result(result);
  result->verdict = VERDICT_FAIL;
  result->shared = false;
  result->as_run = as_run;
  result->seen = copy_observation(seen);
  explain_failure(&result->reason, test_as_run(result), seen);
}

static void record_quirk(Result *result, const Quirk *quirk) {
  record_failure(result, NULL, &quirk->seen);
  result->varies = quirk->varies;
  if (quirk->setting < SETTING_COUNT && result->reason.length > 0)
    return;
  bytes_truncate(&result->reason, 0);
  bytes_append_text(&result->reason, bytes_text(&quirk->summary));
}

// It fails once, in the place of the first case.
static void record_unfitness(Result *first, const Unfitness *unfit) {
  TestCase *simplest = allocate(1, sizeof *simplest);
  *simplest = copy_test(&unfit->test, 0);
  simplest->about = copy_text(unfit->test.about);
  record_failure(first, simplest, &unfit->seen);
  Bytes reason = {0};
  if (unfit->start_failure.length)
    bytes_format(&reason, "not run: %s", unfit->start_failure.data);
  else
    bytes_format(&reason, "%s, where %s. %s", omission_reasons[OMITTED_UNFIT], first->reason.data,
                 bytes_text(&unfit->advice));
  bytes_free(&first->reason);
  first->reason = reason;
}

Results list_results(const Subject *subject, const Suite *cases) {
  const size_t quirks = subject->quirk_count;
  Results all = {allocate(quirks + cases->count, sizeof(Result)), quirks + cases->count};
  for (size_t i = 0; i < all.count; i++) {
    Result *result = &all.items[i];
    result->test = i < quirks ? &subject->quirks[i].test : &cases->cases[i - quirks];
    result->dialect = subject->dialect.values;
    result->runs = i < quirks;
    if (i < quirks)
      record_quirk(result, &subject->quirks[i]);
    else if (subject->unfit && i == 0)
      record_unfitness(result, subject->unfit);
    else if (!case_applies(subject, result->test, &result->reason))
      result->verdict = VERDICT_SKIP;
    else if (subject->unfit)
      omit(result, start_failure_of(subject) ? OMITTED_NO_START : OMITTED_UNFIT);
    else if (subject->kind == SUBJECT_COMMAND && result->test->prompt.length && !has_terminals())
      omit(result, OMITTED_NO_TERMINAL);
  }
  return all;
}

void clear_result(Result *result) {
  bytes_free(&result->reason);
  bytes_free(&result->seen.output);
  if (result->as_run)
    case_free(result->as_run);
  free(result->as_run);
  result->as_run = NULL;
}

void free_results(Results *results) {
  for (size_t i = 0; i < results->count; i++)
    clear_result(&results->items[i]);
  free(results->items);
}

const TestCase *test_as_run(const Result *result) {
  return result->as_run ? result->as_run : result->test;
}

bool has_failed(const Result *result) {
  return result->verdict == VERDICT_FAIL || result->verdict == VERDICT_KNOWN_FAILURE;
}

bool is_fixed(const Result *result) {
  return result->is_listed && result->verdict == VERDICT_PASS;
}

void totals_add(Totals *sum, const Result *result) {
  sum->of[result->verdict]++;
  sum->omitted[result->omission] += result->verdict == VERDICT_NOT_RUN;
  sum->runs += result->runs;
  sum->fixed += is_fixed(result);
  sum->seconds += result->seconds;
}

Totals totals_of(const Results *results) {
  Totals sum = {0};
  for (size_t i = 0; i < results->count; i++)
    totals_add(&sum, &results->items[i]);
  return sum;
}
