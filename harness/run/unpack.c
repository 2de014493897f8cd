#include "run/unpack.h"

#include "support/alloc.h"

#include <stdlib.h>
#include <string.h>

// Once a case has failed, packs are taken apart only until that has cost MOST_RERUNS runs. Only
// MOST_SUSPECTS members of a pack run alone, which leaves runs for other packs. After MOST_TIMEOUTS
// time-outs, no more packs are begun.
enum { MOST_RERUNS = 400, MOST_TIMEOUTS = 40, MOST_SUSPECTS = 8 };

// A hang costs a time limit at each level, so then a pack goes into this many parts, not two.
enum { MOST_PARTS = 8 };

// The time limit of a run is START_TIMES the subject's start-up, plus STEP_TIMES the slowest run so
// far and the time that its own steps should take, plus some seconds to spare.
enum { START_TIMES = 20, STEP_TIMES = 5 };

// Little is spared, so that a hang costs little. But the first hang to count as a failure must be
// beyond doubt.
#define SPARE_S 0.15
#define FIRST_HANG_SPARE_S 1.0

#define ENOUGH_FAILED_REASON "enough generated cases have failed; it runs once they are mended"

static const Subject *subject_of(const PackRunner *runner) {
  return &runner->all->subjects[runner->subject_index];
}

static const TestCase *case_of(const PackRunner *runner, const Member *one) {
  return &runner->all->suite->cases[one->case_index];
}

// Null if it is settled.
static Outcome *held_outcome(const PackRunner *runner, size_t case_index) {
  Outcome *one = outcome_at(runner->all, case_index, runner->subject_index);
  return one->verdict == VERDICT_ABSENT ? one : NULL;
}

void skip_held_case(const PackRunner *runner, size_t case_index, const char *reason) {
  Outcome *made = held_outcome(runner, case_index);
  if (made) {
    made->verdict = VERDICT_SKIP;
    bytes_append_text(&made->reason, reason);
  }
}

// The member did what the model does, in a run that `count` of them shared.
static void credit(const PackRunner *runner, const Member *one, const Outcome *run, size_t count) {
  Outcome *made = held_outcome(runner, one->case_index);
  if (!made)
    return;
  *made = (Outcome){.verdict = one->is_right ? VERDICT_PASS : VERDICT_SKIP,
                    .runs = run->runs,
                    .dialect = run->dialect,
                    .seconds = run->seconds / (double)count,
                    .shared = true};
  if (!one->is_right)
    bytes_append_text(&made->reason, KNOWN_FAULT_REASON);
}

// Takes over what was seen, and any joined program.
static void record_failure(PackRunner *runner, const Member *one, Outcome *run, TestCase *joined) {
  Outcome *made = outcome_at(runner->all, one->case_index, runner->subject_index);
  bytes_free(&made->reason);
  *made = *run;
  made->reason = run->seen.output = (Bytes){0};
  made->joined = joined;
  explain_failure(&made->reason, joined ? joined : case_of(runner, one), &made->seen);
  runner->failures++;
}

// ---- One run of each pack

// A built-in engine runs a pack in every width, but with one tape and one rule for the end of
// input, which change from pack to pack. The programs meet neither.
static Requirements needs_of(const Subject *who, Pack some) {
  Requirements needs = some.first->test.needs;
  if (!who->profile && !who->choice.fixed[BF_FIELD_EOF])
    needs.allowed[BF_FIELD_EOF] = 1U << some.first->case_index % BF_EOF_COUNT;
  if (!who->profile && !who->choice.fixed[BF_FIELD_TAPE])
    needs.allowed[BF_FIELD_TAPE] = 1U << some.first->case_index % BF_TAPE_COUNT;
  return needs;
}

static RunLimits limits_for(const PackRunner *runner, uint64_t steps, bool is_final) {
  const bool is_careful = (is_final && !runner->has_hung) || runner->slowest_s == 0;
  const double ample_s = (is_careful ? FIRST_HANG_SPARE_S : SPARE_S) +
                         START_TIMES * subject_of(runner)->startup_s +
                         STEP_TIMES * (runner->slowest_s + runner->step_s * (double)steps);
  RunLimits limits = runner->limits;
  if (ample_s < limits.timeout_s && (limits.may_shorten || !is_final || runner->has_hung))
    limits.timeout_s = ample_s;
  limits.trusts_timeouts = !is_final;
  limits.progress = PROGRESS_NONE;
  return limits;
}

