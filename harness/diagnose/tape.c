#include "diagnose/piece.h"

#include <stdlib.h>
#include <string.h>

// Returns false if the feed is used up, but for the byte that shows how much was read.
static bool read_feed(const Frame *frame, const Tape *tape, uint64_t largest, Effect *made,
                      uint64_t *cell) {
  const bf_eof rule = frame->check->subject->dialect.values.eof;
  if (frame->kind != FRAME_NO_INPUT)
    *cell = tape->feed[made->bytes_read++];
  else if (rule != BF_EOF_UNCHANGED)
    *cell = rule == BF_EOF_ZERO ? 0 : largest;
  return made->bytes_read < FEED_BYTES;
}

// The search for a likeness runs thousands of pieces, each from given cells and mostly for a few
// steps. To compile each for an engine would take far longer than this does.
void run_piece(const Frame *frame, const Bytes *piece, const Tape *tape, size_t most_steps,
               Effect *made) {
  const Dialect *dialect = &frame->check->subject->dialect;
  // Whatever the width, a value below 0 or above 255 has the same low byte. Only a loop can tell.
  const bool is_width_known =
      has_value(dialect, BF_FIELD_CELL_BITS) || dialect->of[BF_FIELD_CELL_BITS] == FIELD_WIDE;
  const uint64_t largest = UINT64_MAX >> (is_width_known ? 64 - dialect->values.cell_bits : 0);
  const int first = frame->kind == FRAME_CELL_0 ? 0 : -tape->reach;
  uint64_t memory[TAPE_CELLS] = {0}, *const cells = memory + MOST_REACH;
  for (int cell = -tape->reach; cell <= tape->reach; cell++)
    cells[cell] = CELL(tape->cells, cell);
  made->end = EFFECT_ENDS;
  made->printed = made->bytes_read = made->steps = 0;
  made->pointer = made->lowest = made->highest = 0;

  for (size_t at = 0; at < piece->length && made->end == EFFECT_ENDS; at++) {
    const char command = piece->data[at];
    uint64_t *cell = &cells[made->pointer];
    bool goes_on = ++made->steps <= most_steps;
    if (command == '+' || command == '-') {
      *cell = (command == '+' ? *cell + 1 : *cell - 1) & largest;
    } else if (command == '>' || command == '<') {
      made->pointer += command == '>' ? 1 : -1;
      made->lowest = made->pointer < made->lowest ? made->pointer : made->lowest;
      made->highest = made->pointer > made->highest ? made->pointer : made->highest;
    } else if (command == '.') {
      made->output[made->printed++] = (uint8_t)*cell;
      goes_on &= made->printed < MOST_PRINTED;
    } else if (command == ',') {
      goes_on &= read_feed(frame, tape, largest, made, cell);
    } else {
      goes_on &= is_width_known || *cell <= UINT8_MAX;
      at = (command == '[') == (*cell == 0) ? partner_of(piece, at) : at;
    }
    if (made->pointer < first || made->pointer > tape->reach)
      made->end = EFFECT_STRAYS;
    else if (!goes_on)
      made->end = EFFECT_RUNS_ON;
  }
  for (int cell = -tape->reach; cell <= tape->reach; cell++)
    CELL(made->cells, cell) = (uint8_t)cells[cell];
  made->next_byte = tape->feed[made->bytes_read % FEED_BYTES];
}

bool is_same_effect(const Frame *frame, const Probe *probe, const Effect *a, const Effect *b) {
  // Once a run has left the tape that we set up, it may go on, crash or end in any way.
  if (a->end != EFFECT_ENDS || b->end != EFFECT_ENDS)
    return a->end != EFFECT_ENDS && b->end != EFFECT_ENDS;
  if (a->printed != b->printed || memcmp(a->output, b->output, a->printed) != 0)
    return false;
  const int reach = probe->tape.reach;
  return frame->kind == FRAME_LAST ||
         (a->pointer == b->pointer && a->next_byte == b->next_byte &&
          memcmp(&CELL(a->cells, -reach), &CELL(b->cells, -reach), 2 * (size_t)reach + 1) == 0);
}

