// Long repetitions are cut by bisection, which also finds the size at which the trouble starts.
// What is left goes through the fuzzer's shrinker, if its brackets balance.
#include "diagnose/reduce.h"

#include "fuzz/shrink.h"
#include "support/alloc.h"
#include "support/repeats.h"
#include "words.h"

#include <stdlib.h>
#include <string.h>

enum { PROBES_PER_FAILURE = 1000, LONGEST_EDITED = 200000, MOST_PIECES = 64, FEWEST_REPEATS = 4 };

#define HASTY_S 0.05
enum { HASTY_TIMES = 5 };

// A smaller count is more likely a value that the program needs than a size.
enum { SMALLEST_THRESHOLD = 16 };

typedef struct {
  Inquiry *study;
  const Evidence *start;
  FailureMatch *is_alike;
  size_t last_probe; // the value of probes_left at which to stop
  const Evidence *smallest;
} Reducer;

static bool is_spent(const Reducer *state) {
  const Inquiry *study = state->study;
  return study->probes_left <= state->last_probe || study->work_left < 0 || !can_probe(study);
}

// A candidate may not rely on anything new: that may be undefined here, or meet another fault.
static bool is_fair(const Reducer *state, const ModelResult *run) {
  const unsigned counting = run->traits & TRAIT_LOOP ? TRAIT_ODD_INPUT : 0;
  const unsigned allowed =
      (traits_at_play(state->study, state->start) | counting) & ~(unsigned)TRAIT_BARE_FAULT;
  return (run->traits & ~allowed) == 0;
}

// Takes over the test, which has only its program and input. Null if it was not run.
static const Evidence *try_test(Reducer *state, TestCase *test) {
  ModelResult run;
  test->needs.expected_cells = state->start->test.needs.expected_cells;
  if (expect_right_run(state->study, test, false, state->start, &run) && is_fair(state, &run))
    return probe_subject(state->study, test);
  case_free(test);
  return NULL;
}

static CandidateFate judge(void *context, const Sample *candidate) {
  Reducer *state = context;
  if (is_spent(state))
    return CANDIDATE_TOO_LATE;
  const Evidence *item = try_test(state, &(TestCase){.program = bytes_copy(&candidate->program),
                                                     .input = bytes_copy(&candidate->input)});
  if (!item)
    return CANDIDATE_UNFIT;
  if (item->passed || !state->is_alike(state->study, state->start, item) ||
      forecast_of(state->study, &state->study->fitted, item).fit != DISAGREES)
    return CANDIDATE_PASSES;
  state->smallest = item;
  return CANDIDATE_FAILS;
}

// It borrows from the exhibit.
static Sample best_sample(const Reducer *state) {
  return (Sample){state->smallest->test.program, state->smallest->test.input};
}

// Frees the program.
static bool try_program(Reducer *state, Bytes program) {
  const bool fails = judge(state, &(Sample){program, best_sample(state).input}) == CANDIDATE_FAILS;
  bytes_free(&program);
  return fails;
}

static void drop_comments(Reducer *state) {
  const Bytes *program = &state->smallest->test.program;
  Bytes commands = {0};
  for (size_t i = 0; i < program->length; i++)
    if (is_command(program->data[i]))
      bytes_append_byte(&commands, program->data[i]);
  if (commands.length < program->length)
    try_program(state, commands);
  else
    bytes_free(&commands);
}

// Gives one piece another count, or with `together` all that are as long, such as '[' and ']'.
static Bytes with_count(const PieceList *pieces, size_t index, bool together, size_t count) {
  Bytes program = {0};
  for (size_t i = 0; i < pieces->count; i++) {
    const Piece *part = &pieces->items[i];
    const bool changes = i == index || (together && part->count == pieces->items[index].count);
    for (size_t copy = 0; copy < (changes ? count : part->count); copy++)
      bytes_append(&program, part->text, part->length);
  }
  return program;
}

