// Tries the pieces of a program that have begun to run, the shortest first, in one frame after
// another.
#include "diagnose/piece.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_STATEMENTS = 8 };
// For each piece, beside the tapes that it has met. Where each costs a run, there is just one.
enum { RANDOM_TAPES = 5 };
// Of the places where the same text stands, so many give their tapes.
enum { MOST_PLACES = 2 };
enum { MOST_PROBES = MOST_PLACES * MOST_VISITS + RANDOM_TAPES, PIECES_AT_ONCE = 16 };

typedef struct {
  Bytes text;
  const Statement *first;
} Place;

typedef struct {
  const Sample *sample;
  StatementList statements;
  Scope scope;
  Place *places; // the shortest first, and those with the same text together
  size_t count;
  Probe *probes; // room for those of PIECES_AT_ONCE
} Locator;

static int shortest_first(const void *left, const void *right) {
  const Place *a = left, *b = right;
  if (a->text.length != b->text.length)
    return a->text.length < b->text.length ? -1 : 1;
  const int order = memcmp(a->text.data, b->text.data, a->text.length);
  return order ? order : (a->first > b->first) - (a->first < b->first);
}

static void list_places(Locator *state) {
  const Scope scope = state->scope;
  const Statement *all = state->statements.items;
  for (const Statement *first = all; first < all + state->statements.count; first++) {
    const Statement *last = first;
    for (int count = 0; count < MOST_STATEMENTS && last && first->visit_count > 0; count++) {
      if (scope.focus == NO_FOCUS || (first->from <= scope.focus && scope.focus < last->to))
        *APPEND(state->places, state->count) =
            (Place){{state->sample->program.data + first->from, last->to - first->from, 0}, first};
      last = last->next ? &all[last->next] : NULL;
    }
  }
  if (state->count > 0)
    qsort(state->places, state->count, sizeof *state->places, shortest_first);
  size_t kept = 0;
  Bytes before = {0};
  for (size_t i = 0, pieces = 0, copies = 0; i < state->count; i++) {
    const Place place = state->places[i];
    copies = bytes_equal(&place.text, &before) ? copies + 1 : 0;
    pieces += copies == 0;
    before = place.text;
    if (copies < MOST_PLACES && pieces > scope.first && pieces <= scope.end)
      state->places[kept++] = place;
  }
  state->count = kept;
}

static bool recall_probe(const Locator *state, const Frame *frame, const Visit *visit,
                         Probe *probe) {
  const Bytes *input = &state->sample->input;
  probe->tape = (Tape){0};
  memcpy(&CELL(probe->tape.cells, -VISIT_REACH), visit->cells, sizeof visit->cells);
  for (size_t i = 0, at = visit->bytes_read; i < FEED_BYTES; i++, at++)
    probe->tape.feed[i] = at < input->length ? (uint8_t)input->data[at] : (uint8_t)('a' + i);
  return fit_probe(frame, probe);
}

// Adds the probes of the piece at *next, and moves that past its places. Returns how many.
static size_t add_probes(const Locator *state, const Frame *frame, size_t *next, Probe *probes) {
  const Bytes text = state->places[*next].text;
  size_t count = 0;
  for (; *next < state->count && bytes_equal(&state->places[*next].text, &text); ++*next) {
    const Statement *first = state->places[*next].first;
    for (size_t i = 0; i < first->visit_count && first->depth >= frame->depth; i++) {
      probes[count].piece = state->places[*next].text;
      count += recall_probe(state, frame, &first->visits[i], &probes[count]);
    }
  }
  RandomStream random = {bytes_digest(&text, 0)};
  for (int i = 0; count > 0 && i < (is_packable(frame) ? RANDOM_TAPES : 1); i++) {
    probes[count].piece = text;
    count += draw_probe(frame, &random, i % 2 ? NULL : &probes->tape, NULL, &probes[count]);
  }
  return count;
}

static bool contains(const Bytes *whole, const Bytes *part) {
  for (size_t at = 0; at + part->length <= whole->length; at++)
    if (memcmp(whole->data + at, bytes_text(part), part->length) == 0)
      return true;
  return false;
}

