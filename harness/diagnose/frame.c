// A probe's part of a program: it sets up the tape on fresh cells, runs the piece, and prints the
// tape with as many cells again on each side. Where the mark turns up tells where the pointer was.
#include "diagnose/piece.h"

#include <stdlib.h>
#include <string.h>

// A pack is kept below the sizes at which implementations have their limits.
enum { MOST_PACK_BYTES = 16000 };

static bool reads_cells(const Frame *frame) {
  return frame->kind == FRAME_INPUT || frame->kind == FRAME_MOVED || frame->kind == FRAME_NESTED ||
         frame->kind == FRAME_LAST;
}

bool is_packable(const Frame *frame) {
  return reads_cells(frame) && frame->kind != FRAME_LAST;
}

// The cells that are printed on each side of the tape.
static int lead_of(const Frame *frame, const Tape *tape) {
  return frame->kind == FRAME_CELL_0 ? 0 : 2 * tape->reach + 1;
}

static int first_cell(const Frame *frame, const Tape *tape) {
  return frame->kind == FRAME_CELL_0 ? 0 : -tape->reach;
}

// Whether one more byte is read and printed, to show how many the piece has taken.
static bool shows_next_byte(const Frame *frame, const Probe *probe) {
  return frame->kind != FRAME_NO_INPUT && frame->kind != FRAME_LAST && probe->may_read;
}

// Whether a '.' keeps the piece from being merged with the moves that follow it.
static bool has_separator(const Frame *frame) {
  return frame->kind != FRAME_LAST && !frame->adds_one;
}

static size_t printed_cells(const Frame *frame, const Tape *tape) {
  const int count = tape->reach - first_cell(frame, tape) + 1 + 2 * lead_of(frame, tape);
  return frame->kind == FRAME_LAST ? 0 : (size_t)count;
}

static void append_read(TestCase *test, const char *commands, uint8_t byte) {
  bytes_append_text(&test->program, commands);
  bytes_append_byte(&test->input, (char)byte);
}

// The loop is skipped, but the pointer has to be in its place for it.
static void append_value(const Frame *frame, uint8_t value, TestCase *test) {
  if (reads_cells(frame))
    append_read(test, "[,],", value);
  else
    bytes_repeat(&test->program, '+', value);
}

// One cell is left for last, so that the piece follows on from it.
static void append_set_up(const Frame *frame, const Tape *tape, TestCase *test) {
  const int last = frame->kind == FRAME_MOVED ? -SPARE_CELLS : 0;
  if (reads_cells(frame)) // after this loop, an optimizer knows nothing of the cells
    append_read(test, ",-[,>]", 1);
  // There is room to print the lead from a wrong place too.
  int pointer = first_cell(frame, tape) - 2 * lead_of(frame, tape);
  for (int cell = first_cell(frame, tape); cell <= tape->reach; cell++) {
    if (cell == last || CELL(tape->cells, cell) == 0)
      continue;
    append_moves(&test->program, cell - pointer);
    pointer = cell;
    append_value(frame, CELL(tape->cells, cell), test);
  }
  append_moves(&test->program, last - pointer);
  for (size_t level = 0; level < frame->depth; level++) {
    append_read(test, ",[", 1);
    append_read(test, ",", 0);
  }
  append_value(frame, CELL(tape->cells, last), test);
  append_moves(&test->program, -last);
}

// Only the last probe of a program can be given more input than it should read.
static void append_probe(const Frame *frame, const Probe *probe, bool is_last, TestCase *test) {
  const Tape *tape = &probe->tape;
  const Effect *right = &probe->right;
  append_set_up(frame, tape, test);
  bytes_append(&test->program, probe->piece.data, probe->piece.length);
  bytes_append(&test->output, right->output, right->printed);
  if (frame->kind != FRAME_NO_INPUT && probe->may_read)
    bytes_append(&test->input, tape->feed, is_last ? FEED_BYTES : right->bytes_read + 1);

  if (has_separator(frame)) {
    bytes_append_byte(&test->program, '.');
    bytes_append_byte(&test->output, (char)CELL(right->cells, right->pointer));
  }
  const int from = first_cell(frame, tape) - lead_of(frame, tape);
  const int count = (int)printed_cells(frame, tape);
  append_moves(&test->program, count > 0 ? from - right->pointer : 0);
  for (int cell = from; cell < from + count; cell++) {
    const uint8_t value = abs(cell) <= tape->reach ? CELL(right->cells, cell) : 0;
    bytes_append_text(&test->program, frame->adds_one ? "+.>" : ".>");
    bytes_append_byte(&test->output, (char)(value + frame->adds_one));
  }
  if (shows_next_byte(frame, probe)) {
    bytes_append_text(&test->program, frame->adds_one ? "[,],+.>" : "[,],.>");
    bytes_append_byte(&test->output, (char)(right->next_byte + frame->adds_one));
  }
  bytes_repeat(&test->program, ']', frame->depth);
}

