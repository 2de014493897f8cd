// The part of the HTML report in which a reader steps through a witness.
#include "report/parts.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

// A text of up to twice this is shown whole, and a longer one this far on each side of the place.
enum { CONTEXT_BYTES = 60, LONGEST_STEP = 40 };

#define ELLIPSIS "\u2026"

static json_t *take_text(Bytes *text) {
  json_t *made = json_string(bytes_text(text));
  bytes_free(text);
  return made;
}

static json_t *excerpt_json(const Bytes *data, size_t from, size_t to, const char *before,
                            const char *after) {
  Bytes text = {0};
  bytes_append_text(&text, before);
  append_escaped(&text, bytes_text(data) + from, to - from);
  bytes_append_text(&text, after);
  return take_text(&text);
}

static json_t *text_before(const Bytes *data, size_t place) {
  const bool is_cut = data->length > (size_t)2 * CONTEXT_BYTES && place > CONTEXT_BYTES;
  return excerpt_json(data, is_cut ? place - CONTEXT_BYTES : 0, place, is_cut ? ELLIPSIS : "", "");
}

static json_t *text_after(const Bytes *data, size_t place) {
  const bool is_cut =
      data->length > (size_t)2 * CONTEXT_BYTES && data->length - place > CONTEXT_BYTES;
  return excerpt_json(data, place, is_cut ? place + CONTEXT_BYTES : data->length, "",
                      is_cut ? ELLIPSIS : "");
}

static json_t *step_json(const Bytes *program, size_t from, size_t to) {
  if (to - from <= LONGEST_STEP)
    return excerpt_json(program, from, to, "", "");
  char *size = format_text(ELLIPSIS " (%s bytes)", grouped(to - from).text);
  json_t *made = excerpt_json(program, from, from + LONGEST_STEP / 2, "", size);
  free(size);
  return made;
}

// ---- The right run, which the library's player makes

// A step is a bracket, or a run of one command. Of a long run, so many at each end are kept.
enum { SHOWN_CELLS = 8, KEPT_STEPS = 100, MOST_STEPS = 200000 };
enum { MOST_COMMANDS = 200000000, ENDLESS_COMMANDS = 20000000 };

typedef struct {
  uint64_t number; // of the step that has just run: 0 for the start
  size_t from, to; // its source
  int64_t pointer;
  uint64_t cells[SHOWN_CELLS];
  size_t printed, input_used;
  ModelEnd end;
} Moment;

typedef struct {
  const TestCase *witness;
  bf_dialect dialect;
  bf_player *player; // null if the program is unbalanced
  Bytes output;
  Moment now;
} Playback;

// One at a time, so that `input_used` counts what the program has read.
static ptrdiff_t give_byte(void *context, unsigned char *buffer, size_t capacity) {
  Playback *run = context;
  return (ptrdiff_t)bytes_take(&run->witness->input, &run->now.input_used, buffer, capacity > 0);
}

static bool keep_output(void *context, const unsigned char *data, size_t length) {
  Playback *run = context;
  bytes_append(&run->output, data, length);
  return run->output.length <= AMPLE_ALLOWANCE.output_bytes;
}

static int64_t first_shown_cell(const Moment *now) {
  return now->pointer & -SHOWN_CELLS;
}

static void play(Playback *run, uint64_t commands) {
  Moment *now = &run->now;
  const uint64_t most = run->witness->error == ERROR_TIMEOUT ? ENDLESS_COMMANDS : MOST_COMMANDS;
  const uint64_t left = most - bf_player_progress(run->player).steps;
  const bf_status status = bf_play(run->player, commands < left ? commands : left).status;
  const bf_progress after = bf_player_progress(run->player);
  if (status != BF_OK || after.steps == most)
    now->end = status == BF_OFF_TAPE ? MODEL_OFF_TAPE : MODEL_RUNS_ON;
  now->pointer = bf_tape_pointer(after.tape);
  for (int i = 0; i < SHOWN_CELLS; i++)
    now->cells[i] = bf_tape_cell(after.tape, first_shown_cell(now) + i);
  now->printed = run->output.length;
}

static void take_step(Playback *run) {
  Moment *now = &run->now;
  const Bytes *program = &run->witness->program;
  const size_t next = run->player ? bf_player_progress(run->player).position : BF_NO_POSITION;
  now->number++;
  now->from = now->to = 0;
  if (next == BF_NO_POSITION) {
    now->end = run->player ? MODEL_FINISHED : MODEL_UNBALANCED;
    return;
  }
  const char command[] = {program->data[next], '\0'};
  now->from = next;
  now->to = next + (strchr("[]", *command) ? 1 : strspn(program->data + next, command));
  play(run, now->to - now->from);
}

