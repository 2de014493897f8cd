// Tells the shrinker whether a candidate still shows the trouble of a failure.
#include "diagnose/inquiry.h"

#include "shrink/shrink.h"

enum { PROBES_PER_FAILURE = 1000 };

// A longer program that times out may only be slow. To shrink it would measure the machine.
enum { LONGEST_HANG = 1000 };

// A smaller count is more likely a value that the program needs than a size.
enum { SMALLEST_THRESHOLD = 16 };

typedef struct {
  Inquiry *study;
  const Evidence *start;
  const TextList *shunned;
  size_t last_probe;  // the value of probes_left at which to stop
  Evidence *smallest; // null until a candidate has failed
} Reducer;

// A candidate may not rely on anything new: that may be undefined here, or meet another fault.
static bool is_fair(const Reducer *state, const ModelResult *run) {
  const unsigned counting = run->traits & TRAIT_LOOP ? TRAIT_ODD_INPUT : 0;
  const unsigned allowed =
      (traits_at_play(state->study, state->start) | counting) & ~(unsigned)TRAIT_BARE_FAULT;
  return (run->traits & ~allowed) == 0;
}

// Takes over the program. Null if it was not run.
static Evidence *try_program(const Reducer *state, Bytes program, const Bytes *input) {
  TestCase test = {.needs.expected_cells = state->start->test.needs.expected_cells,
                   .program = program,
                   .input = bytes_copy(input)};
  ModelResult run;
  if (expect_right_run(state->study, &test, false, state->start, &run) && is_fair(state, &run))
    return probe_subject(state->study, &test, PATIENCE_BRIEF);
  case_free(&test);
  return NULL;
}

static CandidateFate judge(void *context, const Sample *candidate) {
  Reducer *state = context;
  Inquiry *study = state->study;
  if (study->probes_left <= state->last_probe || study->work_left < 0 || !can_probe(study))
    return CANDIDATE_TOO_LATE;
  for (size_t i = 0; i < state->shunned->count; i++)
    if (strstr(bytes_text(&candidate->program), state->shunned->items[i]))
      return CANDIDATE_UNFIT;
  Evidence *item = try_program(state, bytes_copy(&candidate->program), &candidate->input);
  // Many candidates hang on a faulty subject, and that says nothing unless a hang is what is
  // sought.
  if (!item || (item->seen.timed_out && !ran_out_of_time(&state->start->seen)))
    return CANDIDATE_UNFIT;
  if (item->passed || !is_alike(study, state->start, item) ||
      forecast_of(study, &study->fitted, item).fit != DISAGREES)
    return CANDIDATE_PASSES;
  // Nor may a new failure slip into a fault of the model that it does not meet.
  if (state->start->now.passes && !forecast_of(study, &study->fitted, item).passes)
    return CANDIDATE_PASSES;
  state->smallest = item;
  return CANDIDATE_FAILS;
}

// A candidate gets little time, so a hang must show again with the time that a case gets.
static bool is_beyond_doubt(Inquiry *study, Evidence *item) {
  Observation again;
  if (!item->seen.timed_out)
    return true;
  if (!run_again(study, item, &again))
    return false;
  bytes_free(&item->seen.output);
  item->seen = again;
  item->passed = meets_expectation(&item->test, &again);
  return again.timed_out;
}

// The longest repetition, if the subject does not go wrong with one copy fewer.
static size_t find_threshold(const Reducer *state, const TestCase *witness) {
  size_t count;
  const Bytes fewer = with_one_copy_fewer(&witness->program, SMALLEST_THRESHOLD, &count);
  const Evidence *item = count ? try_program(state, fewer, &witness->input) : NULL;
  return item && item->passed ? count : 0;
}

void shun_pieces(const Evidence *known, const Evidence *witness, const Evidence *start,
                 TextList *shunned) {
  enum { LONGEST_WITNESS = 200 };
  const Bytes *text = &witness->test.program;
  for (size_t from = 0; from < text->length && text->length <= LONGEST_WITNESS; from++) {
    Bytes piece = {0};
    do
      bytes_append_byte(&piece, text->data[from + piece.length]);
    while (from + piece.length < text->length &&
           strstr(bytes_text(&start->test.program), piece.data));
    if (!strstr(bytes_text(&start->test.program), piece.data) &&
        strstr(bytes_text(&known->test.program), piece.data))
      text_list_add(shunned, piece.data);
    bytes_free(&piece);
  }
}

Reduction reduce(Inquiry *study, const Evidence *start, const TextList *shunned) {
  const size_t left = study->probes_left;
  Reducer state = {study, start, shunned, left > PROBES_PER_FAILURE ? left - PROBES_PER_FAILURE : 0,
                   NULL};
  const Sample whole = {start->test.program, start->test.input};
  // That a smaller program should never end cannot be told, and a prompt needs its whole setting
  // unless the trouble shows on pipes too.
  if (!start->counts || start->test.error == ERROR_TIMEOUT ||
      (start->seen.timed_out && whole.program.length > LONGEST_HANG) ||
      (start->test.prompt.length > 0 && judge(&state, &whole) != CANDIDATE_FAILS))
    return (Reduction){start, 0};
  const DefinedBehaviour defined = defined_for_command(&study->subject->dialect);
  shrink_sample(&whole, &defined, judge, &state);
  const Evidence *witness =
      state.smallest && is_beyond_doubt(study, state.smallest) ? state.smallest : start;
  return (Reduction){witness, find_threshold(&state, &witness->test)};
}
