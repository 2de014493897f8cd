// Long repetitions are cut by bisection, which also finds the size at which the trouble starts.
// What is then short and balanced goes through the edits of the fuzzer's shrinker.
#include "diagnose/reduce.h"

#include "fuzz/edits.h"
#include "support/alloc.h"
#include "support/repeats.h"

#include <stdlib.h>
#include <string.h>

enum { PROBES_PER_FAILURE = 160, LONGEST_EDITED = 2000, MOST_PIECES = 64, FEWEST_REPEATS = 4 };

enum { LONGEST_INPUT_EDITED = 16 };

// A smaller count is more likely a value that the program needs than a size.
enum { SMALLEST_THRESHOLD = 16 };

typedef struct {
  inquiry *study;
  const exhibit *start;
  failure_match *is_alike;
  size_t last_probe; // the value of probes_left at which to stop
  const exhibit *smallest;
} reducer;

static bool is_spent(const reducer *state) {
  const inquiry *study = state->study;
  return study->probes_left <= state->last_probe || study->work_left < 0 || !can_probe(study);
}

// A candidate may not rely on anything new: that may be undefined here, or meet another fault.
static bool is_fair(const reducer *state, const model_result *run) {
  const unsigned allowed =
      (traits_at_play(state->study, state->start) | TRAIT_ODD_INPUT) & ~(unsigned)TRAIT_BARE_FAULT;
  return (run->traits & ~allowed) == 0;
}

// Takes over the test, which has only its program and input. Null if it was not run.
static const exhibit *try_test(reducer *state, test_case *test) {
  model_result run;
  test->needs.expected_cells = state->start->test.needs.expected_cells;
  if (expect_right_run(state->study, test, false, &run) && is_fair(state, &run))
    return probe_subject(state->study, test);
  case_free(test);
  return NULL;
}

// Frees the sample.
static bool adopt_if_failing(reducer *state, sample *candidate) {
  if (is_spent(state)) {
    sample_free(candidate);
    return false;
  }
  const exhibit *item =
      try_test(state, &(test_case){.program = candidate->program, .input = candidate->input});
  *candidate = (sample){0};
  if (!item || item->passed || !state->is_alike(state->study, state->start, item) ||
      forecast_of(state->study, &state->study->fitted, item).fit != DISAGREES)
    return false;
  state->smallest = item;
  return true;
}

static sample best_sample(const reducer *state) {
  const test_case *test = &state->smallest->test;
  return (sample){bytes_copy(&test->program), bytes_copy(&test->input)};
}

static bool try_program(reducer *state, bytes program) {
  const test_case *best = &state->smallest->test;
  return adopt_if_failing(state, &(sample){program, bytes_copy(&best->input)});
}

static void drop_comments(reducer *state) {
  const bytes *program = &state->smallest->test.program;
  bytes commands = {0};
  for (size_t i = 0; i < program->length; i++)
    if (program->data[i] && strchr("+-<>[].,", program->data[i]))
      bytes_append_byte(&commands, program->data[i]);
  if (commands.length < program->length)
    try_program(state, commands);
  else
    bytes_free(&commands);
}

// Gives one piece another count, or with `together` all that are as long, such as '[' and ']'.
static bytes with_count(const piece_list *pieces, size_t index, bool together, size_t count) {
  bytes program = {0};
  for (size_t i = 0; i < pieces->count; i++) {
    const piece *part = &pieces->items[i];
    const bool changes = i == index || (together && part->count == pieces->items[index].count);
    for (size_t copy = 0; copy < (changes ? count : part->count); copy++)
      bytes_append(&program, part->text, part->length);
  }
  return program;
}

