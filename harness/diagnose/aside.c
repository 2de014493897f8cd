#include "detect/detect.h"
#include "diagnose/inquiry.h"

#include <string.h>

static const struct {
  Setting setting;
  FaultKind kind;
} quirk_faults[] = {{SETTING_TRAILING_NEWLINE, OUTPUT_ADDS_NEWLINE},
                    {SETTING_CRLF, OUTPUT_CRLF},
                    {SETTING_ECHO, INPUT_ECHO},
                    {SETTING_LINE_PER_READ, INPUT_LINE_PER_READ},
                    {SETTING_INPUT_AS, INPUT_WORDS},
                    {SETTING_INPUT_AS, INPUT_DECIMAL},
                    {SETTING_INPUT_AS, READ_FAILS},
                    {SETTING_INPUT_AS, INPUT_NEVER_ARRIVES}};

// Takes the subject as it is without the way round its quirk.
static bool is_behind_quirk(Check *bare, const Result *shown, Fault which, Finding *made) {
  Model faulty = bare->found.named;
  faulty.dialect = bare->subject->dialect;
  faulty = model_with(&faulty, which);
  Trial trial = trial_of(bare, shown);
  const bool is = accounts_for(bare, &faulty, &trial) &&
                  confirm_fault(bare, &faulty, faulty.fault_count - 1) == CONFIRMED_YES;
  trial_free(&trial);
  if (!is)
    return false;
  show_own_witness(bare, &faulty, which, SIZE_MAX, made);
  made->certainty = REPRODUCED;
  append_fault_name(&made->id, which.kind);
  append_fault_summary(&made->summary, which);
  return true;
}

static bool name_quirk(Check *check, const Quirk *quirk, const Result *shown, Finding *made) {
  Subject *subject = check->subject;
  const Interface known_way = subject->command.way;
  const Dialect known_dialect = subject->dialect;
  Dialect *dialect = &subject->dialect;
  const bool has_no_input = quirk->setting == SETTING_INPUT_AS;
  bool is_named = false;
  for (size_t i = 0; !is_named && i < COUNT_OF(quirk_faults); i++) {
    if (quirk_faults[i].setting != quirk->setting)
      continue;
    forget_setting(&subject->command.way, quirk->setting);
    // Where input does not work, the rule for its end is unknown, so each rule is tried.
    for (int rule = 0; !is_named && rule <= (has_no_input ? EOF_FAILS : 0); rule++) {
      if (has_no_input) {
        dialect->of[BF_FIELD_EOF] = rule == EOF_FAILS ? FIELD_FAILS : FIELD_KNOWN;
        dialect->values.eof = (bf_eof)(rule % BF_EOF_COUNT);
      }
      is_named = is_behind_quirk(check, shown, fault_of(quirk_faults[i].kind, 0), made);
    }
  }
  subject->command.way = known_way;
  subject->dialect = known_dialect;
  return is_named;
}

// The results start with one for each quirk.
static void find_quirk(Check *check, size_t index) {
  const Quirk *quirk = &check->subject->quirks[index];
  const Result *shown = &check->results.items[index];
  Finding *made = add_finding(&check->found, OBSERVED, &quirk->test, 0, &quirk->seen);
  if (shown->verdict != VERDICT_FAIL || !name_quirk(check, quirk, shown, made)) {
    bytes_append_text(&made->id, quirk->name);
    bytes_append_text(&made->summary, bytes_text(&quirk->summary));
  }
  made->fix = bytes_text(&quirk->fix);
  made->has_witness = !quirk->shows_nothing;
  made->repeat_case = index;
  add_case(&check->found, made, index);
}

typedef enum { CAUSE_UNFIT, CAUSE_CHANCE, CAUSE_SHORT_TAPE, CAUSE_COUNT } PlainCause;

static PlainCause cause_of(const Subject *subject, const Result *one) {
  if (!has_failed(one))
    return CAUSE_COUNT;
  if (subject->unfit)
    return CAUSE_UNFIT;
  if (one->is_unrepeatable)
    return CAUSE_CHANCE;
  return one->test->needs.expected_cells > usable_cells(&subject->dialect) ? CAUSE_SHORT_TAPE
                                                                           : CAUSE_COUNT;
}

