// Each changed cell is what it held or nothing, plus up to two terms and a constant, modulo 256. A
// term is a multiple of a cell, of a product of two cells, or of a byte that was read.
#include "diagnose/piece.h"

#include <stdlib.h>
#include <string.h>

// Only the first of two terms is held to small factors, since all pairs would be too many.
enum { MOST_SOURCES = 10, LARGEST_FIRST_FACTOR = 4, NEAR_CELLS = 2 };
enum { MOST_PRODUCTS = MOST_SOURCES * (MOST_SOURCES + 3) / 2 };

typedef struct {
  const Probe *probes;
  size_t count;
  bool of_seen;
  Term products[MOST_PRODUCTS]; // the single sources first
  size_t product_count;
} Fitter;

static const Effect *effect_of(const Probe *probe, bool of_seen) {
  return of_seen ? &probe->seen : &probe->right;
}

static int value_of(const Probe *probe, int source) {
  if (source == SOURCE_NONE)
    return 1;
  return source == SOURCE_READ ? probe->tape.feed[0] : CELL(probe->tape.cells, source);
}

// What is left of the cell once all but the constant is taken off.
static uint8_t rest_of(const Change *change, const Probe *probe, bool of_seen) {
  int rest = CELL(effect_of(probe, of_seen)->cells, change->cell);
  rest -= change->adds ? CELL(probe->tape.cells, change->cell) : 0;
  for (const Term *term = change->terms; term < change->terms + change->term_count; term++)
    rest -= term->factor * value_of(probe, term->sources[0]) * value_of(probe, term->sources[1]);
  return (uint8_t)rest;
}

static int as_signed(uint8_t byte) {
  return byte > INT8_MAX ? byte - BYTE_VALUES : byte;
}

// Sets the constant, if one fits.
static bool fits(const Fitter *state, Change *change) {
  const uint8_t rest = rest_of(change, state->probes, state->of_seen);
  for (size_t i = 1; i < state->count; i++)
    if (rest_of(change, &state->probes[i], state->of_seen) != rest)
      return false;
  change->constant = change->adds || change->term_count > 0 ? as_signed(rest) : rest;
  return true;
}

// The factors in the order 1, -1, 2, -2 and so on.
static int factor_at(int rank) {
  return rank % 2 ? -(rank + 1) / 2 : rank / 2 + 1;
}

// Tries each last term, from the product `first` on.
static bool fits_with_term(const Fitter *state, Change *change, size_t first) {
  Term *term = &change->terms[change->term_count++];
  for (int rank = 0; rank < UINT8_MAX; rank++) {
    for (size_t i = first; i < state->product_count; i++) {
      *term = state->products[i];
      term->factor = factor_at(rank);
      if (fits(state, change))
        return true;
    }
  }
  change->term_count--;
  return false;
}

static bool fits_with_two_terms(const Fitter *state, Change *change) {
  change->term_count = 1;
  for (size_t i = 0; i < state->product_count; i++) {
    for (int rank = 0; rank < 2 * LARGEST_FIRST_FACTOR; rank++) {
      change->terms[0] = state->products[i];
      change->terms[0].factor = factor_at(rank);
      if (fits_with_term(state, change, i + 1))
        return true;
    }
  }
  return false;
}

// With the fewest terms. Where a cell always starts the same, "= 0" is plainer than "-= 16".
static bool fit_change(const Fitter *state, int cell, Change *made) {
  *made = (Change){.cell = cell};
  if (fits(state, made) && made->constant == 0)
    return true;
  for (int terms = 0; terms <= MOST_TERMS; terms++) {
    for (int adds = 1; adds >= 0; adds--) {
      *made = (Change){.cell = cell, .adds = adds};
      if (terms == 0   ? fits(state, made)
          : terms == 1 ? fits_with_term(state, made, 0)
                       : fits_with_two_terms(state, made))
        return true;
    }
  }
  return false;
}

static bool has_changed(const Probe *probes, size_t count, bool of_seen, int cell) {
  for (const Probe *probe = probes; probe < probes + count; probe++)
    if (abs(cell) <= probe->tape.reach &&
        CELL(effect_of(probe, of_seen)->cells, cell) != CELL(probe->tape.cells, cell))
      return true;
  return false;
}

// The cells in the order 0, 1, -1, 2 and so on.
static int cell_at(int rank) {
  return rank % 2 ? (rank + 1) / 2 : -rank / 2;
}