bool went_wrong(const Frame *frame, const Probe *probe) {
  return probe->seen.end != EFFECT_UNTESTED &&
         !is_same_effect(frame, probe, &probe->right, &probe->seen);
}

bool fit_probe(const Frame *frame, Probe *probe) {
  Tape *tape = &probe->tape;
  const Effect *right = &probe->right;
  probe->may_read = memchr(bytes_text(&probe->piece), ',', probe->piece.length);
  tape->reach = MOST_REACH - frame->spare_cells - MARGIN_CELLS;
  run_piece(frame, &probe->piece, tape, MOST_PIECE_STEPS, &probe->right);
  if (right->end != EFFECT_ENDS)
    return false;
  // It is as wide on both sides, so that a piece which goes the wrong way stays on it.
  const int live =
      (-right->lowest > right->highest ? -right->lowest : right->highest) + frame->spare_cells;
  tape->reach = live + MARGIN_CELLS;
  for (int cell = -MOST_REACH; cell <= MOST_REACH; cell++)
    if (abs(cell) > live || (cell < 0 && frame->kind == FRAME_CELL_0))
      CELL(tape->cells, cell) = 0;
  CELL(tape->cells, tape->reach) = MARK_VALUE;
  run_piece(frame, &probe->piece, tape, MOST_PIECE_STEPS, &probe->right);
  probe->seen.end = EFFECT_UNTESTED;
  return can_frame(frame, probe);
}

static uint8_t small_value(RandomStream *random) {
  return (uint8_t)random_between(random, SMALLEST_VALUE, LARGEST_VALUE);
}

static uint8_t any_value(RandomStream *random, int zero_percent, int large_percent) {
  if (random_chance(random, zero_percent))
    return 0;
  if (!random_chance(random, large_percent))
    return small_value(random);
  return (uint8_t)(random_chance(random, 50) ? UINT8_MAX
                                             : random_between(random, MARK_VALUE + 1, UINT8_MAX));
}

static void draw_tape(RandomStream *random, const Tape *base, const Cells *is_kept, Tape *made) {
  static const int ZERO_PERCENTS[] = {0, 30, 60}, LARGE_PERCENTS[] = {0, 0, 25};
  const int zero_percent = RANDOM_ITEM(random, ZERO_PERCENTS);
  const int large_percent = RANDOM_ITEM(random, LARGE_PERCENTS);
  // They differ in length, so that no account depends on where the zeros start.
  const int longest =
      base ? base->reach - MARGIN_CELLS + random_between(random, 0, WIDE_SPARE_CELLS) : MOST_REACH;
  const int live = longest < MOST_REACH ? longest : MOST_REACH;
  *made = (Tape){0};
  for (int cell = -live; cell <= live; cell++) {
    const bool keeps = is_kept ? CELL(*is_kept, cell) : base && random_chance(random, 60);
    if (keeps && base && abs(cell) < base->reach)
      CELL(made->cells, cell) = CELL(base->cells, cell);
    else
      CELL(made->cells, cell) =
          is_kept ? small_value(random) : any_value(random, zero_percent, large_percent);
  }
  // The bytes differ from each other and from the cells, but for the zeros that end a loop.
  for (int i = 0; i < FEED_BYTES; i++)
    made->feed[i] =
        (uint8_t)(random_chance(random, 20) ? 0
                                            : 14 + i + FEED_BYTES * random_between(random, 0, 2));
}

bool draw_probe(const Frame *frame, RandomStream *random, const Tape *base, const Cells *is_kept,
                Probe *probe) {
  enum { MOST_DRAWS = 12 }; // a piece may end on few tapes
  for (int draw = 0; draw < MOST_DRAWS; draw++) {
    draw_tape(random, base, is_kept, &probe->tape);
    if (fit_probe(frame, probe))
      return true;
  }
  return false;
}