static void bisect_piece(Reducer *state, const PieceList *pieces, size_t index, bool together) {
  const size_t before = pieces->items[index].count;
  if (try_program(state, with_count(pieces, index, together, 0)) ||
      try_program(state, with_count(pieces, index, together, 1)) ||
      !try_program(state, with_count(pieces, index, together, before - 1)))
    return;
  for (size_t too_few = 1, enough = before - 1; enough - too_few > 1;) {
    const size_t count = too_few + (enough - too_few) / 2;
    *(try_program(state, with_count(pieces, index, together, count)) ? &enough : &too_few) = count;
  }
}

// The longest repetition, if the subject does not go wrong with one copy fewer.
static size_t find_threshold(Reducer *state) {
  const PieceList pieces = find_repeats(&state->smallest->test.program, SMALLEST_THRESHOLD);
  size_t longest = 0;
  for (size_t i = 0; i < pieces.count; i++)
    longest = pieces.items[i].count > pieces.items[longest].count ? i : longest;
  size_t count = pieces.count ? pieces.items[longest].count : 0;
  if (count >= SMALLEST_THRESHOLD) {
    TestCase fewer = {.program = with_count(&pieces, longest, true, count - 1),
                      .input = bytes_copy(&state->smallest->test.input)};
    const Evidence *item = try_test(state, &fewer);
    count = item && item->passed ? count : 0;
  }
  free(pieces.items);
  return count >= SMALLEST_THRESHOLD ? count : 0;
}

static void cut_repeats(Reducer *state) {
  for (int together = 1; together >= 0; together--) {
    for (size_t index = 0; index < MOST_PIECES && !is_spent(state); index++) {
      const PieceList pieces = find_repeats(&state->smallest->test.program, FEWEST_REPEATS);
      if (index < pieces.count && pieces.items[index].count > 1)
        bisect_piece(state, &pieces, index, together);
      free(pieces.items);
      if (index >= pieces.count)
        break;
    }
  }
}

// For a program whose brackets do not balance, which the shrinker cannot follow.
static void cut_bytes(Reducer *state) {
  enum { LONGEST = 2000 };
  for (size_t width = best_sample(state).program.length; width > 1 && width <= LONGEST;) {
    width = (width + 1) / 2;
    for (size_t from = 0; from < best_sample(state).program.length && !is_spent(state);) {
      const Bytes whole = best_sample(state).program;
      Bytes rest = {0};
      bytes_append(&rest, whole.data, from);
      if (from + width < whole.length)
        bytes_append(&rest, whole.data + from + width, whole.length - from - width);
      from += try_program(state, rest) ? 0 : width;
    }
  }
}

static void edit_commands(Reducer *state) {
  const Sample start = best_sample(state);
  DefinedBehaviour land = territory_of_profile(state->study->who->profile);
  make_room(&land, start.program.length);
  if (state->smallest->traits & TRAIT_UNBALANCED)
    cut_bytes(state);
  else if (start.program.length <= LONGEST_EDITED)
    shrink_sample(&start, &land, judge, state);
}

// That a smaller program should never end cannot be told, and a prompt needs its whole setting.
static bool can_shrink(Reducer *state) {
  const Evidence *start = state->start;
  if (!start->counts || start->test.error == ERROR_TIMEOUT)
    return false;
  if (start->test.prompt.length == 0)
    return true;
  const Sample on_pipes = best_sample(state);
  return judge(state, &on_pipes) == CANDIDATE_FAILS;
}

Reduction reduce(Inquiry *study, const Evidence *start, FailureMatch *is_alike) {
  const size_t left = study->probes_left;
  Reducer state = {study, start, is_alike,
                   left > PROBES_PER_FAILURE ? left - PROBES_PER_FAILURE : 0, start};
  if (!can_shrink(&state))
    return (Reduction){start, 0};
  // Many candidates hang on a faulty subject, and that is of no use unless a hang is what is
  // sought.
  const double enough_s = HASTY_S + HASTY_TIMES * (start->seconds + study->who->startup_s);
  if (!ran_out_of_time(&start->seen) && enough_s < study->patience_s)
    study->hasty_s = enough_s;
  drop_comments(&state);
  cut_repeats(&state);
  edit_commands(&state);
  study->hasty_s = 0;
  return (Reduction){state.smallest, find_threshold(&state)};
}
