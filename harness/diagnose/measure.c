// An account is given only if it holds on every tape that it was made from, and then on fresh ones.
// If none holds for all tapes, one is sought for those that have the values which the failure
// needs.
#include "diagnose/piece.h"

#include <stdlib.h>

enum { FIRST_TAPES = 24, FRESH_TAPES = 12 };
// With fewer wrong results that show their cells, many accounts would fit.
enum { FEWEST_WRONG = 3 };
// It costs a run or two to learn whether a cell's value is needed.
enum { MOST_TRIED_REACH = 12 };
enum { CODE_COLUMNS = 60, MOST_SHOWN_CELLS = 6 };

typedef struct {
  const Frame *frame;
  Frame wide; // the same, for the tapes that are drawn
  Probe base; // one that goes wrong
  bool has_condition;
  Cells is_needed; // of the base's values, if there is a condition
  RandomStream random;
  Probe probes[FIRST_TAPES + FRESH_TAPES];
  size_t count;
} Study;

// Every other tape is like the base, since the piece may go wrong on few.
static size_t draw_probes(Study *state, Probe *probes, size_t wanted) {
  size_t count = 0;
  for (size_t i = 0; i < wanted; i++) {
    probes[count].piece = state->base.piece;
    count += draw_probe(&state->wide, &state->random,
                        state->has_condition || i % 2 ? &state->base.tape : NULL,
                        state->has_condition ? &state->is_needed : NULL, &probes[count]);
  }
  return count;
}

static size_t count_wrong(const Study *state, const Probe *probes, size_t count, bool only_whole) {
  size_t wrong = 0;
  for (const Probe *probe = probes; probe < probes + count; probe++)
    wrong += went_wrong(state->frame, probe) && (!only_whole || probe->seen.end == EFFECT_ENDS);
  return wrong;
}

static void take_tapes(Study *state) {
  *state->probes = state->base;
  state->count = 1 + draw_probes(state, state->probes + 1, FIRST_TAPES - 1);
  ask_together(state->frame, state->probes + 1, state->count - 1);
}

// Returns whether it has filled in an account.
static bool find_account(Study *state, Account *made) {
  const Frame *frame = state->frame;
  const Probe *probes = state->probes;
  if (count_wrong(state, probes, state->count, true) < FEWEST_WRONG || frame->check->runner.stopped)
    return false;
  Formula *formula = allocate(1, sizeof *formula);
  made->is_alike = find_likeness(frame, probes, state->count, &made->acts_like);
  const bool shows_cells = frame->kind != FRAME_LAST;
  bool has_formula = shows_cells && find_formula(probes + 1, state->count - 1, true, formula) &&
                     fits_formula(formula, probes, 1, true);
  if (made->is_alike || has_formula) {
    Probe *fresh = state->probes + state->count;
    const size_t count = draw_probes(state, fresh, FRESH_TAPES);
    ask_singly(frame, fresh, count);
    const bool is_tested =
        count_wrong(state, fresh, count, true) > 0 && !frame->check->runner.stopped;
    has_formula = has_formula && is_tested && fits_formula(formula, fresh, count, true);
    made->is_alike =
        made->is_alike && is_tested && acts_like(frame, &made->acts_like, fresh, count);
    if (!made->is_alike)
      bytes_free(&made->acts_like);
    state->count += count;
  }
  if (has_formula)
    append_formula(&made->does, formula);
  if (has_formula && find_formula(probes + 1, state->count - 1, false, formula))
    append_formula(&made->should, formula);
  free(formula);
  return made->is_alike || has_formula;
}

// Takes the tape for the base if the piece goes wrong on it, and shows its cells.
static bool try_as_base(Study *state, const Tape *tape) {
  Probe *tried = allocate(1, sizeof *tried);
  *tried = (Probe){.piece = state->base.piece, .tape = *tape};
  CELL(tried->tape.cells, tape->reach) = 0;
  const bool is_taken = fit_probe(state->frame, tried) &&
                        (!state->has_condition || tried->tape.reach <= state->base.tape.reach) &&
                        find_wrong_probe(state->frame, tried, 1) == 0 &&
                        tried->seen.end == EFFECT_ENDS;
  if (is_taken)
    state->base = *tried;
  free(tried);
  return is_taken;
}

