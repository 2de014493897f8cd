// The model leads: after each of its steps, the player runs the same stretch of source, and the two
// are compared. Once they have parted, the player takes steps of its own.
#include "diagnose/diagnose.h"
#include "generate/generate.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
  KEPT_FRAMES = 100, // at the start, before the parting or the end, and after the parting
  // Work is counted roughly in cells or bytes looked at. A search for the parting gets more of it.
  FRAME_WORK = 10,
  WORK_ALONE = 2000000,
  WORK_BESIDE_MODEL = 200000000,
  MOST_COMMANDS = 200000000,
  ENDLESS_COMMANDS = 20000000, // for a witness that never ends
};

typedef struct {
  const TestCase *witness;
  Replay *made;
  bf_player *player; // null if the program is unbalanced
  uint64_t most_commands;
  size_t input_used;
  Prediction predicted;
  Instant now;
  Instant recent[KEPT_FRAMES]; // a ring, by number
  uint64_t next_to_keep;
  size_t agreed_output;
  int64_t work_left;
} Recorder;

const char *ending_in_words(ModelEnd end) {
  static const char *const words[] = {
      [MODEL_RUNNING] = "goes on",
      [MODEL_FINISHED] = "ends",
      [MODEL_UNBALANCED] = "reports an unmatched bracket",
      [MODEL_OFF_TAPE] = "reports a move off the tape",
      [MODEL_FAILED] = "fails",
      [MODEL_CRASHED] = "crashes",
      [MODEL_LOST] = "does something undefined",
      [MODEL_RUNS_ON] = "is still running when the recording stops",
      [MODEL_WAITS] = "waits for input without showing its prompt",
  };
  return words[end];
}

// One at a time, so that `input_used` counts what the program has read.
static ptrdiff_t give_byte(void *context, unsigned char *buffer, size_t capacity) {
  Recorder *on = context;
  return (ptrdiff_t)bytes_take(&on->witness->input, &on->input_used, buffer, capacity > 0);
}

static bool keep_output(void *context, const unsigned char *data, size_t length) {
  Bytes *printed = &((Recorder *)context)->made->printed[RIGHT_RUN];
  bytes_append(printed, data, length);
  return printed->length <= AMPLE_ALLOWANCE.output_bytes;
}

static size_t end_of_run(const Bytes *program, size_t from) {
  const char command = program->data[from];
  size_t end = from + 1;
  for (size_t at = end; command != '[' && command != ']' && at < program->length; at++) {
    if (program->data[at] == command)
      end = at + 1;
    else if (is_command(program->data[at]))
      break;
  }
  return end;
}

static void place_window(Moment *now, int64_t pointer) {
  now->pointer = pointer;
  now->first_cell = pointer & -SHOWN_CELLS;
}

static void play(Recorder *on, uint64_t commands) {
  Moment *now = &on->now.of[RIGHT_RUN];
  const uint64_t left = on->most_commands - bf_player_progress(on->player).steps;
  const bf_status status = bf_play(on->player, commands < left ? commands : left).status;
  const bf_progress after = bf_player_progress(on->player);
  if (status != BF_OK || after.steps == on->most_commands)
    now->end = status == BF_OFF_TAPE ? MODEL_OFF_TAPE : MODEL_RUNS_ON;
  place_window(now, bf_tape_pointer(after.tape));
  for (int i = 0; i < SHOWN_CELLS; i++)
    now->cells[i] = bf_tape_cell(after.tape, now->first_cell + i);
  now->printed = on->made->printed[RIGHT_RUN].length;
  now->input_used = on->input_used;
}

// `lead` is the model's step, or null.
static void advance_right_run(Recorder *on, const ModelStep *lead) {
  Moment *now = &on->now.of[RIGHT_RUN];
  const Bytes *program = &on->witness->program;
  const size_t next = on->player ? bf_player_progress(on->player).position : BF_NO_POSITION;
  if (now->end != MODEL_RUNNING)
    return;
  if (next == BF_NO_POSITION) {
    now->from = now->to = 0;
    now->end = on->player ? MODEL_FINISHED : MODEL_UNBALANCED;
    return;
  }
  const bool follows = lead && lead->from == next && lead->to > next;
  now->from = next;
  now->to = follows ? lead->to : end_of_run(program, next);
  on->work_left -= (int64_t)(now->to - now->from) / FRAME_WORK;
  if (follows && lead->is_whole_loop && bf_player_set_breaks(on->player, &lead->to, 1) == BF_OK) {
    play(on, UINT64_MAX);
    bf_player_set_breaks(on->player, NULL, 0);
    on->work_left -= (int64_t)program->length;
  } else {
    play(on, count_commands(program, now->from, now->to));
  }
}

