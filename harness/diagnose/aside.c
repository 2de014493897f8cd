#include "diagnose/aside.h"

#include "diagnose/agreement.h"
#include "support/alloc.h"

#include <stdlib.h>
#include <string.h>

static const FaultKind habit_faults[] = {OUTPUT_ADDS_NEWLINE, INPUT_ECHO, INPUT_LINE_PER_READ,
                                         READ_FAILS, INPUT_NEVER_ARRIVES};

// Whether the habit's program shows just what the fault gives, and the habit is of that kind.
static bool reproduces(const Subject *who, const IoQuirk *one, FaultKind kind, Model *faulty) {
  const bool is_about_no_input = kind == READ_FAILS || kind == INPUT_NEVER_ARRIVES;
  Bytes name = {0};
  append_fault_name(&name, kind);
  const bool of_its_kind = strcmp(is_about_no_input ? "no-input" : name.data, one->name) == 0;
  bytes_free(&name);
  // What a read past the end does is not known, where input does not work.
  bool agrees = false;
  Model right = model_of(who->profile);
  for (int rule = 0; of_its_kind && !agrees && rule <= (is_about_no_input ? BF_EOF_MINUS_ONE : 0);
       rule++) {
    right.dialect.eof = is_about_no_input ? (bf_eof)rule : right.dialect.eof;
    *faulty = model_with(&right, (Fault){kind, 0});
    Prediction made;
    predict(faulty, &one->test, AMPLE_ALLOWANCE, &made);
    agrees = agreement_with(&made, &one->test, &one->seen, false) == AGREES;
    bytes_free(&made.output);
  }
  return agrees;
}

static void name_habit(const Subject *who, const IoQuirk *one, FaultKind left_out, Finding *made) {
  for (size_t i = 0; i < COUNT_OF(habit_faults); i++) {
    if (habit_faults[i] != left_out && reproduces(who, one, habit_faults[i], &made->faulty)) {
      made->certainty = REPRODUCED;
      append_fault_name(&made->id, habit_faults[i]);
      append_fault_summary(&made->summary, (Fault){habit_faults[i], 0}, 0);
      return;
    }
  }
  bytes_append_text(&made->id, one->name);
  bytes_append_text(&made->summary, one->summary);
}

void find_habit_findings(const Scoreboard *all, size_t subject_index, FaultKind left_out,
                         Diagnosis *found) {
  const Subject *who = &all->subjects[subject_index];
  for (size_t i = 0; i < all->suite->count; i++) {
    const IoQuirk *one = habit_of_case(&who->habits, &all->suite->cases[i]);
    if (!one)
      continue;
    Finding *made = add_finding(found, OBSERVED, &one->test, 0, &one->seen);
    name_habit(who, one, left_out, made);
    made->fix = bytes_text(&one->fix);
    made->former_case = one->former_case;
    made->repeat_case = *APPEND(made->cases.items, made->cases.count) = i;
  }
}

void find_slowness(const Scoreboard *all, size_t subject_index, Diagnosis *found) {
  IndexList slow = {0};
  const TestCase *cases = all->suite->cases;
  size_t shortest = SIZE_MAX;
  for (size_t i = 0; i < all->suite->count; i++) {
    const Outcome *one = outcome_at(all, i, subject_index);
    if (!one->too_slow)
      continue;
    *APPEND(slow.items, slow.count) = i;
    if (one->seen.timed_out &&
        (shortest == SIZE_MAX || cases[i].program.length < cases[shortest].program.length))
      shortest = i;
  }
  if (shortest == SIZE_MAX) {
    free(slow.items);
    return;
  }
  const Outcome *witness = outcome_at(all, shortest, subject_index);
  Finding *made =
      add_finding(found, OBSERVED, &cases[shortest], witness->dialect.tape_size, &witness->seen);
  bytes_append_text(&made->id, "too-slow");
  bytes_append_text(&made->summary,
                    "It is too slow to finish the longer cases, which count as skipped.");
  made->fix = "Give it more time with --timeout, or make it faster.";
  made->cases = slow;
  made->repeat_case = shortest;
}
