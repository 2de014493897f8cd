// Tries every small edit of a piece on our own interpreter. It knows no mistake: a stretch is left
// out, replaced, turned round, moved, or done on another cell.
#include "diagnose/piece.h"

#include <stdlib.h>
#include <string.h>

// The edits grow with the cube of the places where a stretch may start or end.
enum { MOST_CUTS = 40 };
// An edit may take so many more steps than the piece: enough to count through a byte.
enum { SPARE_STEPS = 6000 };

bool acts_like(const Frame *frame, const Bytes *other, const Probe *probes, size_t count) {
  // Nearly every edit is ruled out by one tape that went wrong, so those come first.
  for (int is_wrong = 1; is_wrong >= 0; is_wrong--) {
    for (const Probe *probe = probes; probe < probes + count; probe++) {
      if (went_wrong(frame, probe) != is_wrong)
        continue;
      Effect made;
      run_piece(frame, other, &probe->tape, SPARE_STEPS + 4 * probe->right.steps, &made);
      if (!is_same_effect(frame, probe, &made, &probe->seen))
        return false;
    }
  }
  return true;
}

typedef struct {
  const Frame *frame;
  const Probe *probes;
  size_t count;
  Bytes piece, edited;
  size_t cuts[MOST_CUTS], cut_count;
  Bytes best;
  bool has_best;
  size_t best_steps;
} Editor;

static bool is_balanced(const char *code, size_t length) {
  int depth = 0;
  for (size_t at = 0; at < length && depth >= 0; at++)
    depth += (code[at] == '[') - (code[at] == ']');
  return depth == 0;
}

static void start_edit(Editor *state, size_t kept) {
  bytes_truncate(&state->edited, 0);
  bytes_append(&state->edited, state->piece.data, kept);
}

static void add_stretch(Editor *state, size_t from, size_t to) {
  bytes_append(&state->edited, state->piece.data + from, to - from);
}

// Ends the edit with the piece from `rest` on, and tries it.
static void try_edit(Editor *state, size_t rest) {
  add_stretch(state, rest, state->piece.length);
  const Bytes *edited = &state->edited;
  if ((state->has_best && edited->length > state->best.length) ||
      !is_balanced(bytes_text(edited), edited->length) ||
      !acts_like(state->frame, edited, state->probes, state->count))
    return;
  // Of two that are as short, the quicker is the plainer: [-] and not [+].
  size_t steps = 0;
  for (const Probe *probe = state->probes; probe < state->probes + state->count; probe++) {
    Effect made;
    run_piece(state->frame, edited, &probe->tape, SPARE_STEPS, &made);
    steps += made.steps;
  }
  if (state->has_best && edited->length == state->best.length && steps >= state->best_steps)
    return;
  state->best_steps = steps;
  bytes_free(&state->best);
  state->best = bytes_copy(edited);
  state->has_best = true;
}

static void try_replacing(Editor *state, size_t from, size_t to) {
  static const char *const snippets[] = {"", "+", "-", ">", "<", "[-]", ">[-]<", "<[-]>", "."};
  for (size_t i = 0; i < COUNT_OF(snippets); i++) {
    start_edit(state, from);
    bytes_append_text(&state->edited, snippets[i]);
    try_edit(state, to);
  }
}

static void try_turning(Editor *state, size_t from, size_t to) {
  static const char *const swaps[][2] = {{"<>", "><"}, {"+-", "-+"}, {"+-", "++"},
                                         {"+-", "--"}, {"<>", ">>"}, {"<>", "<<"}};
  for (size_t i = 0; i < COUNT_OF(swaps); i++) {
    start_edit(state, from);
    for (const char *at = state->piece.data + from; at < state->piece.data + to; at++) {
      const char *old = strchr(swaps[i][0], *at);
      bytes_append(&state->edited, old ? &swaps[i][1][old - swaps[i][0]] : at, 1);
    }
    try_edit(state, to);
  }
}

// The stretch, or a loop's body, between two other texts.
static void try_wrapping(Editor *state, size_t from, size_t to) {
  static const char *const ends[][2] = {{"", ""},     {">", "<"},   {"<", ">"},
                                        {">>", "<<"}, {"<<", ">>"}, {"[", "]"}};
  const bool is_loop = state->piece.data[from] == '[' && state->piece.data[to - 1] == ']';
  for (size_t i = !is_loop; i < COUNT_OF(ends); i++) {
    start_edit(state, from);
    bytes_append_text(&state->edited, ends[i][0]);
    add_stretch(state, from + (i == 0), to - (i == 0));
    bytes_append_text(&state->edited, ends[i][1]);
    try_edit(state, to);
  }
}

// Lets the stretch change places with each one that follows it, or copies one past the other.
static void try_moving(Editor *state, size_t first_cut, size_t middle_cut) {
  const size_t from = state->cuts[first_cut], middle = state->cuts[middle_cut];
  for (size_t last_cut = middle_cut + 1; last_cut < state->cut_count; last_cut++) {
    const size_t to = state->cuts[last_cut];
    start_edit(state, from);
    add_stretch(state, middle, to);
    add_stretch(state, from, middle);
    try_edit(state, to);
    start_edit(state, from);
    add_stretch(state, middle, to);
    try_edit(state, from);
    start_edit(state, to);
    add_stretch(state, from, middle);
    try_edit(state, to);
  }
}

// Between all commands, or in a longer piece between its runs. Returns false if there are too many.
static bool list_cuts(Editor *state) {
  const char *code = state->piece.data;
  const size_t length = state->piece.length;
  for (size_t at = 0; at <= length; at++) {
    if (length >= MOST_CUTS && at > 0 && at < length && code[at] == code[at - 1] &&
        strchr("+-<>", code[at]))
      continue;
    if (state->cut_count == MOST_CUTS)
      return false;
    state->cuts[state->cut_count++] = at;
  }
  return true;
}

bool find_likeness(const Frame *frame, const Probe *probes, size_t count, Bytes *made) {
  Editor state = {.frame = frame, .probes = probes, .count = count, .piece = probes->piece};
  for (size_t first = 0, cuts = list_cuts(&state) ? state.cut_count : 0; first < cuts; first++) {
    for (size_t last = first; last < cuts; last++) {
      try_replacing(&state, state.cuts[first], state.cuts[last]);
      if (last == first)
        continue;
      try_turning(&state, state.cuts[first], state.cuts[last]);
      try_wrapping(&state, state.cuts[first], state.cuts[last]);
      try_moving(&state, first, last);
    }
  }
  bytes_free(&state.edited);
  *made = state.best;
  return state.has_best;
}