static void bisect_piece(reducer *state, const piece_list *pieces, size_t index, bool together) {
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
static size_t find_threshold(reducer *state) {
  const piece_list pieces = find_repeats(&state->smallest->test.program, SMALLEST_THRESHOLD);
  size_t longest = 0;
  for (size_t i = 0; i < pieces.count; i++)
    longest = pieces.items[i].count > pieces.items[longest].count ? i : longest;
  size_t count = pieces.count ? pieces.items[longest].count : 0;
  if (count >= SMALLEST_THRESHOLD) {
    test_case fewer = {.program = with_count(&pieces, longest, true, count - 1),
                       .input = bytes_copy(&state->smallest->test.input)};
    const exhibit *item = try_test(state, &fewer);
    count = item && item->passed ? count : 0;
  }
  free(pieces.items);
  return count >= SMALLEST_THRESHOLD ? count : 0;
}

static void cut_repeats(reducer *state) {
  for (int together = 1; together >= 0; together--) {
    for (size_t index = 0; index < MOST_PIECES && !is_spent(state); index++) {
      const piece_list pieces = find_repeats(&state->smallest->test.program, FEWEST_REPEATS);
      if (index < pieces.count && pieces.items[index].count > 1)
        bisect_piece(state, &pieces, index, together);
      free(pieces.items);
      if (index >= pieces.count)
        break;
    }
  }
}

static bool is_smaller(const sample *candidate, const test_case *best) {
  if (candidate->program.length != best->program.length)
    return candidate->program.length < best->program.length;
  return candidate->input.length < best->input.length;
}

// For programs that the fuzzer's edits cannot take, since their brackets do not balance.
static edit_result cut_bytes(const edit_base *base, size_t attempt, sample *edited) {
  const bytes *program = &base->item.program;
  const size_t from = attempt * base->width, to = from + base->width;
  if (from >= program->length)
    return EDIT_SPENT;
  bytes_append(&edited->program, program->data, from);
  if (to < program->length)
    bytes_append(&edited->program, program->data + to, program->length - to);
  edited->input = bytes_copy(&base->item.input);
  return EDIT_MADE;
}

static edit_result cut_input(const edit_base *base, size_t attempt, sample *edited) {
  const bytes *input = &base->item.input;
  if (attempt >= input->length || input->length > LONGEST_INPUT_EDITED)
    return EDIT_SPENT;
  edited->program = bytes_copy(&base->item.program);
  bytes_append(&edited->input, input->data, attempt);
  bytes_append(&edited->input, input->data + attempt + 1, input->length - attempt - 1);
  return EDIT_MADE;
}

static void apply(reducer *state, edit_fn *edit, size_t width) {
  const territory land = territory_of_profile(state->study->who->profile);
  bool improved = true;
  for (size_t attempt = 0; improved;) {
    const exhibit *best = state->smallest;
    const bool balanced = !(best->traits & TRAIT_UNBALANCED);
    edit_base base = {.item = best_sample(state), .land = &land, .width = width};
    if (balanced)
      base.path = trace_sample(&base.item, &land);
    improved = false;
    for (edit_result result = EDIT_UNFIT; !improved && result != EDIT_SPENT && !is_spent(state);) {
      sample edited = {0};
      result = (balanced ? edit : cut_bytes)(&base, attempt, &edited);
      improved = result == EDIT_MADE && is_smaller(&edited, &best->test) &&
                 adopt_if_failing(state, &edited);
      attempt += !improved;
      sample_free(&edited);
    }
    trace_free(&base.path);
    sample_free(&base.item);
  }
}

static void edit_commands(reducer *state) {
  static edit_fn *const fine_edits[] = {cut_input, cut_loop, sort_stretch, cut_pair, cut_anywhere};
  apply(state, stop_after_loop, 1);
  apply(state, start_at_loop, 1);
  for (size_t width = state->smallest->test.program.length; width > 1;) {
    width = (width + 1) / 2;
    apply(state, cut_chunk, width);
    apply(state, cut_column, width);
  }
  for (size_t i = 0; i < COUNT_OF(fine_edits); i++)
    apply(state, fine_edits[i], 1);
}

// That a smaller program should never end cannot be told, and a prompt needs its whole setting.
static bool can_shrink(reducer *state) {
  const exhibit *start = state->start;
  if (!start->counts || start->test.error == ERROR_TIMEOUT)
    return false;
  if (start->test.prompt.length == 0)
    return true;
  sample on_pipes = best_sample(state);
  return adopt_if_failing(state, &on_pipes);
}

reduction reduce(inquiry *study, const exhibit *start, failure_match *is_alike) {
  const size_t left = study->probes_left;
  reducer state = {study, start, is_alike,
                   left > PROBES_PER_FAILURE ? left - PROBES_PER_FAILURE : 0, start};
  if (!can_shrink(&state))
    return (reduction){start, 0};
  drop_comments(&state);
  cut_repeats(&state);
  if (state.smallest->test.program.length <= LONGEST_EDITED)
    edit_commands(&state);
  return (reduction){state.smallest, find_threshold(&state)};
}
