#include "run/sharing.h"

#include "model/prediction.h"
#include "run/embed.h"
#include "support/alloc.h"

#include <stdlib.h>
#include <string.h>

// From this time for the simplest program on, sharing saves more than its reruns may cost.
#define SLOW_START_S 0.02

// A shared run stays well below the limits that other cases are about.
enum { MOST_CASES = 16, MOST_BYTES = 4000, MOST_STEPS = 50000, MOST_CELLS = 5000, MOST_IO = 1000 };

// Of time for the simplest program, beyond which a shared run is given up.
enum { START_TIMES = 20 };

typedef struct {
  test_case test;
  size_t members[MOST_CASES], count;
  int64_t cells; // that it has used; the pointer is on the next
  uint64_t steps;
} pack;

typedef struct {
  pack *items;
  size_t count;
} pack_list;

// A program with no input may be run at compile time, and one that starts with a loop or prints
// nothing is about that. None of this would hold of the whole.
static bool may_share(const test_case *test) {
  const size_t first_command = strcspn(bytes_text(&test->program), "+-<>[].,");
  return test->shares_run && test->error == ERROR_NONE && test->checks_output &&
         test->output.length > 0 && test->input.length > 0 && test->prompt.length == 0 &&
         test->sized_part_count == 0 && bytes_text(&test->program)[first_command] != '[';
}

static bool is_self_contained(const test_case *test, const prediction *made) {
  return made->run.end == MODEL_FINISHED && !(made->run.traits & (TRAIT_EOF | TRAIT_TAPE_END)) &&
         made->input_used == test->input.length && bytes_equal(&made->output, &test->output);
}

static bool has_room(const pack *open, const test_case *test, const model_result *run,
                     size_t cells) {
  const int64_t span = open->cells + run->highest_cell + 2;
  return open->count < MOST_CASES && open->steps + run->plain_steps <= MOST_STEPS &&
         span <= MOST_CELLS && (size_t)span < cells &&
         open->test.program.length + test->program.length <= MOST_BYTES &&
         open->test.input.length + test->input.length <= MOST_IO &&
         open->test.output.length + test->output.length <= MOST_IO;
}

static void join(pack *open, size_t case_index, const test_case *test, const model_result *run) {
  bytes_append(&open->test.program, test->program.data, test->program.length);
  bytes_repeat(&open->test.program, '>', (size_t)(run->highest_cell + 1 - run->last_cell));
  bytes_append(&open->test.input, test->input.data, test->input.length);
  bytes_append(&open->test.output, test->output.data, test->output.length);
  open->members[open->count++] = case_index;
  open->cells += run->highest_cell + 1;
  open->steps += run->plain_steps;
}

static void place(pack_list *packs, const subject *who, size_t case_index, const test_case *test) {
  const model right = model_of(who->profile);
  const pack empty = {.test = {.checks_output = true, .error = ERROR_NONE}};
  test_case given = test_as_given(who, test);
  prediction made;
  predict(&right, &given, (allowance){MOST_STEPS, MOST_IO}, &made);
  if (is_self_contained(&given, &made) &&
      has_room(&empty, &given, &made.run, who->profile->cells)) {
    if (packs->count == 0 ||
        !has_room(&packs->items[packs->count - 1], &given, &made.run, who->profile->cells))
      *APPEND(packs->items, packs->count) = empty;
    join(&packs->items[packs->count - 1], case_index, &given, &made.run);
  }
  bytes_free(&made.output);
  case_free(&given);
}

static pack_list make_packs(const scoreboard *all, size_t subject_index) {
  const subject *who = &all->subjects[subject_index];
  pack_list packs = {0};
  for (size_t i = 0; i < all->suite->count; i++)
    if (may_share(&all->suite->cases[i]) && case_applies(who, &all->suite->cases[i]))
      place(&packs, who, i, &all->suite->cases[i]);
  size_t kept = 0;
  for (size_t i = 0; i < packs.count; i++) {
    if (packs.items[i].count > 1)
      packs.items[kept++] = packs.items[i];
    else
      case_free(&packs.items[i].test);
  }
  packs.count = kept;
  return packs;
}

// Takes over the test.
static void credit(scoreboard *all, size_t subject_index, const pack *passed, double seconds) {
  for (size_t i = 0; i < passed->count; i++)
    *outcome_at(all, passed->members[i], subject_index) =
        (outcome){.verdict = VERDICT_PASS,
                  .runs = 1,
                  .dialect = all->subjects[subject_index].profile->dialect,
                  .seconds = seconds / (double)passed->count,
                  .shared = true};
  *APPEND(all->shared_runs, all->shared_run_count) = (shared_run){passed->test, subject_index};
}

static bool share(scoreboard *all, size_t subject_index, run_limits limits, problem *error) {
  const subject *who = &all->subjects[subject_index];
  const pack_list packs = make_packs(all, subject_index);
  suite tests = {.cases = allocate(packs.count, sizeof(test_case)), .count = packs.count};
  for (size_t i = 0; i < packs.count; i++)
    tests.cases[i] = packs.items[i].test;
  scoreboard board = scoreboard_create(&tests, who, 1);
  const double ample_s = 1 + START_TIMES * who->startup_s;
  limits.timeout_s = ample_s < limits.timeout_s ? ample_s : limits.timeout_s;
  limits.trusts_timeouts = true;
  const bool ok = run_trials(&board, &limits, error);
  for (size_t i = 0; i < packs.count; i++) {
    if (board.outcomes[i].verdict == VERDICT_PASS)
      credit(all, subject_index, &packs.items[i], board.outcomes[i].seconds);
    else
      case_free(&packs.items[i].test);
  }
  scoreboard_free(&board);
  free(tests.cases);
  free(packs.items);
  return ok;
}

bool run_shared(scoreboard *all, const run_limits *limits, problem *error) {
  for (size_t i = 0; i < all->subject_count; i++) {
    const subject *who = &all->subjects[i];
    if (who->profile && !who->unfit && who->least_cost_s >= SLOW_START_S &&
        !share(all, i, *limits, error))
      return false;
  }
  return true;
}
