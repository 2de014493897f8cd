// The part of the HTML report in which a reader steps through a witness.
#include "report/parts.h"

#include <inttypes.h>
#include <stdlib.h>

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

// Values are strings, since JavaScript's numbers cannot hold 64 bits.
static json_t *cells_json(const Moment *now, const bf_dialect *dialect) {
  json_t *cells = json_array();
  for (int i = 0; i < SHOWN_CELLS; i++) {
    const int64_t cell = now->first_cell + i;
    if (cell > now->pointer && tape_is_bounded(dialect->tape) &&
        cell >= (int64_t)dialect->tape_size)
      break;
    json_array_append_new(cells, json_sprintf("%" PRIu64, now->cells[i]));
  }
  return cells;
}

static json_t *moment_json(const TestCase *witness, const Replay *steps, RunKind run,
                           const Moment *now) {
  const Bytes *program = &witness->program, *input = &witness->input;
  const bool has_ended = now->end != MODEL_RUNNING;
  const Bytes *output = has_ended ? &steps->delivered[run] : &steps->printed[run];
  return json_pack("{s[ooo] s[oo] so sI sI so ss?}", "program", text_before(program, now->from),
                   step_json(program, now->from, now->to), text_after(program, now->to), "input",
                   text_before(input, now->input_used), text_after(input, now->input_used),
                   "output", text_before(output, now->printed), "pointer", (json_int_t)now->pointer,
                   "first", (json_int_t)now->first_cell, "cells", cells_json(now, &steps->dialect),
                   "ending", has_ended ? ending_in_words(now->end) : NULL);
}

static json_t *frame_json(const Finding *one, const Replay *steps, const Instant *each) {
  json_t *runs = json_array();
  for (RunKind run = 0; run <= (steps->has_faulty_run ? FAULTY_RUN : RIGHT_RUN); run++)
    json_array_append_new(runs, moment_json(&one->witness, steps, run, &each->of[run]));
  return json_pack("{so so}", "step",
                   each->number == UNCOUNTED ? json_null() : json_integer((json_int_t)each->number),
                   "runs", runs);
}

static json_t *replay_json(const Finding *one, const Replay *steps) {
  json_t *frames = json_array(), *parting = json_null();
  for (const Instant *each = steps->frames; each < steps->frames + steps->count; each++) {
    if (each->number != UNCOUNTED && each->number == steps->parting)
      parting = json_integer(each - steps->frames);
    json_array_append_new(frames, frame_json(one, steps, each));
  }
  return json_pack("{so so ss}", "frames", frames, "parting", parting, "difference",
                   bytes_text(&steps->difference));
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
  const Model right = right_model_of(check, &check->results.items[one->repeat_case]);
  Replay steps;
  if (replay_witness(&one->witness, &right, one->certainty == REPRODUCED ? &one->faulty : NULL,
                     &steps)) {
    json_t *data = replay_json(one, &steps);
    bytes_append_text(out, "<div class='replay'><script type='application/json'>");
    json_dump_callback(data, append_script_data, out, JSON_COMPACT);
    bytes_append_text(out,
                      "</script><noscript><p>Stepping needs JavaScript.</p></noscript></div>\n");
    json_decref(data);
  } else {
    bytes_append_text(
        out, "<p>No steps are shown: this run depends on a dialect that bf does not have.</p>\n");
  }
  replay_free(&steps);
}