// A cell that the piece uses is mostly one that it changes, or is near its start.
static void list_products(Fitter *state) {
  int sources[MOST_SOURCES];
  size_t count = 0;
  if (state->probes->right.bytes_read > 0)
    sources[count++] = SOURCE_READ;
  for (int rank = 0; rank < TAPE_CELLS && count < MOST_SOURCES; rank++) {
    const int cell = cell_at(rank);
    if (abs(cell) <= NEAR_CELLS || has_changed(state->probes, state->count, false, cell) ||
        has_changed(state->probes, state->count, state->of_seen, cell))
      sources[count++] = cell;
  }
  for (size_t i = 0; i < count; i++)
    state->products[state->product_count++] = (Term){1, {sources[i], SOURCE_NONE}};
  for (size_t i = 0; i < count; i++)
    for (size_t j = i; j < count; j++)
      state->products[state->product_count++] = (Term){1, {sources[i], sources[j]}};
}

// A formula is about the cells and the pointer, so all else has to be right.
static bool is_plain(const Probe *probe, bool of_seen, int move) {
  const Effect *effect = effect_of(probe, of_seen), *right = &probe->right;
  return effect->end == EFFECT_ENDS && effect->pointer == move &&
         effect->next_byte == right->next_byte && effect->printed == right->printed &&
         memcmp(effect->output, right->output, right->printed) == 0;
}

bool fits_formula(const Formula *formula, const Probe *probes, size_t count, bool of_seen) {
  for (const Probe *probe = probes; probe < probes + count; probe++) {
    if (!is_plain(probe, of_seen, formula->move))
      return false;
    for (int cell = -probe->tape.reach; cell <= probe->tape.reach; cell++) {
      Change change = {.cell = cell, .adds = true};
      for (size_t i = 0; i < formula->count; i++)
        if (formula->changes[i].cell == cell)
          change = formula->changes[i];
      if (rest_of(&change, probe, of_seen) != (uint8_t)change.constant)
        return false;
    }
  }
  return true;
}

bool find_formula(const Probe *probes, size_t count, bool of_seen, Formula *made) {
  *made = (Formula){.move = effect_of(probes, of_seen)->pointer};
  int reach = MOST_REACH;
  for (const Probe *probe = probes; probe < probes + count; probe++) {
    if (!is_plain(probe, of_seen, made->move))
      return false;
    reach = probe->tape.reach < reach ? probe->tape.reach : reach;
  }
  Fitter state = {.probes = probes, .count = count, .of_seen = of_seen};
  list_products(&state);
  // The cell that the piece starts on comes last, as a loop's counter is cleared last.
  for (int place = -reach; place <= reach + 1; place++) {
    const int cell = place > reach ? 0 : place;
    if (place == 0 || !has_changed(probes, count, of_seen, cell))
      continue;
    if (made->count == MOST_CHANGES || !fit_change(&state, cell, &made->changes[made->count++]))
      return false;
  }
  return fits_formula(made, probes, count, of_seen);
}

// Appends a term or a constant, with its sign as the operator before it.
static void append_term(Bytes *out, const Term *term, bool is_first, bool is_negated) {
  const bool is_negative = (term->factor < 0) != is_negated;
  bytes_append_text(out, is_first ? (is_negative ? "-" : "") : is_negative ? " - " : " + ");
  const bool shows_factor = abs(term->factor) != 1 || term->sources[0] == SOURCE_NONE;
  if (shows_factor)
    bytes_format(out, "%d", abs(term->factor));
  for (size_t i = 0; i < COUNT_OF(term->sources) && term->sources[i] != SOURCE_NONE; i++) {
    bytes_append_text(out, i > 0 || shows_factor ? "*" : "");
    if (term->sources[i] == SOURCE_READ)
      bytes_append_text(out, "input");
    else
      bytes_format(out, "[%d]", term->sources[i]);
  }
}

static void append_change(Bytes *out, const Change *change) {
  const Term constant = {change->constant, {SOURCE_NONE, SOURCE_NONE}};
  const bool subtracts =
      change->adds && (change->term_count > 0 ? change->terms->factor : constant.factor) < 0;
  bytes_format(out, "[%d] %s ", change->cell, subtracts ? "-=" : change->adds ? "+=" : "=");
  for (size_t i = 0; i < change->term_count; i++)
    append_term(out, &change->terms[i], i == 0, subtracts);
  if (constant.factor != 0 || change->term_count == 0)
    append_term(out, &constant, change->term_count == 0, subtracts);
}

void append_formula(Bytes *out, const Formula *formula) {
  for (size_t i = 0; i < formula->count; i++) {
    bytes_append_text(out, i > 0 ? "; " : "");
    append_change(out, &formula->changes[i]);
  }
  if (formula->move != 0)
    bytes_format(out, "%spointer %s %d", formula->count > 0 ? "; " : "",
                 formula->move < 0 ? "-=" : "+=", abs(formula->move));
  else if (formula->count == 0)
    bytes_append_text(out, "no change");
}