// Whether the piece still goes wrong with another small value in the cell. If so, that stays.
static bool survives_change(Study *state, int cell) {
  enum { TRIES = 2 }; // one value may give the right result by chance
  for (int tries = 0; tries < TRIES; tries++) {
    Tape changed = state->base.tape;
    uint8_t *value = &CELL(changed.cells, cell);
    while (*value == CELL(state->base.tape.cells, cell))
      *value = (uint8_t)random_between(&state->random, SMALLEST_VALUE, LARGEST_VALUE);
    if (try_as_base(state, &changed))
      return true;
  }
  return false;
}

static int first_live_cell(const Study *state) {
  return state->frame->kind == FRAME_CELL_0 ? 0 : MARGIN_CELLS - state->base.tape.reach;
}

static bool find_condition(Study *state) {
  if (state->base.tape.reach > MOST_TRIED_REACH || state->base.seen.end != EFFECT_ENDS)
    return false;
  state->has_condition = true;
  for (int cell = first_live_cell(state); cell <= state->base.tape.reach - MARGIN_CELLS; cell++)
    CELL(state->is_needed, cell) = !survives_change(state, cell);
  return true;
}

// ---- Words

static void start_clause(Bytes *out) {
  bytes_append_text(out, out->length > 0 ? "; " : "");
}

static void append_setting(Bytes *out, const Location *place) {
  static const char *const settings[] = {
      [FRAME_INPUT] = "",
      [FRAME_CONSTANTS] = "its cells are set by '+' at the start of the program",
      [FRAME_CELL_0] = "it starts on the first cell of the tape",
      [FRAME_NO_INPUT] = "the input is at its end",
      [FRAME_LAST] = "it ends the program, so that only its output shows"};
  if (place->frame.kind == FRAME_NESTED)
    bytes_format(out, "it stands inside %zu loop%s", place->frame.depth,
                 plural(place->frame.depth));
  else
    bytes_append_text(out, place->needs_read ? "a ',' comes just before it"
                                             : settings[place->frame.kind]);
  if (place->frame.kind != FRAME_INPUT && !place->is_right_elsewhere)
    bytes_append_text(out, " (it could not be tried in the usual setting)");
}

static void append_condition(Bytes *out, const Study *state) {
  size_t named = 0;
  start_clause(out);
  for (int cell = first_live_cell(state); cell <= state->base.tape.reach - MARGIN_CELLS; cell++)
    if (CELL(state->is_needed, cell))
      bytes_format(out, "%s[%d] is %d", named++ ? ", " : "", cell,
                   CELL(state->base.tape.cells, cell));
  bytes_format(out, "%s cells hold %d to %d", named ? ", and the other" : "the", SMALLEST_VALUE,
               LARGEST_VALUE);
}

static bool is_worth_showing(const Probe *probe, int cell) {
  const uint8_t before = CELL(probe->tape.cells, cell);
  const bool is_used = cell >= probe->right.lowest && cell <= probe->right.highest + 1;
  return (is_used && abs(cell) < MOST_SHOWN_CELLS / 2) ||
         CELL(probe->right.cells, cell) != before ||
         (probe->seen.end == EFFECT_ENDS && CELL(probe->seen.cells, cell) != before);
}

// Those that differ between the two results are shown in any case.
static void append_cells(Bytes *out, const Probe *probe, const Cells *cells) {
  size_t shown = 0;
  for (int cell = -probe->tape.reach; cell <= probe->tape.reach; cell++) {
    const bool differs = probe->seen.end == EFFECT_ENDS &&
                         CELL(probe->seen.cells, cell) != CELL(probe->right.cells, cell);
    if (is_worth_showing(probe, cell) && shown++ < (size_t)MOST_SHOWN_CELLS * (differs ? 2 : 1))
      bytes_format(out, "%s[%d] = %d", out->length ? ", " : "", cell, CELL(*cells, cell));
  }
}