typedef struct {
  Suite tests;
  Scoreboard board;
} TrialRound;

// With `is_final`, what goes wrong will count as a failure.
static void run_round(PackRunner *runner, const Pack *packs, size_t count, bool is_final,
                      TrialRound *made) {
  made->tests = (Suite){0};
  uint64_t longest = 0;
  for (const Pack *some = packs; some < packs + count; some++) {
    TestCase *test = APPEND(made->tests.cases, made->tests.count);
    *test = pack_test(*some);
    test->needs = needs_of(subject_of(runner), *some);
    uint64_t steps = 0;
    for (size_t i = 0; i < some->count; i++)
      steps += some->first[i].steps;
    longest = steps > longest ? steps : longest;
  }
  const RunLimits limits = limits_for(runner, longest, is_final);
  made->board = scoreboard_create(&made->tests, subject_of(runner), 1);
  runner->ok = runner->ok && run_trials(&made->board, &limits, runner->error);
  for (const Outcome *run = made->board.outcomes; run < made->board.outcomes + count; run++) {
    runner->timeouts += run->seen.timed_out;
    runner->has_hung |= run->seen.timed_out && is_final;
    if (run->seen.end == ENDED_NORMALLY && run->seconds > runner->slowest_s)
      runner->slowest_s = run->seconds;
  }
}

static void round_free(TrialRound *done) {
  scoreboard_free(&done->board);
  suite_free(&done->tests);
}

// ---- Finding the members that are to blame

// Returns whether any has failed.
static bool run_alone(PackRunner *runner, const Pack *singles, size_t count) {
  const size_t failures_before = runner->failures;
  TrialRound done;
  run_round(runner, singles, count, true, &done);
  runner->reruns += count;
  for (size_t i = 0; runner->ok && i < count; i++) {
    Member one = *singles[i].first;
    Outcome *run = &done.board.outcomes[i];
    if (run->verdict == VERDICT_SKIP) {
      skip_held_case(runner, one.case_index, TOO_SLOW_REASON);
    } else if (run->verdict == VERDICT_PASS ||
               meets_expectation(case_of(runner, &one), &run->seen)) {
      one.is_right |= run->verdict != VERDICT_PASS; // the model was wrong, and the subject right
      credit(runner, &one, run, 1);
    } else {
      record_failure(runner, &one, run, NULL);
    }
  }
  round_free(&done);
  return runner->failures > failures_before;
}

// No part of the pack goes wrong by itself, so the pack is the failure.
static void blame_company(PackRunner *runner, Pack some, const Member *culprit, Outcome *run) {
  TestCase *whole = allocate(1, sizeof *whole);
  *whole = pack_test(some);
  bytes_truncate(&whole->output, 0);
  for (const Member *one = some.first; one < some.first + some.count; one++)
    bytes_append(&whole->output, bytes_text(&case_of(runner, one)->output),
                 case_of(runner, one)->output.length);
  whole->id = copy_text(case_of(runner, culprit)->topic); // as a filter, it makes the pack again
  whole->place = copy_text(case_of(runner, culprit)->place);
  whole->about =
      some.count > 1
          ? format_text("It went wrong only as one of %zu cases in a program.", some.count)
          : copy_text("It went wrong once, and then right.");
  record_failure(runner, culprit, run, whole);
}

// Where the output has the right length, each member's part of it shows whether that is a suspect.
// Returns how many are, or 0 if the output does not tell.
static size_t find_suspects(Pack some, const Observation *seen, Pack *suspects) {
  size_t count = 0, offset = 0;
  for (const Member *one = some.first; one < some.first + some.count; one++) {
    const Bytes *part = &one->test.output;
    if (seen->end != ENDED_NORMALLY || offset + part->length > seen->output.length)
      return 0;
    if (memcmp(bytes_text(&seen->output) + offset, bytes_text(part), part->length) != 0)
      suspects[count++] = (Pack){one, 1};
    offset += part->length;
  }
  return offset == seen->output.length ? count : 0;
}

