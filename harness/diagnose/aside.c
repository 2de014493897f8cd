#include "diagnose/inquiry.h"

#include <stdlib.h>
#include <string.h>

static const FaultKind quirk_faults[] = {OUTPUT_ADDS_NEWLINE, INPUT_ECHO, INPUT_LINE_PER_READ,
                                         READ_FAILS, INPUT_NEVER_ARRIVES};

// Whether the quirk's program shows just what the fault gives, and the quirk is of that kind.
static bool reproduces(const Subject *subject, const Quirk *one, FaultKind kind, Model *faulty) {
  const bool is_about_no_input = kind == READ_FAILS || kind == INPUT_NEVER_ARRIVES;
  Bytes name = {0};
  append_fault_name(&name, kind);
  const bool of_its_kind = strcmp(is_about_no_input ? "no-input" : name.data, one->name) == 0;
  bytes_free(&name);
  // Where input does not work, the rule for its end is unknown, so each rule is tried.
  bool agrees = false;
  if (kind == READ_FAILS && one->seen.end == ENDED_NORMALLY)
    return false; // what it printed may be a prompt, and no complaint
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

static void name_quirk(const Check *check, const Quirk *one, Finding *made) {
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
  bytes_append_text(&made->summary, bytes_text(&one->summary));
}

// The results start with one for each quirk.
void find_quirk_findings(Check *check) {
  for (size_t i = 0; i < check->subject->quirk_count; i++) {
    const Quirk *one = &check->subject->quirks[i];
    Finding *made = add_finding(&check->found, OBSERVED, &one->test, 0, &one->seen);
    name_quirk(check, one, made);
    made->fix = bytes_text(&one->fix);
    made->repeat_case = *APPEND(made->cases.items, made->cases.count) = i;
  }
}

typedef enum {
  CAUSE_NO_START,
  CAUSE_CHANCE,
  CAUSE_SHORT_TAPE,
  CAUSE_COUNT
} PlainCause;

static PlainCause cause_of(const Subject *subject, const Result *one) {
  if (!was_seen_to_fail(one))
    return CAUSE_COUNT;
  if (start_failure_of(subject))
    return CAUSE_NO_START;
  if (one->is_unrepeatable)
    return CAUSE_CHANCE;
  // The model reproduces a short tape only if it knows what lies past the end.
  const Dialect *dialect = &subject->dialect;
  return !has_value(dialect, BF_FIELD_TAPE) &&
                 one->test->needs.expected_cells > usable_cells(dialect)
             ? CAUSE_SHORT_TAPE
             : CAUSE_COUNT;
}

bool is_set_aside(const Subject *subject, const Result *failure) {
  return cause_of(subject, failure) != CAUSE_COUNT;
}

static void name_cause(const Subject *subject, PlainCause cause, Finding *made) {
  if (cause == CAUSE_NO_START) {
    bytes_append_text(&made->id, "no-start");
    bytes_append_text(&made->summary, "It cannot start.");
    made->fix = start_failure_of(subject);
  } else if (cause == CAUSE_CHANCE) {
    bytes_append_text(&made->id, "not-repeatable");
    bytes_append_text(&made->summary, "It is not repeatable: a program went wrong, and then "
                                      "right when it was run again.");
    made->fix = "Look for what differs from run to run: memory that is never set, a race, a file "
                "that is left over.";
  } else {
    append_fault_name(&made->id, SHORT_TAPE);
    bytes_format(&made->summary, "The tape is short: only its first %s cells work.",
                 grouped(usable_cells(&subject->dialect)).text);
    made->fix = "Give it at least 30,000, or declare its size with --tape-size.";
  }
}

// The case uses 30,000 cells. A witness that goes just one cell too far may show the same.
static void shorten_witness(Check *check, Finding *made) {
  const size_t cells = usable_cells(&check->subject->dialect);
  TestCase test = {.checks_output = true, .error = ERROR_NONE};
  append_witness_text(&test.program, "(+>)*n+(.<)*n.", (int64_t)cells, 0);
  bytes_repeat(&test.output, 1, cells + 1);
  Job job = run_job(&check->runner, &test, 0, PATIENCE_GUESS);
  if (job.state == JOB_SETTLED && !job.passed && !job.seen.timed_out) {
    case_free(&made->witness);
    bytes_free(&made->seen.output);
    made->witness = copy_test(&test, 0);
    made->seen = copy_observation(&job.seen);
  }
  job_free(&job);
  case_free(&test);
}

void find_set_aside(Check *check) {
  for (PlainCause cause = 0; cause < CAUSE_COUNT; cause++) {
    IndexList cases = {0};
    size_t best = 0, least_length = SIZE_MAX;
    for (size_t i = 0; i < check->results.count; i++) {
      const Result *one = &check->results.items[i];
      if (cause_of(check->subject, one) != cause)
        continue;
      *APPEND(cases.items, cases.count) = i;
      if (test_as_run(one)->program.length < least_length) {
        least_length = test_as_run(one)->program.length;
        best = i;
      }
    }
    if (cases.count == 0)
      continue;
    const Result *shortest = &check->results.items[best];
    Finding *made = add_finding(&check->found, OBSERVED, test_as_run(shortest),
                                shortest->dialect.tape_size, &shortest->seen);
    name_cause(check->subject, cause, made);
    if (cause == CAUSE_SHORT_TAPE)
      shorten_witness(check, made);
    made->cases = cases;
    made->repeat_case = best;
  }
}