static void append_effect(Bytes *out, const Frame *frame, const Probe *probe,
                          const Effect *effect) {
  static const char *const deeds[] = {
      [EFFECT_STRAYS] = "its cells cannot be told: it loses its place, or changes others",
      [EFFECT_RUNS_ON] = "it does not end",
      [EFFECT_FAILS] = "it crashes, or stops with an error"};
  if (effect->end != EFFECT_ENDS) {
    bytes_append_text(out, deeds[effect->end]);
    return;
  }
  const Effect *right = &probe->right,
               *seen = probe->seen.end == EFFECT_ENDS ? &probe->seen : right;
  if (frame->kind != FRAME_LAST)
    append_cells(out, probe, &effect->cells);
  if (frame->kind != FRAME_LAST && (right->pointer != 0 || seen->pointer != 0))
    bytes_format(out, "; the pointer is on [%d]", effect->pointer);
  if (right->printed > 0 || seen->printed > 0) {
    start_clause(out);
    bytes_append_text(out, "it prints ");
    append_excerpt(out, &(Bytes){(char *)effect->output, effect->printed, 0}, 0, CODE_COLUMNS / 2);
  }
  if (right->next_byte != seen->next_byte)
    bytes_format(out, "; the next ',' gets %d", effect->next_byte);
}

static void show_one_tape(const Frame *frame, const Probe *probe, Account *made) {
  append_cells(&made->before, probe, &probe->tape.cells);
  for (size_t i = 0; i < probe->right.bytes_read; i++)
    bytes_format(&made->before, "%s %d", i ? "," : "; the input is", probe->tape.feed[i]);
  append_effect(&made->right, frame, probe, &probe->right);
  append_effect(&made->yours, frame, probe, &probe->seen);
}

void append_code(Bytes *out, const Bytes *code, size_t columns) {
  Bytes whole = bytes_copy(code), text = {0};
  append_condensed(&text, &whole, true, columns);
  bytes_format(out, *bytes_text(&text) == '"' ? "%s" : "`%s`", bytes_text(&text));
  bytes_free(&text);
  bytes_free(&whole);
}

static void append_summary(Bytes *out, const Account *piece, EffectEnd end) {
  const bool always = piece->when.length == 0;
  append_code(out, &piece->code, CODE_COLUMNS);
  if (piece->is_alike && piece->acts_like.length == 0) {
    bytes_append_text(out, always ? " does nothing" : " can be left undone");
  } else if (piece->is_alike) {
    bytes_append_text(out, always ? " acts like " : " can act like ");
    append_code(out, &piece->acts_like, CODE_COLUMNS);
  } else if (piece->does.length == 0 && end == EFFECT_RUNS_ON) {
    bytes_append_text(out, " can run on where it should end");
  } else if (piece->does.length == 0 && end == EFFECT_FAILS) {
    bytes_append_text(out, " can end the run with a crash or an error");
  } else {
    bytes_append_text(out, always && piece->wrong_tapes == piece->tapes
                               ? " gives the wrong result"
                               : " can give the wrong result");
  }
  bytes_append_byte(out, '.');
}

void measure_piece(const Location *place, Account *made, Bytes *summary) {
  Study *state = allocate(1, sizeof *state);
  state->frame = &place->frame;
  state->wide = place->frame;
  state->wide.spare_cells = WIDE_SPARE_CELLS;
  state->base = place->probe;
  state->random.state = ~bytes_digest(&place->probe.piece, 0);
  made->code = bytes_copy(&place->probe.piece);
  append_setting(&made->when, place);

  take_tapes(state);
  bool has_account = find_account(state, made);
  made->tapes = state->count;
  made->wrong_tapes = count_wrong(state, state->probes, state->count, false);
  // A result that shows its cells says more than a hang or a crash.
  for (size_t i = 0; i < state->count && state->base.seen.end != EFFECT_ENDS; i++)
    if (count_wrong(state, &state->probes[i], 1, true))
      try_as_base(state, &state->probes[i].tape);
  if (!has_account && find_condition(state)) {
    take_tapes(state);
    has_account = find_account(state, made);
    if (has_account)
      append_condition(&made->when, state);
  }
  if (!has_account)
    show_one_tape(state->frame, &state->base, made);
  append_summary(summary, made, state->base.seen.end);
  free(state);
}
