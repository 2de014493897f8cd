// The first passes take the program as text: they drop its comments, and cut long repetitions by
// bisection, which also finds the size at which the trouble starts. The edits then go over what is
// left until none of them helps. They cannot follow brackets that do not balance, so such a program
// only loses bytes.
#include "shrink/shrink.h"

#include "shrink/edits.h"

#include <stdlib.h>
#include <string.h>

// Shrinking ends after so many runs in a row that led to nothing. An edit ends sooner, and on a
// long program sooner still, so that the other edits get their turn.
enum { MOST_IDLE_RUNS = 400, IDLE_RUNS_OF_EDIT = 60, IDLE_RUNS_IF_LONG = 16, LONG_PROGRAM = 200 };

// A program of more bytes would take too many attempts, and one of more pieces only loses
// statements.
enum { LONGEST_EDITED = 200000, MOST_PIECES = 4200, LONGEST_CUT_BY_BYTES = 2000 };

// A program of more repetitions is no mere repetition, and the edits do better on it.
enum { MOST_REPETITIONS = 64, FEWEST_REPEATS = 4 };

typedef struct {
  Sample best;
  bool is_balanced;
  DefinedBehaviour defined;
  CandidateJudge *judge;
  void *context;
  uint64_t *tried; // the digests of the candidates so far, since many edits come to the same one
  size_t tried_count;
  size_t improvements, idle_runs;
  bool is_spent; // the judge can run no more
} Shrinker;

static size_t count_loops(const Bytes *program) {
  size_t count = 0;
  for (size_t at = 0; at < program->length; at++)
    count += program->data[at] == '[';
  return count;
}