static void note_faulty_run(Recorder *on, const ModelStep *step) {
  const Bytes *written = &on->predicted.output;
  Bytes *printed = &on->made->printed[FAULTY_RUN];
  for (size_t at = printed->length; at < written->length + step->pending->length; at++)
    bytes_append(
        printed,
        at < written->length ? &written->data[at] : &step->pending->data[at - written->length], 1);
  const size_t taken = on->predicted.input_used;
  Moment *now = &on->now.of[FAULTY_RUN];
  *now = (Moment){.from = step->from,
                  .to = step->to,
                  .printed = step->end == MODEL_RUNNING ? printed->length : written->length,
                  .input_used = taken > step->read_ahead ? taken - step->read_ahead : 0,
                  .end = step->end};
  place_window(now, step->pointer);
  for (int i = 0; i < SHOWN_CELLS; i++)
    now->cells[i] = model_cell(step, now->first_cell + i);
}

static bool outputs_differ(Recorder *on, const ModelStep *step) {
  const Bytes *right = &on->made->printed[RIGHT_RUN];
  if (step->end != MODEL_RUNNING)
    return !bytes_equal(right, &on->predicted.output);
  const Bytes *faulty = &on->made->printed[FAULTY_RUN];
  const size_t from = on->agreed_output;
  on->agreed_output = right->length;
  return right->length != faulty->length ||
         memcmp(bytes_text(right) + from, bytes_text(faulty) + from, right->length - from) != 0;
}

// Says where, if they do.
static bool cells_differ(Recorder *on, const ModelStep *step, Bytes *out) {
  const bf_progress right = bf_player_progress(on->player);
  const int64_t size = (int64_t)on->made->dialect.tape_size;
  const int64_t first = step->reaches_far ? right.lowest : step->pointer,
                last = step->reaches_far ? right.highest + 1 : step->pointer;
  on->work_left -= last - first;
  for (int64_t place = first; place <= last && out->length == 0; place++) {
    const int64_t cell =
        on->made->dialect.tape == BF_TAPE_WRAP ? (place % size + size) % size : place;
    if (model_cell(step, cell) != bf_tape_cell(right.tape, cell))
      bytes_format(out, "Cell %" PRId64 " holds %" PRIu64 ", and should hold %" PRIu64 ".", cell,
                   model_cell(step, cell), bf_tape_cell(right.tape, cell));
  }
  return out->length > 0;
}

// Appends nothing while the runs agree.
static void describe_difference(Recorder *on, const ModelStep *step, Bytes *out) {
  const Moment *right = &on->now.of[RIGHT_RUN], *faulty = &on->now.of[FAULTY_RUN];
  if (right->end == MODEL_RUNS_ON && step->is_whole_loop && faulty->end == MODEL_RUNNING)
    bytes_append_text(out, "The model leaves a loop that the right run is still in.");
  else if (right->end == MODEL_RUNS_ON || faulty->end == MODEL_RUNS_ON)
    on->work_left = 0; // only the recording has ended
  else if (right->end != faulty->end)
    bytes_format(out, "The model %s, while the right run %s.", ending_in_words(faulty->end),
                 ending_in_words(right->end));
  else if (right->end == MODEL_RUNNING && right->from != faulty->from)
    bytes_append_text(out, "The model runs another command.");
  else if (outputs_differ(on, step))
    bytes_append_text(out, "The output differs.");
  else if (right->end != MODEL_RUNNING)
    return;
  else if (right->pointer != faulty->pointer)
    bytes_format(out, "The pointer is on cell %" PRId64 ", and should be on cell %" PRId64 ".",
                 faulty->pointer, right->pointer);
  else if (!cells_differ(on, step, out) && right->input_used != faulty->input_used)
    bytes_format(out, "The model has used %zu byte%s of input, and should have used %zu.",
                 faulty->input_used, plural(faulty->input_used), right->input_used);
}

// Keeps the frames up to now that are still in the ring.
static void keep_recent(Recorder *on) {
  Replay *made = on->made;
  const uint64_t last = on->now.number;
  if (last >= KEPT_FRAMES && on->next_to_keep <= last - KEPT_FRAMES)
    on->next_to_keep = last - KEPT_FRAMES + 1;
  for (; on->next_to_keep <= last; on->next_to_keep++)
    *APPEND(made->frames, made->count) = on->recent[on->next_to_keep % KEPT_FRAMES];
}

