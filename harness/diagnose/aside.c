#include "diagnose/inquiry.h"

#include <stdlib.h>
#include <string.h>

static const FaultKind quirk_faults[] = {OUTPUT_ADDS_NEWLINE, INPUT_ECHO, INPUT_LINE_PER_READ,
                                         READ_FAILS, INPUT_NEVER_ARRIVES};

// Whether the quirk's program shows just what the fault gives, and the quirk is of that kind.
static bool reproduces(const Subject *subject, const IoQuirk *one, FaultKind kind, Model *faulty) {
  const bool is_about_no_input = kind == READ_FAILS || kind == INPUT_NEVER_ARRIVES;
  Bytes name = {0};
  append_fault_name(&name, kind);
  const bool of_its_kind = strcmp(is_about_no_input ? "no-input" : name.data, one->name) == 0;
  bytes_free(&name);
  // What a read past the end does is not known, where input does not work.
  bool agrees = false;
  Model right = {.dialect = subject->dialect};
  for (int rule = 0; of_its_kind && !agrees && rule <= (is_about_no_input ? BF_EOF_MINUS_ONE : 0);
       rule++) {
    right.dialect.values.eof = is_about_no_input ? (bf_eof)rule : right.dialect.values.eof;
    *faulty = model_with(&right, (Fault){kind, 0});
    Prediction made;
    predict(faulty, &one->test, AMPLE_ALLOWANCE, &made);
    agrees = agreement_with(&made, &one->test, &one->seen, false) == AGREES;
    bytes_free(&made.output);
  }
  return agrees;
}

static void name_quirk(const Check *check, const IoQuirk *one, Finding *made) {
  for (size_t i = 0; i < COUNT_OF(quirk_faults); i++) {
    if (!check->found.ruled_out[quirk_faults[i]] &&
        reproduces(check->subject, one, quirk_faults[i], &made->faulty)) {
      made->certainty = REPRODUCED;
      append_fault_name(&made->id, quirk_faults[i]);
      append_fault_summary(&made->summary, (Fault){quirk_faults[i], 0}, 0);
      return;
    }
  }
  bytes_append_text(&made->id, one->name);
  bytes_append_text(&made->summary, one->summary);
}

// Their cases come first among the results.
void find_quirk_findings(Check *check) {
  for (size_t i = 0; i < check->subject->quirk_count; i++) {
    const IoQuirk *one = &check->subject->quirks[i];
    Finding *made = add_finding(&check->found, OBSERVED, &one->test, 0, &one->seen);
    name_quirk(check, one, made);
    made->fix = bytes_text(&one->fix);
    made->repeat_case = *APPEND(made->cases.items, made->cases.count) = i;
  }
}

void find_slowness(Check *check) {
  IndexList slow = {0};
  const Result *shortest = NULL;
  for (size_t i = 0; i < check->results.count; i++) {
    const Result *one = &check->results.items[i];
    if (!was_too_slow(one))
      continue;
    *APPEND(slow.items, slow.count) = i;
    if (!shortest || test_as_run(one)->program.length < test_as_run(shortest)->program.length)
      shortest = one;
  }
  if (!shortest)
    return;
  Finding *made = add_finding(&check->found, OBSERVED, test_as_run(shortest),
                              shortest->dialect.tape_size, &shortest->seen);
  bytes_append_text(&made->id, "too-slow");
  bytes_append_text(&made->summary,
                    "It is too slow to finish the longer cases, which count as skipped.");
  made->fix = "Give it more time with --timeout, or make it faster.";
  made->cases = slow;
  made->repeat_case = (size_t)(shortest - check->results.items);
}