// Values are strings, since JavaScript's numbers cannot hold 64 bits.
static json_t *cells_json(const Moment *now, const bf_dialect *dialect) {
  json_t *cells = json_array();
  for (int i = 0; i < SHOWN_CELLS; i++) {
    const int64_t cell = first_shown_cell(now) + i;
    if (cell > now->pointer && tape_is_bounded(dialect->tape) &&
        cell >= (int64_t)dialect->tape_size)
      break;
    json_array_append_new(cells, json_sprintf("%" PRIu64, now->cells[i]));
  }
  return cells;
}

static json_t *moment_json(const Playback *run, const Moment *now) {
  static const char *const endings[] = {[MODEL_FINISHED] = "It ends.",
                                        [MODEL_UNBALANCED] = "It reports an unmatched bracket.",
                                        [MODEL_OFF_TAPE] = "It reports a move off the tape.",
                                        [MODEL_RUNS_ON] =
                                            "It is still running when the recording stops."};
  const Bytes *program = &run->witness->program, *input = &run->witness->input;
  return json_pack("{so s[ooo] s[oo] so sI sI so ss?}", "step",
                   now->number > MOST_STEPS ? json_null() : json_integer((json_int_t)now->number),
                   "program", text_before(program, now->from),
                   step_json(program, now->from, now->to), text_after(program, now->to), "input",
                   text_before(input, now->input_used), text_after(input, now->input_used),
                   "output", text_before(&run->output, now->printed), "pointer",
                   (json_int_t)now->pointer, "first", (json_int_t)first_shown_cell(now), "cells",
                   cells_json(now, &run->dialect), "ending", endings[now->end]);
}

// The end of a run that has too many steps to count is played at once.
static json_t *record_moments(Playback *run) {
  json_t *moments = json_pack("[o]", moment_json(run, &run->now));
  Moment recent[KEPT_STEPS] = {0};
  while (run->now.end == MODEL_RUNNING) {
    if (run->now.number == MOST_STEPS)
      play(run, UINT64_MAX);
    if (run->now.end == MODEL_RUNNING)
      take_step(run);
    else
      run->now.number++;
    recent[run->now.number % KEPT_STEPS] = run->now;
    if (run->now.number < KEPT_STEPS)
      json_array_append_new(moments, moment_json(run, &run->now));
  }
  const uint64_t last = run->now.number;
  for (uint64_t number = last / 2 < KEPT_STEPS ? KEPT_STEPS : last + 1 - KEPT_STEPS; number <= last;
       number++)
    json_array_append_new(moments, moment_json(run, &recent[number % KEPT_STEPS]));
  return moments;
}

// In a dialect that the library lacks, the nearest stands in. Null if that does not give what the
// witness expects.
static json_t *replay_json(const TestCase *witness, const Dialect *dialect) {
  Playback run = {.witness = witness, .dialect = dialect->values};
  run.dialect.tape_size = tape_size_for(dialect, witness);
  if (dialect->clamps_left && run.dialect.tape == BF_TAPE_ERROR)
    run.dialect.tape = BF_TAPE_CLAMP;
  const bf_run_options callbacks = {.context = &run, .read = give_byte, .write = keep_output};
  const bf_status status = bf_player_new(witness->program.data, witness->program.length,
                                         &run.dialect, &callbacks, &run.player)
                               .status;
  if (status != BF_OK && status != BF_UNMATCHED_OPEN && status != BF_UNMATCHED_CLOSE)
    return NULL;
  json_t *moments = record_moments(&run);
  const bool is_library_dialect = dialect->of[BF_FIELD_EOF] != FIELD_FAILS &&
                                  has_value(dialect, BF_FIELD_TAPE) &&
                                  dialect->of[BF_FIELD_TAPE] != FIELD_MIXED;
  if (!is_library_dialect && run.now.end != MODEL_RUNS_ON &&
      !is_expected_run(witness, run.now.end, &run.output)) {
    json_decref(moments);
    moments = NULL;
  }
  bf_player_free(run.player);
  bytes_free(&run.output);
  return moments;
}

// With no '<' in it, nothing in the data can end the element.
static int append_script_data(const char *json, size_t length, void *out) {
  for (size_t i = 0; i < length; i++) {
    if (json[i] == '<')
      bytes_append_text(out, "\\u003c");
    else
      bytes_append_byte(out, json[i]);
  }
  return 0;
}

void write_replay(Bytes *out, const Check *check, const Finding *one) {
  const Dialect dialect = dialect_of(check, &check->results.items[one->repeat_case]);
  json_t *data = replay_json(&one->witness, &dialect);
  if (data) {
    bytes_append_text(out, "<div class='replay'><script type='application/json'>");
    json_dump_callback(data, append_script_data, out, JSON_COMPACT);
    bytes_append_text(out,
                      "</script><noscript><p>Stepping needs JavaScript.</p></noscript></div>\n");
    json_decref(data);
  } else {
    bytes_append_text(
        out, "<p>No steps are shown: this run depends on a dialect that bf does not have.</p>\n");
  }
}