static void take_frame(Recorder *on) {
  on->recent[on->now.number % KEPT_FRAMES] = on->now;
  on->work_left -= FRAME_WORK;
  if (on->now.number < KEPT_FRAMES || on->now.number >= on->made->parting)
    keep_recent(on);
}

static bool is_recording(const Recorder *on) {
  const uint64_t parting = on->made->parting;
  return on->work_left > 0 && (parting == NO_PARTING || on->now.number < parting + KEPT_FRAMES);
}

static void see_step(void *context, const ModelStep *step) {
  Recorder *on = context;
  Replay *made = on->made;
  if (is_recording(on) || step->end != MODEL_RUNNING)
    note_faulty_run(on, step);
  if (!is_recording(on))
    return;
  on->now.number++;
  advance_right_run(on, made->parting == NO_PARTING ? step : NULL);
  if (made->parting == NO_PARTING) {
    describe_difference(on, step, &made->difference);
    made->parting = made->difference.length > 0 ? on->now.number : NO_PARTING;
  }
  take_frame(on);
}

static bool has_ended(const Instant *now, bool has_faulty_run) {
  return now->of[RIGHT_RUN].end != MODEL_RUNNING &&
         (!has_faulty_run || now->of[FAULTY_RUN].end != MODEL_RUNNING);
}

// A last frame, without a number, shows how the runs end if the recording did not come to that.
static void finish(Recorder *on) {
  Replay *made = on->made;
  Moment *right = &on->now.of[RIGHT_RUN];
  while (right->end == MODEL_RUNNING && is_recording(on)) {
    on->now.number++;
    advance_right_run(on, NULL);
    take_frame(on);
  }
  keep_recent(on);
  if (right->end == MODEL_RUNNING) {
    play(on, UINT64_MAX);
    right->from = right->to = 0;
    advance_right_run(on, NULL);
  }
  on->now.number = UNCOUNTED;
  if (!has_ended(&made->frames[made->count - 1], made->has_faulty_run))
    *APPEND(made->frames, made->count) = on->now;
  made->delivered[RIGHT_RUN] = bytes_copy(&made->printed[RIGHT_RUN]);
  made->delivered[FAULTY_RUN] = on->predicted.output;
}

static bool is_library_dialect(const Model *right) {
  const Dialect *dialect = &right->dialect;
  return dialect->of[BF_FIELD_EOF] != FIELD_FAILS && has_value(dialect, BF_FIELD_TAPE) &&
         dialect->of[BF_FIELD_TAPE] != FIELD_MIXED && !right->input_never_ends &&
         right->fault_count == 0;
}

bool replay_witness(const TestCase *witness, const Model *right, const Model *faulty,
                    Replay *made) {
  *made = (Replay){
      .has_faulty_run = faulty != NULL, .dialect = model_dialect(right), .parting = NO_PARTING};
  made->dialect.tape_size = tape_size_for(right, witness);
  if (right->dialect.clamps_left && made->dialect.tape == BF_TAPE_ERROR)
    made->dialect.tape = BF_TAPE_CLAMP;
  Recorder on = {.witness = witness,
                 .made = made,
                 .most_commands =
                     witness->error == ERROR_TIMEOUT ? ENDLESS_COMMANDS : MOST_COMMANDS,
                 .work_left = faulty ? WORK_BESIDE_MODEL : WORK_ALONE};
  const bf_run_options callbacks = {.context = &on, .read = give_byte, .write = keep_output};
  const bf_status status = bf_player_new(witness->program.data, witness->program.length,
                                         &made->dialect, &callbacks, &on.player)
                               .status;
  if (status != BF_OK && status != BF_UNMATCHED_OPEN && status != BF_UNMATCHED_CLOSE)
    return false;
  take_frame(&on);
  if (faulty)
    predict_observed(faulty, witness, (ModelObserver){&on, see_step}, &on.predicted);
  finish(&on);
  bf_player_free(on.player);
  const ModelEnd end = on.now.of[RIGHT_RUN].end;
  return is_library_dialect(right) || end == MODEL_RUNS_ON ||
         is_expected_run(witness, end, &made->delivered[RIGHT_RUN]);
}

void replay_free(Replay *made) {
  free(made->frames);
  bytes_free(&made->difference);
  for (RunKind run = 0; run < RUN_COUNT; run++) {
    bytes_free(&made->printed[run]);
    bytes_free(&made->delivered[run]);
  }
}