// The first piece that goes wrong, of those that are longer than `part` and hold it.
static LocateEnd find_piece(Locator *state, const Frame *frame, const Bytes *part, Probe *made) {
  for (size_t next = 0; next < state->count && !frame->check->runner.stopped;) {
    size_t count = 0;
    while (next < state->count && count + MOST_PROBES <= (size_t)PIECES_AT_ONCE * MOST_PROBES) {
      const Bytes *text = &state->places[next].text;
      if (text->length > part->length && contains(text, part))
        count += add_probes(state, frame, &next, state->probes + count);
      else
        next++;
    }
    const size_t wrong = find_wrong_probe(frame, state->probes, count);
    if (wrong == FRAME_IS_WRONG)
      return LOCATE_UNTESTED;
    if (wrong < count) {
      *made = state->probes[wrong];
      return LOCATE_FOUND;
    }
  }
  return frame->check->runner.stopped ? LOCATE_UNTESTED : LOCATE_NONE;
}

static bool is_wrong_in(const Frame *frame, Probe probe) {
  return can_frame(frame, &probe) && find_wrong_probe(frame, &probe, 1) == 0;
}

// The first frame's last read may be a part of the trouble. Then the piece is a longer one, which
// goes wrong whatever comes before it.
static void get_second_opinion(Locator *state, Location *place) {
  Frame moved;
  if (!open_frame(place->frame.check, FRAME_MOVED, &moved) || is_wrong_in(&moved, place->probe))
    return;
  Probe *longer = allocate(1, sizeof *longer);
  place->needs_read = find_piece(state, &moved, &place->probe.piece, longer) != LOCATE_FOUND ||
                      !is_wrong_in(&place->frame, *longer);
  if (!place->needs_read) {
    place->probe = *longer;
    ask_singly(&place->frame, &place->probe, 1);
  }
  free(longer);
}

// Where each probe costs a run, a frame is searched only if the whole program goes wrong in it.
static bool is_worth_searching(const Locator *state, const Frame *frame) {
  if (is_packable(frame) || state->scope.focus != NO_FOCUS)
    return true;
  Probe *whole = state->probes;
  whole->piece = state->sample->program;
  return recall_probe(state, frame, state->statements.items->visits, whole) &&
         find_wrong_probe(frame, whole, 1) == 0;
}

static size_t deepest_level(const Locator *state) {
  size_t deepest = 0;
  for (const Place *place = state->places; place < state->places + state->count; place++)
    deepest = place->first->depth > deepest ? place->first->depth : deepest;
  return deepest;
}

LocateEnd locate(Check *check, const Sample *sample, const StatementList *statements, Scope scope,
                 Location *made) {
  Locator state = {.sample = sample,
                   .statements = *statements,
                   .scope = scope,
                   .probes = allocate((size_t)PIECES_AT_ONCE * MOST_PROBES, sizeof(Probe))};
  list_places(&state);
  LocateEnd end = LOCATE_UNTESTED;
  made->needs_read = false;
  for (FrameKind kind = 0; kind < FRAME_MOVED && end != LOCATE_FOUND && state.count > 0; kind++) {
    const size_t depth = kind == FRAME_NESTED ? deepest_level(&state) : 0;
    // The last frame prints nothing without a piece, so only the first can vouch for its set-up.
    if ((kind == FRAME_NESTED && depth == 0) || (kind == FRAME_LAST && end != LOCATE_NONE) ||
        !open_frame(check, kind, &made->frame))
      continue;
    made->frame.depth = depth;
    if (!is_worth_searching(&state, &made->frame))
      continue;
    // Only the first frame has tried every piece.
    const LocateEnd found = find_piece(&state, &made->frame, &(Bytes){0}, &made->probe);
    made->is_right_elsewhere = end == LOCATE_NONE;
    end = found == LOCATE_FOUND || kind == FRAME_INPUT ? found : end;
  }
  if (end == LOCATE_FOUND && made->frame.kind == FRAME_INPUT)
    get_second_opinion(&state, made);
  if (end == LOCATE_FOUND && !is_wrong_given_time(&made->frame, &made->probe))
    end = LOCATE_UNTESTED;
  free(state.probes);
  free(state.places);
  return end;
}

// Pieces are made of commands, and are tried where their run is defined.
LocateEnd locate_in_witness(Check *check, const Trial *witness, Location *made) {
  enum { MOST_PIECES = 300 }; // as many as a shrunk program has
  if (witness->test.error != ERROR_NONE || witness->test.prompt.length > 0 ||
      witness->traits & (TRAIT_COMMENT | TRAIT_TAPE_END | TRAIT_NO_COMMANDS))
    return LOCATE_UNTESTED;
  const Sample sample = {witness->test.program, witness->test.input};
  const StatementList statements = visit_statements(check, &sample, SIZE_MAX);
  const LocateEnd end =
      locate(check, &sample, &statements, (Scope){0, MOST_PIECES, NO_FOCUS}, made);
  free(statements.items);
  return end;
}