// Joins as many of the probes as a pack holds, and at least one. *count becomes that number.
static Trial join_probes(const Frame *frame, const Probe *probes, size_t *count) {
  Trial made = {.test = {.checks_output = true, .error = ERROR_NONE}};
  size_t joined = 0;
  for (bool is_last = false; !is_last; joined++) {
    is_last =
        joined + 1 == *count || !is_packable(frame) || made.test.program.length > MOST_PACK_BYTES;
    append_probe(frame, &probes[joined], is_last, &made.test);
    made.steps += probes[joined].right.steps;
  }
  made.steps += made.test.program.length;
  made.operations = made.steps;
  *count = joined;
  return made;
}

Trial frame_trial(const Frame *frame, const Probe *probe) {
  return join_probes(frame, probe, &(size_t){1});
}

static bool is_fair(const Frame *frame, const Trial *trial) {
  const Check *check = frame->check;
  if (interface_obstacle(check->subject, &trial->test) ||
      (check->subject->command.way.input == INPUT_NONE && trial->test.input.length > 0))
    return false;
  for (size_t i = 0; !frame->reads_high_bytes && i < trial->test.input.length; i++)
    if ((uint8_t)trial->test.input.data[i] > INT8_MAX)
      return false;
  const Forecast named = forecast_of(check, &check->found.named, trial, NULL);
  return named.passes && !(named.traits & TRAIT_TAPE_END);
}

bool can_frame(const Frame *frame, const Probe *probe) {
  Trial trial = frame_trial(frame, probe);
  const bool can = is_fair(frame, &trial);
  trial_free(&trial);
  return can;
}

// What the frame prints after the piece.
static size_t tail_length(const Frame *frame, const Probe *probe) {
  return has_separator(frame) + printed_cells(frame, &probe->tape) + shows_next_byte(frame, probe);
}

static void decode(const Frame *frame, const uint8_t *output, size_t length, Probe *probe) {
  const Tape *tape = &probe->tape;
  const size_t count = printed_cells(frame, tape), tail = tail_length(frame, probe);
  Effect *seen = &probe->seen;
  *seen = probe->right;
  seen->end = EFFECT_STRAYS;
  if (length < tail || length - tail > MOST_PRINTED)
    return;
  seen->printed = length - tail;
  memcpy(seen->output, output, seen->printed);
  if (shows_next_byte(frame, probe))
    seen->next_byte = (uint8_t)(output[length - 1] - frame->adds_one);

  const uint8_t *cells = output + seen->printed + has_separator(frame), zero = frame->adds_one;
  const int width = tape->reach - first_cell(frame, tape) + 1;
  int end = (int)count, start = 0;
  while (end > 0 && cells[end - 1] == zero)
    end--;
  while (start < end && cells[start] == zero)
    start++;
  if (count > 0 && (end < width || start < end - width || cells[end - 1] != MARK_VALUE + zero))
    return;
  for (int i = 0; count > 0 && i < width; i++)
    CELL(seen->cells, first_cell(frame, tape) + i) = (uint8_t)(cells[end - width + i] - zero);
  seen->pointer += count > 0 ? lead_of(frame, tape) + width - end : 0;
  seen->end = EFFECT_ENDS;
}

static void read_answer(const Frame *frame, const Trial *trial, Probe *probe) {
  const Observation *seen = &trial->seen;
  if (!trial->has_run)
    probe->seen.end = EFFECT_UNTESTED;
  else if (seen->end == ENDED_NORMALLY)
    decode(frame, (const uint8_t *)bytes_text(&seen->output), seen->output.length, probe);
  else
    probe->seen.end = ran_on(seen) ? EFFECT_RUNS_ON : EFFECT_FAILS;
}

void ask_singly(const Frame *frame, Probe *probes, size_t count) {
  Trial *trials = allocate(count, sizeof *trials);
  for (size_t i = 0; i < count; i++)
    trials[i] = frame_trial(frame, &probes[i]);
  run_trials(frame->check, trials, count, PATIENCE_BRIEF);
  for (size_t i = 0; i < count; i++) {
    read_answer(frame, &trials[i], &probes[i]);
    trial_free(&trials[i]);
  }
  free(trials);
}

// Runs a pack of up to *count probes, which becomes their number. It may not have run.
static Trial run_pack(const Frame *frame, const Probe *probes, size_t *count) {
  Trial pack = join_probes(frame, probes, count);
  if (*count == 1 || is_fair(frame, &pack))
    run_trials(frame->check, &pack, 1, PATIENCE_BRIEF);
  return pack;
}