// What shows an odd dialect may also show the fault behind that.
bool is_set_aside(const Check *check, size_t case_index) {
  const Subject *subject = check->subject;
  if (case_index >= subject->quirk_count)
    return cause_of(subject, &check->results.items[case_index]) != CAUSE_COUNT;
  const Quirk *quirk = &subject->quirks[case_index];
  return quirk->setting < SETTING_COUNT || quirk->shows_nothing || !quirk->test.checks_output;
}

static void name_cause(const Subject *subject, PlainCause cause, Finding *made) {
  if (cause == CAUSE_UNFIT) {
    const bool starts = !start_failure_of(subject);
    bytes_append_text(&made->id, starts ? "unfit" : "no-start");
    bytes_append_text(&made->summary,
                      starts ? "It fails even the simplest program." : "It cannot start.");
    made->fix = bytes_text(&subject->unfit->advice);
  } else if (cause == CAUSE_CHANCE) {
    bytes_append_text(&made->id, "not-repeatable");
    bytes_append_text(&made->summary, "It is not repeatable: a program went wrong, and then "
                                      "right when it was run again.");
    made->fix = "Look for what differs from run to run: memory that is never set, a race, a file "
                "that is left over.";
  } else {
    bytes_append_text(&made->id, "short-tape");
    bytes_format(&made->summary, "The tape is short: only its first %s cells work.",
                 grouped(usable_cells(&subject->dialect)).text);
    made->fix = "Give it at least 30,000, or declare its size with --tape-size.";
  }
}

// The case uses 30,000 cells. A witness that goes just one cell too far may show the same.
static void shorten_witness(Check *check, Finding *made) {
  const size_t cells = usable_cells(&check->subject->dialect);
  TestCase test = {.needs.expected_cells = cells + 1, .checks_output = true, .error = ERROR_NONE};
  append_witness_text(&test.program, "(+>)*n+(.<)*n.", (int64_t)cells, 0);
  bytes_repeat(&test.output, 1, cells + 1);
  Job job = run_job(&check->runner, &test, 0, PATIENCE_GUESS);
  if (job.state == JOB_SETTLED && !job.passed && !job.seen.timed_out)
    replace_witness(made, &test, &job.seen);
  job_free(&job);
  case_free(&test);
}

static void find_cause(Check *check, PlainCause cause) {
  const Result *results = check->results.items, *shortest = NULL;
  const size_t first = check->subject->quirk_count;
  for (size_t i = first; i < check->results.count; i++)
    if (cause_of(check->subject, &results[i]) == cause &&
        (!shortest ||
         test_as_run(&results[i])->program.length < test_as_run(shortest)->program.length))
      shortest = &results[i];
  if (!shortest)
    return;
  Finding *made = add_finding(&check->found, OBSERVED, test_as_run(shortest),
                              shortest->dialect.tape_size, &shortest->seen);
  name_cause(check->subject, cause, made);
  if (cause == CAUSE_SHORT_TAPE && shortest->verdict == VERDICT_FAIL)
    shorten_witness(check, made);
  made->repeat_case = (size_t)(shortest - results);
  for (size_t i = first; i < check->results.count; i++)
    if (cause_of(check->subject, &results[i]) == cause)
      add_case(&check->found, made, i);
}

static bool is_only_unmeasured(const Subject *subject, size_t index) {
  return index < subject->quirk_count && subject->quirks[index].shows_nothing &&
         subject->quirks[index].test.level == LEVEL_DIALECT;
}

void find_set_aside(Check *check) {
  // A measurement that any fault may spoil says nothing beside another failure.
  const Subject *subject = check->subject;
  bool has_other_failure = false;
  for (size_t i = 0; i < check->results.count; i++)
    has_other_failure |=
        check->results.items[i].verdict == VERDICT_FAIL && !is_only_unmeasured(subject, i);
  for (size_t i = 0; i < subject->quirk_count && i < check->results.count; i++)
    if (findings_of_case(&check->found, i).count == 0 &&
        !(has_other_failure && is_only_unmeasured(subject, i)))
      find_quirk(check, i);
  for (PlainCause cause = 0; cause < CAUSE_COUNT; cause++)
    find_cause(check, cause);
}
