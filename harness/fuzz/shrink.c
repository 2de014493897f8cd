#include "fuzz/shrink.h"

#include "fuzz/edits.h"
#include "support/alloc.h"

#include <stdlib.h>
#include <string.h>

// Shrinking ends after so many runs in a row that led to nothing. An edit ends sooner, and on a
// long program sooner still, so that the other edits get their turn.
enum { MOST_IDLE_RUNS = 400, IDLE_RUNS_OF_EDIT = 60, IDLE_RUNS_IF_LONG = 16, LONG_PROGRAM = 200 };

// More pieces than a pack has would take too many attempts.
enum { MOST_PIECES = 4200 };

typedef struct {
  EditBase best;
  CandidateJudge *judge;
  void *context;
  uint64_t *tried; // the digests of the candidates so far, since many edits come to the same one
  size_t tried_count;
  size_t improvements, idle_runs;
} Shrinker;

static bool is_smaller(const Sample *a, const Sample *b) {
  if (a->program.length != b->program.length)
    return a->program.length < b->program.length;
  if (a->input.length != b->input.length)
    return a->input.length < b->input.length;
  return memcmp(bytes_text(&a->input), bytes_text(&b->input), a->input.length) < 0;
}

static bool is_new(Shrinker *state, const Sample *item) {
  const uint64_t digest = bytes_digest(&item->input, bytes_digest(&item->program, 0));
  for (size_t i = 0; i < state->tried_count; i++)
    if (state->tried[i] == digest)
      return false;
  *APPEND(state->tried, state->tried_count) = digest;
  return true;
}

// Frees the candidate, or takes it over. Returns whether it is the new best.
static bool try_candidate(Shrinker *state, Sample *candidate) {
  const CandidateFate fate = is_smaller(candidate, &state->best.item) && is_new(state, candidate)
                                 ? state->judge(state->context, candidate)
                                 : CANDIDATE_UNFIT;
  if (fate != CANDIDATE_FAILS) {
    state->idle_runs += fate == CANDIDATE_TOO_LATE ? MOST_IDLE_RUNS : fate == CANDIDATE_PASSES;
    sample_free(candidate);
    return false;
  }
  EditBase worse = state->best;
  state->best = edit_base_of(*candidate, worse.land);
  state->best.width = worse.width;
  edit_base_free(&worse);
  state->improvements++;
  state->idle_runs = 0;
  return true;
}

// Goes through the attempts of one edit. After a success the same attempt is made again, since it
// now meets other commands.
static void apply(Shrinker *state, Edit *edit, size_t width) {
  state->best.width = width;
  const size_t patience = state->best.pieces < LONG_PROGRAM ? IDLE_RUNS_OF_EDIT : IDLE_RUNS_IF_LONG;
  size_t idle_before = state->idle_runs;
  for (size_t attempt = 0;
       state->idle_runs < MOST_IDLE_RUNS && state->idle_runs < idle_before + patience;) {
    Sample edited = {0};
    const EditResult result = edit(&state->best, attempt, &edited);
    if (result == EDIT_SPENT)
      break;
    if (result == EDIT_MADE && try_candidate(state, &edited))
      idle_before = 0;
    else
      attempt++;
  }
}

// With each power of two below the size, the largest first.
static void apply_in_widths(Shrinker *state, Edit *edit, size_t size) {
  size_t width = 1;
  while (2 * width < size)
    width *= 2;
  for (; width > 0; width /= 2)
    apply(state, edit, width);
}

static void apply_coarse_edits(Shrinker *state) {
  const EditBase *best = &state->best;
  apply(state, keep_one_write, 1);
  apply(state, stop_after_loop, 1);
  apply(state, start_at_loop, 1);
  apply(state, cut_loop, 1);
  apply_in_widths(state, narrow_gap, best->item.program.length);
  apply_in_widths(state, cut_chunk, best->pieces);
  apply(state, sort_stretch, 1);
  apply_in_widths(state, cut_from_run, best->item.program.length);
}

void shrink_sample(const Sample *start, const DefinedBehaviour *land, CandidateJudge *judge,
                   void *context) {
  static Edit *const fine_edits[] = {swap_cells, cut_input, lower_input, cut_pair, cut_anywhere};
  const Sample copy = {bytes_copy(&start->program), bytes_copy(&start->input)};
  Shrinker state = {.best = edit_base_of(copy, land), .judge = judge, .context = context};
  for (size_t before = SIZE_MAX;
       before != state.improvements && state.best.pieces <= MOST_PIECES;) {
    before = state.improvements;
    apply_coarse_edits(&state);
    for (size_t i = 0; before == state.improvements && i < COUNT_OF(fine_edits); i++)
      apply(&state, fine_edits[i], 1);
  }
  edit_base_free(&state.best);
  free(state.tried);
}
