#include "diagnose/inquiry.h"

#include <string.h>

Evidence *try_witness(Inquiry *study, Fault which) {
  const FaultEntry *entry = fault_entry_of(which.kind);
  const size_t tape_size = study->right.dialect.values.tape_size;
  if (which.value > LARGEST_LIMIT)
    return NULL;
  TestCase test = {0};
  if (which.kind == SHORT_TAPE) // its witness may end one cell past the usual size
    test.needs.expected_cells = bf_default_dialect().tape_size + 1;
  append_witness_text(&test.program, entry->program, which.value, tape_size);
  append_witness_text(&test.input, entry->input, which.value, tape_size);
  ModelResult run;
  if (!expect_right_run(study, &test, entry->endless, NULL, &run)) {
    case_free(&test);
    return NULL;
  }
  if (entry->prompts)
    test.prompt = bytes_copy(&test.output);
  return probe_subject(study, &test, PATIENCE_FULL);
}

// Witnesses of two sizes: the fitted model accounts for the smaller, and not for the larger.
typedef struct {
  int64_t low, high;
  Evidence *fine, *failing;
} Interval;

static bool narrow(Inquiry *study, FaultKind kind, int64_t size, Interval *range) {
  if (size <= range->low || size >= range->high)
    return true;
  Evidence *item = try_witness(study, (Fault){kind, size});
  if (!item)
    return false;
  if (forecast_of(study, &study->fitted, item).fit == DISAGREES) {
    range->high = size;
    range->failing = item;
  } else {
    range->low = size;
    range->fine = item;
  }
  return true;
}

// A witness is a few units larger than the count in it.
static void measure_limit(Inquiry *study, Fault *limit, Interval range) {
  const int64_t extra = range.failing->chances.of[limit->kind].peak - range.high;
  bool ok = narrow(study, limit->kind, limit->value - extra, &range) &&
            narrow(study, limit->kind, limit->value - extra + 1, &range);
  while (ok && range.high - range.low > 1)
    ok = narrow(study, limit->kind, range.low + (range.high - range.low) / 2, &range);
  if (!ok || !range.fine)
    return;
  admit(study, range.fine);
  admit(study, range.failing);
  const int64_t peak = range.failing->chances.of[limit->kind].peak;
  limit->value = peak > SMALLEST_LIMIT ? peak - 1 : limit->value;
}

bool question(Inquiry *study, Fault *suspect, int64_t failing_size) {
  const bool is_limit = fault_entry_of(suspect->kind)->parameter == PARAMETER_LIMIT;
  Evidence *item = try_witness(study, is_limit ? (Fault){suspect->kind, failing_size} : *suspect);
  if (!item)
    return false;
  admit(study, item);
  if (is_limit && item->now.fit == DISAGREES)
    measure_limit(study, suspect, (Interval){.high = failing_size, .failing = item});
  return true;
}

static bool agrees_on(Inquiry *study, const Model *spec, const Evidence *witness, Sample edited) {
  const Evidence *item = run_edit(study, witness, edited);
  return !item || forecast_of(study, spec, item).fit != DISAGREES;
}

static Sample with_text(const TestCase *test, size_t at, const char *added, const char *last) {
  Sample edited = {.input = bytes_copy(&test->input)};
  bytes_append(&edited.program, test->program.data, at);
  bytes_append_text(&edited.program, added);
  bytes_append(&edited.program, bytes_text(&test->program) + at, test->program.length - at);
  bytes_append_text(&edited.program, last);
  return edited;
}

bool holds_nearby(Inquiry *study, const Model *spec, const Evidence *witness, Features varied) {
  const TestCase *test = &witness->test;
  const size_t first_add = strcspn(bytes_text(&test->program), "+[");
  bool holds = agrees_on(study, spec, witness, with_text(test, 0, "+>", "+")) &&
               agrees_on(study, spec, witness, with_text(test, first_add, "++", ""));
  Sample edited;
  const Features features = features_of(study, witness);
  for (Feature which = 0; holds && which < FEATURE_COUNT && !(features & FEATURE(FEATURE_LARGE));
       which++)
    if (features & varied & FEATURE(which) &&
        take_feature_out(study, test, which, EVERY_PLACE, &edited))
      holds = agrees_on(study, spec, witness, edited);
  return holds;
}