// The first difference is followed until it is a failure, however long that takes.
static bool has_seen_enough(const PackRunner *runner, const Outcome *run) {
  if (runner->failures > 0)
    return runner->reruns >= MOST_RERUNS || reason_to_stop(runner);
  return run->seen.timed_out && runner->chokes && reason_to_stop(runner);
}

static void settle(PackRunner *runner, Pack some, Outcome *run);

// Returns whether all the parts have passed.
// NOLINTNEXTLINE(misc-no-recursion): each level divides the pack
static bool run_in_parts(PackRunner *runner, Pack some, size_t ways) {
  Pack parts[MOST_PARTS] = {{0}};
  const size_t count = some.count < ways ? some.count : ways;
  for (size_t i = 0; i < count; i++) {
    const size_t from = some.count * i / count, to = some.count * (i + 1) / count;
    parts[i] = (Pack){some.first + from, to - from};
  }
  TrialRound done;
  run_round(runner, parts, count, false, &done);
  bool all_passed = runner->ok;
  for (size_t i = 0; i < count; i++) {
    all_passed &= done.board.outcomes[i].verdict == VERDICT_PASS;
    settle(runner, parts[i], &done.board.outcomes[i]);
  }
  round_free(&done);
  return all_passed;
}

// NOLINTNEXTLINE(misc-no-recursion): as above
static void take_apart(PackRunner *runner, Pack some, const Pack *suspects, size_t count,
                       Outcome *run) {
  const size_t ways = run->seen.timed_out ? MOST_PARTS : 2;
  const Member *culprit = count > 0 ? suspects->first : some.first + some.count - 1;
  bool parts_are_right;
  if (some.count == 1) {
    parts_are_right = !run_alone(runner, &some, 1) && runner->ok && some.first->is_right;
  } else if (count > 0 &&
             run_alone(runner, suspects, count < MOST_SUSPECTS ? count : MOST_SUSPECTS)) {
    parts_are_right = false;
  } else {
    runner->reruns += ways;
    parts_are_right = run_in_parts(runner, some, ways);
  }
  // Some optimizers take far longer over a long program than over its parts, and are not wrong.
  if (parts_are_right && run->verdict == VERDICT_FAIL && !run->seen.timed_out)
    blame_company(runner, some, culprit, run);
  else if (parts_are_right && some.count > MOST_PARTS)
    runner->chokes = true;
}

// NOLINTNEXTLINE(misc-no-recursion): as above
static void settle(PackRunner *runner, Pack some, Outcome *run) {
  Pack *suspects = allocate(some.count, sizeof *suspects);
  const bool passed = run->verdict == VERDICT_PASS;
  const size_t count = passed || !runner->ok ? 0 : find_suspects(some, &run->seen, suspects);
  if (!passed && runner->ok && !has_seen_enough(runner, run))
    take_apart(runner, some, suspects, count, run);
  const char *reason = runner->failures > 0 ? ENOUGH_FAILED_REASON : TOO_SLOW_REASON;
  for (size_t i = 0; runner->ok && i < count; i++)
    skip_held_case(runner, suspects[i].first->case_index, reason);
  for (size_t i = 0; (runner->ok || passed) && i < some.count; i++) {
    if (passed || count > 0)
      credit(runner, &some.first[i], run, some.count);
    else
      skip_held_case(runner, some.first[i].case_index, reason);
  }
  free(suspects);
}

void run_packs(PackRunner *runner, const Pack *packs, size_t count) {
  if (runner->chokes) {
    for (size_t i = 0; i < count && !reason_to_stop(runner); i++)
      run_in_parts(runner, packs[i], MOST_PARTS);
    return;
  }
  TrialRound done;
  run_round(runner, packs, count, false, &done);
  for (size_t i = 0; i < count; i++)
    settle(runner, packs[i], &done.board.outcomes[i]);
  round_free(&done);
}

const char *reason_to_stop(const PackRunner *runner) {
  if (!runner->ok)
    return INTERRUPTED_REASON;
  if (runner->timeouts >= MOST_TIMEOUTS)
    return runner->failures > 0 ? ENOUGH_FAILED_REASON : TOO_SLOW_REASON;
  return monotonic_seconds() > runner->deadline_s ? TOO_SLOW_REASON : NULL;
}