// A wrong pack tells of each probe only if none can have taken another's input or output.
void ask_together(const Frame *frame, Probe *probes, size_t count) {
  if (!is_packable(frame)) {
    ask_singly(frame, probes, count);
    return;
  }
  for (size_t done = 0, size; done < count; done += size) {
    size = count - done;
    Trial pack = run_pack(frame, probes + done, &size);
    const Bytes *piece = &probes->piece, *output = &pack.seen.output;
    const bool tells =
        pack.passed || (pack.has_run && pack.seen.end == ENDED_NORMALLY &&
                        output->length == pack.test.output.length && !probes->may_read &&
                        !memchr(piece->data, '.', piece->length));
    for (size_t i = done, offset = 0; tells && i < done + size; i++) {
      const size_t length = probes[i].right.printed + tail_length(frame, &probes[i]);
      decode(frame, (const uint8_t *)output->data + offset, length, &probes[i]);
      offset += length;
    }
    if (!tells)
      ask_singly(frame, probes + done, size);
    trial_free(&pack);
  }
}

// Short moves take the place of the piece, and lead to where it ends.
static Probe *control_for(const Frame *frame, const Probe *probe, const Cells *cells) {
  enum { SHORT_MOVE = 16 };
  Probe *control = allocate(1, sizeof *control);
  *control = *probe;
  control->piece = (Bytes){0};
  for (int cell = -probe->tape.reach; cell <= probe->tape.reach; cell++)
    CELL(control->tape.cells, cell) = CELL(*cells, cell);
  for (int moves = 1; moves <= abs(probe->right.pointer); moves++) {
    bytes_append_byte(&control->piece, probe->right.pointer < 0 ? '<' : '>');
    bytes_append_text(&control->piece, moves % SHORT_MOVE ? "" : ".");
  }
  run_piece(frame, &control->piece, &control->tape, MOST_PIECE_STEPS, &control->right);
  control->seen.end = EFFECT_UNTESTED;
  if (probe->piece.length > 0 && can_frame(frame, control))
    ask_singly(frame, control, 1);
  bytes_free(&control->piece);
  return control;
}

// A frame's own long moves may be what goes wrong, or a value that it has to set or to print.
static bool is_right_without_piece(const Frame *frame, const Probe *probe) {
  Probe *before = control_for(frame, probe, &probe->tape.cells);
  Probe *after = control_for(frame, probe, &probe->right.cells);
  const bool is_right = before->seen.end != EFFECT_UNTESTED && !went_wrong(frame, before) &&
                        !went_wrong(frame, after);
  free(before);
  free(after);
  return is_right;
}

bool is_wrong_given_time(const Frame *frame, Probe *probe) {
  if (probe->seen.end == EFFECT_RUNS_ON) {
    Trial trial = frame_trial(frame, probe);
    run_trials(frame->check, &trial, 1, PATIENCE_FULL);
    read_answer(frame, &trial, probe);
    trial_free(&trial);
  }
  return went_wrong(frame, probe);
}

size_t find_wrong_probe(const Frame *frame, Probe *probes, size_t count) {
  // The probes from `done` up to `suspects` were in a pack that went wrong, and are tried by
  // halves.
  for (size_t done = 0, suspects = 0; done < count && !frame->check->runner.stopped;) {
    size_t size = done < suspects ? (suspects - done + 1) / 2 : count - done;
    Trial pack = run_pack(frame, probes + done, &size);
    const bool is_right = pack.passed;
    if (size == 1)
      read_answer(frame, &pack, &probes[done]);
    trial_free(&pack);
    if (size == 1 && went_wrong(frame, &probes[done]))
      return is_right_without_piece(frame, &probes[done]) ? done : FRAME_IS_WRONG;
    if (is_right || size == 1)
      done += size;
    else
      suspects = done + size;
  }
  return count;
}

// Printing shows only the low byte of a cell, and so cannot vouch for what such a read has stored.
static bool stores_high_byte(Check *check) {
  Trial trial;
  if (prepare_witness(check, INPUT_SIGN_EXTENDED, 0, &trial))
    run_trials(check, &trial, 1, PATIENCE_BRIEF);
  const bool does = trial.passed;
  trial_free(&trial);
  return does;
}

bool open_frame(Check *check, FrameKind kind, Frame *made) {
  enum { CONTROLS = 4 };
  if (kind == FRAME_NO_INPUT && !has_value(&check->subject->dialect, BF_FIELD_EOF))
    return false;
  Probe *controls = allocate(CONTROLS, sizeof *controls);
  RandomStream random = {kind};
  const bool reads_high_bytes = stores_high_byte(check);
  size_t count = 0;
  for (int adds_one = 0; adds_one < 2 && count < CONTROLS; adds_one++) {
    *made = (Frame){check, kind, kind == FRAME_NESTED, adds_one, SPARE_CELLS, reads_high_bytes};
    for (count = 0; count < CONTROLS && draw_probe(made, &random, NULL, NULL, &controls[count]);)
      count++;
  }
  const bool works = count == CONTROLS && find_wrong_probe(made, controls, count) == count &&
                     !check->runner.stopped;
  free(controls);
  return works;
}
