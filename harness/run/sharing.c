#include "run/sharing.h"

#include "run/pack.h"
#include "support/alloc.h"

#include <stdlib.h>
#include <string.h>

// If the simplest program takes at least this long, sharing saves more than its reruns may cost.
#define SLOW_START_S 0.02

enum { MOST_CASES = 16 };

// A shared run is given up after a second and this many times the subject's start-up.
enum { START_TIMES = 20 };

// Some cases test what a longer program would not: one with no input may be run at compile time,
// and others are about starting with a loop or printing nothing.
static bool may_share(const TestCase *test) {
  const size_t first_command = strcspn(bytes_text(&test->program), "+-<>[].,");
  return test->shares_run && test->error == ERROR_NONE && test->checks_output &&
         test->output.length > 0 && test->input.length > 0 && test->prompt.length == 0 &&
         test->sized_part_count == 0 && bytes_text(&test->program)[first_command] != '[';
}

static size_t find_members(const Scoreboard *all, const Subject *who, Member **members) {
  const Model right = model_of(who->profile);
  size_t count = 0;
  for (size_t i = 0; i < all->suite->count; i++) {
    const TestCase *test = &all->suite->cases[i];
    Member made;
    if (!may_share(test) || !case_applies(who, test) || !make_member(&right, who, test, i, &made))
      continue;
    if (made.is_right && made.may_join)
      *APPEND(*members, count) = made;
    else
      case_free(&made.test);
  }
  return count;
}

static void credit(Scoreboard *all, size_t subject_index, Pack passed, double seconds) {
  for (size_t i = 0; i < passed.count; i++)
    *outcome_at(all, passed.first[i].case_index, subject_index) =
        (Outcome){.verdict = VERDICT_PASS,
                  .runs = 1,
                  .dialect = all->subjects[subject_index].profile->dialect,
                  .seconds = seconds / (double)passed.count,
                  .shared = true};
  *APPEND(all->shared_runs, all->shared_run_count) = (SharedRun){pack_test(passed), subject_index};
}

static bool share(Scoreboard *all, size_t subject_index, RunLimits limits, problem *error) {
  const Subject *who = &all->subjects[subject_index];
  Member *members = NULL;
  const size_t count = find_members(all, who, &members);
  PackLimits most = widest_pack(who, 1);
  most.members = MOST_CASES;
  Pack *packs = allocate(count, sizeof *packs);
  Suite tests = {0};
  for (size_t done = 0, extent; done < count; done += extent) {
    extent = pack_extent(&members[done], count - done, most);
    if (extent == 1)
      continue;
    const Pack next = {&members[done], extent};
    packs[tests.count] = next;
    *APPEND(tests.cases, tests.count) = pack_test(next);
  }
  Scoreboard board = scoreboard_create(&tests, who, 1);
  const double ample_s = 1 + START_TIMES * who->startup_s;
  limits.timeout_s = ample_s < limits.timeout_s ? ample_s : limits.timeout_s;
  limits.trusts_timeouts = true;
  const bool ok = run_trials(&board, &limits, error);
  for (size_t i = 0; i < tests.count; i++)
    if (board.outcomes[i].verdict == VERDICT_PASS)
      credit(all, subject_index, packs[i], board.outcomes[i].seconds);
  scoreboard_free(&board);
  suite_free(&tests);
  free(packs);
  members_free(members, count);
  return ok;
}

bool is_slow_to_start(const Subject *who) {
  return who->profile && !who->unfit && who->least_cost_s >= SLOW_START_S;
}

bool run_shared(Scoreboard *all, const RunLimits *limits, problem *error) {
  for (size_t i = 0; i < all->subject_count; i++)
    if (is_slow_to_start(&all->subjects[i]) && !share(all, i, *limits, error))
      return false;
  return true;
}