// A loop is harder to follow than a few more commands.
static bool is_smaller(const Sample *a, const Sample *b) {
  if (count_loops(&a->program) != count_loops(&b->program))
    return count_loops(&a->program) < count_loops(&b->program);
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

static bool brackets_balance(const Bytes *program) {
  ptrdiff_t depth = 0;
  for (size_t at = 0; at < program->length && depth >= 0; at++)
    depth += (program->data[at] == '[') - (program->data[at] == ']');
  return depth == 0;
}

// Frees the candidate, or takes it over. Returns whether it is the new best.
static bool try_candidate(Shrinker *state, Sample candidate) {
  const bool is_worth_a_run = !state->is_spent && is_smaller(&candidate, &state->best) &&
                              (!state->is_balanced || brackets_balance(&candidate.program)) &&
                              is_new(state, &candidate);
  const CandidateFate fate =
      is_worth_a_run ? state->judge(state->context, &candidate) : CANDIDATE_UNFIT;
  state->is_spent |= fate == CANDIDATE_TOO_LATE;
  if (fate != CANDIDATE_FAILS) {
    state->idle_runs += fate == CANDIDATE_PASSES;
    sample_free(&candidate);
    return false;
  }
  sample_free(&state->best);
  state->best = candidate;
  state->improvements++;
  state->idle_runs = 0;
  return true;
}

// ---- Passes over the text

// Takes over the program.
static bool try_program(Shrinker *state, Bytes program) {
  return try_candidate(state, (Sample){program, bytes_copy(&state->best.input)});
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

static void bisect_piece(Shrinker *state, const PieceList *pieces, size_t index, bool together) {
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

static void cut_repeats(Shrinker *state, bool together) {
  for (size_t index = 0, count = 1; index < count && count <= MOST_REPETITIONS; index++) {
    Bytes whole = bytes_copy(&state->best.program); // the pieces point into it
    const PieceList pieces = find_repeats(&whole, FEWEST_REPEATS);
    count = pieces.count;
    if (index < count && count <= MOST_REPETITIONS && pieces.items[index].count > 1)
      bisect_piece(state, &pieces, index, together);
    free(pieces.items);
    bytes_free(&whole);
  }
}

Bytes with_one_copy_fewer(const Bytes *program, size_t fewest, size_t *count) {
  const PieceList pieces = find_repeats(program, fewest);
  size_t longest = 0;
  for (size_t i = 0; i < pieces.count; i++)
    longest = pieces.items[i].count > pieces.items[longest].count ? i : longest;
  *count = pieces.count && pieces.items[longest].count >= fewest ? pieces.items[longest].count : 0;
  const Bytes fewer = *count ? with_count(&pieces, longest, true, *count - 1) : (Bytes){0};
  free(pieces.items);
  return fewer;
}

static void cut_bytes(Shrinker *state) {
  const Bytes *whole = &state->best.program;
  for (size_t width = whole->length; width > 1 && width <= LONGEST_CUT_BY_BYTES;) {
    width = (width + 1) / 2;
    for (size_t from = 0; from < whole->length;) {
      Bytes rest = {0};
      bytes_append(&rest, whole->data, from);
      if (from + width < whole->length)
        bytes_append(&rest, whole->data + from + width, whole->length - from - width);
      from += try_program(state, rest) ? 0 : width;
    }
  }
}

// ---- Edits

// Goes through the attempts of one edit. After a success the same attempt is made again, since it
// now meets other commands.
static void apply(Shrinker *state, Edit *edit, size_t width) {
  EditBase base = edit_base_of(state->best, &state->defined);
  const size_t patience = base.pieces < LONG_PROGRAM ? IDLE_RUNS_OF_EDIT : IDLE_RUNS_IF_LONG;
  size_t idle_before = state->idle_runs;
  for (size_t attempt = 0; !state->is_spent &&
                           (base.pieces <= MOST_PIECES ||
                            (edit == cut_statements && base.pieces / width <= LONG_PROGRAM)) &&
                           state->idle_runs < MOST_IDLE_RUNS &&
                           state->idle_runs < idle_before + patience;) {
    Sample edited = {0};
    base.width = width;
    const EditResult result = edit(&base, attempt, &edited);
    if (result == EDIT_SPENT)
      break;
    if (result == EDIT_MADE && try_candidate(state, edited)) {
      edit_base_free(&base);
      base = edit_base_of(state->best, &state->defined);
      idle_before = 0;
    } else {
      attempt++;
    }
  }
  edit_base_free(&base);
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
  const Bytes *program = &state->best.program;
  apply_in_widths(state, cut_statements, program->length);
  apply(state, keep_one_write, 1);
  apply(state, stop_after_loop, 1);
  apply(state, start_at_loop, 1);
  apply(state, cut_loop, 1);
  apply_in_widths(state, narrow_gap, program->length);
  apply_in_widths(state, cut_chunk, program->length);
  apply(state, sort_stretch, 1);
  apply_in_widths(state, cut_from_run, program->length);
}

static void apply_edits(Shrinker *state) {
  static Edit *const fine_edits[] = {unwrap_loop, swap_cells, cut_input,
                                     lower_input, cut_pair,   cut_anywhere};
  make_room(&state->defined, state->best.program.length);
  state->idle_runs = 0;
  for (size_t before = SIZE_MAX; before != state->improvements;) {
    before = state->improvements;
    apply_coarse_edits(state);
    for (size_t i = 0; before == state->improvements && i < COUNT_OF(fine_edits); i++)
      apply(state, fine_edits[i], 1);
  }
}

void shrink_sample(const Sample *start, const DefinedBehaviour *defined, CandidateJudge *judge,
                   void *context) {
  Shrinker state = {.best = {bytes_copy(&start->program), bytes_copy(&start->input)},
                    .is_balanced = brackets_balance(&start->program),
                    .defined = *defined,
                    .judge = judge,
                    .context = context};
  try_program(&state, commands_of(&state.best.program));
  cut_repeats(&state, true);
  cut_repeats(&state, false);
  if (!brackets_balance(&state.best.program))
    cut_bytes(&state);
  else if (state.best.program.length <= LONGEST_EDITED)
    apply_edits(&state);
  sample_free(&state.best);
  free(state.tried);
}
