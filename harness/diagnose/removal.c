// For each feature, the edit that takes it out of a program and leaves the rest as it is.
#include "diagnose/inquiry.h"

#include "shrink/shrink.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// The edits that have to know what a cell holds are only made in a program of so many statements.
enum { MOST_TRACED = 200 };

enum { SMALL_VALUE = 100, MORE_INPUT = 8, ROOM_ON_THE_LEFT = 8, LETTERS = 26 };

static void append_adds(Bytes *out, int64_t amount) {
  bytes_repeat(out, amount < 0 ? '-' : '+', (size_t)llabs(amount));
}

// ---- Edits of the whole

static void drop_bytes(Bytes *text, const char *kept) {
  size_t length = 0;
  for (size_t at = 0; at < text->length; at++)
    if (text->data[at] && strchr(kept, text->data[at]))
      text->data[length++] = text->data[at];
  bytes_truncate(text, length);
}

static void put_first(Bytes *text, char byte, size_t count) {
  Bytes longer = {0};
  bytes_repeat(&longer, byte, count);
  bytes_append(&longer, text->data, text->length);
  bytes_free(text);
  *text = longer;
}

static void mirror(Sample *item, const DefinedBehaviour *defined) {
  Trace path = trace_within(item, defined);
  for (char *at = item->program.data; *at; at++)
    *at = (char)(*at == '>' ? '<' : *at == '<' ? '>' : *at);
  put_first(&item->program, '>', (size_t)path.highest);
  trace_free(&path);
}

static void add_up_runs(Bytes *program) {
  const Outline outline = outline_of(program);
  bytes_truncate(program, 0);
  for (const Statement *one = outline.items; one < outline.items + outline.count; one++) {
    const char opposite = (char)(one->command == '+' ? '-' : '<');
    bytes_repeat(program, (char)(one->amount < 0 ? opposite : one->command),
                 (size_t)llabs(one->amount));
  }
  free(outline.items);
}

static void cut_one_repeat(Sample *item) {
  size_t count;
  Bytes *longer = item->input.length > item->program.length ? &item->input : &item->program;
  const Bytes fewer = with_one_copy_fewer(longer, FEWEST_TELLING_REPEATS, &count);
  if (count == 0)
    return;
  bytes_free(longer);
  *longer = fewer;
}

static void edit_input(Feature which, Bytes *input) {
  const bool lowers = which >= FEATURE_HIGH_INPUT && which <= FEATURE_HIGH_VALUE;
  for (char *byte = input->data; byte < input->data + input->length; byte++)
    if ((unsigned char)*byte > INT8_MAX ? lowers : which == FEATURE_ODD_INPUT && !isgraph(*byte))
      *byte = (char)('A' + (byte - input->data) % LETTERS);
}

// ---- Edits of one statement

// Where a statement that is in no loop starts.
typedef struct {
  uint64_t value; // of the cell
  size_t bytes_read;
} Arrival;

typedef struct {
  const Sample *whole;
  const DefinedBehaviour *defined;
  Sample *edited;
  size_t input_copied;
} Rewriter;

static Arrival arrive_at(const Rewriter *job, size_t offset) {
  Sample start = *job->whole;
  start.program.length = offset;
  Trace path = trace_within(&start, job->defined);
  const Arrival made = {trace_cell(&path, path.pointer), path.bytes_read};
  trace_free(&path);
  return made;
}

static void copy_input(Rewriter *job, size_t end) {
  bytes_append(&job->edited->input, bytes_text(&job->whole->input) + job->input_copied,
               end - job->input_copied);
  job->input_copied = end;
}

// Each returns false if it leaves the statement alone.
static bool swap_read_and_constant(Rewriter *job, const Statement *one) {
  if (one->loop)
    return false;
  const Arrival before = arrive_at(job, one->from), after = arrive_at(job, one->to);
  if ((before.value | after.value) > UINT8_MAX)
    return false;
  copy_input(job, before.bytes_read);
  job->input_copied = after.bytes_read;
  if (one->command == ',') {
    append_adds(&job->edited->program, (int64_t)after.value - (int64_t)before.value);
  } else {
    bytes_append_byte(&job->edited->program, ',');
    bytes_append_byte(&job->edited->input, (char)after.value);
  }
  return true;
}

// The pointer has to be in its place for a loop. This one never ends unless it is always skipped.
static bool force_move(Rewriter *job, const Statement *move) {
  const char *text = job->whole->program.data;
  Sample forced = {.input = job->whole->input};
  bytes_format(&forced.program, "%.*s[.]%s", (int)move->to, text, text + move->to);
  Trace path = trace_within(&forced, job->defined);
  if (path.ended)
    bytes_format(&job->edited->program, "%.*s[.]", (int)(move->to - move->from), text + move->from);
  trace_free(&path);
  bytes_free(&forced.program);
  return path.ended;
}

static void rewrite(Feature which, const Statement *one, const char *text, Bytes *out) {
  const int64_t sign = one->amount < 0 ? -1 : 1;
  const int length = (int)(one->to - one->from);
  switch (which) {
  case FEATURE_HIGH_OUTPUT:
  case FEATURE_HIGH_VALUE:
    append_adds(out, llabs(one->amount) < SMALL_VALUE ? llabs(one->amount) : SMALL_VALUE);
    break;
  case FEATURE_UPWARD:
  case FEATURE_SUBTRACTS:
    append_adds(out, -one->amount);
    break;
  case FEATURE_BIG_STEP:
  case FEATURE_SCALES:
    append_adds(out, sign);
    break;
  case FEATURE_STRIDE:
    append_moves(out, sign);
    break;
  case FEATURE_ADD_AFTER_LOOP:
  case FEATURE_OVERWRITE:
  case FEATURE_AFTER_WRITE:
    bytes_format(out, "%c%.*s", which == FEATURE_AFTER_WRITE ? '+' : '.', length, text);
    break;
  default: // any other feature just goes
    bytes_append_text(out, FEATURE(which) & SOLVED_LOOP_FEATURES ? "[." : "");
  }
}

static void rewrite_places(Rewriter *job, Feature which, size_t place) {
  const Bytes *program = &job->whole->program;
  const Outline outline = outline_of(program);
  const bool is_by_value =
      which == FEATURE_OFFSET || which == FEATURE_READ || which == FEATURE_CONSTANT;
  const Feature sought = FEATURE(which) & TEXT_FEATURES ? which : FEATURE_CONSTANT;
  size_t copied = 0, places = 0;
  for (const Statement *one = outline.items; one < outline.items + outline.count; one++) {
    if (!(features_at(outline, one) & FEATURE(sought)) ||
        (place != EVERY_PLACE && places++ != place) || (is_by_value && outline.count > MOST_TRACED))
      continue;
    bytes_append(&job->edited->program, program->data + copied, one->from - copied);
    copied = one->to;
    if (!is_by_value)
      rewrite(which, one, program->data + one->from, &job->edited->program);
    else if (!(which == FEATURE_OFFSET ? force_move : swap_read_and_constant)(job, one))
      copied = one->from;
  }
  bytes_append(&job->edited->program, bytes_text(program) + copied, program->length - copied);
  copy_input(job, job->whole->input.length);
  free(outline.items);
}

// Returns false if the feature is one that lies in single statements.
static bool edit_whole(Feature which, const DefinedBehaviour *defined, Sample *item) {
  switch (which) {
  case FEATURE_NO_COMMANDS:
    bytes_append_byte(&item->program, '+');
    return true;
  case FEATURE_UNBALANCED:
  case FEATURE_LOOP:
    drop_bytes(&item->program, "+-<>.,");
    return true;
  case FEATURE_TAPE_END:
    put_first(&item->program, '>', ROOM_ON_THE_LEFT);
    return true;
  case FEATURE_EOF:
    bytes_repeat(&item->input, '\0', MORE_INPUT);
    return true;
  case FEATURE_LARGE:
    cut_one_repeat(item);
    return true;
  case FEATURE_MIXED_RUN:
    add_up_runs(&item->program);
    return true;
  case FEATURE_LEFTWARD:
    mirror(item, defined);
    return true;
  case FEATURE_KNOWN_START:
    for (const char *command = "]>.[,"; *command; command++)
      put_first(&item->program, *command, 1);
    put_first(&item->input, '\0', 1);
    return true;
  default:
    edit_input(which, &item->input);
    return which < FEATURE_HIGH_OUTPUT || which == FEATURE_ODD_INPUT;
  }
}

bool take_feature_out(const Inquiry *study, const TestCase *test, Feature which, size_t place,
                      Sample *edited) {
  DefinedBehaviour defined = defined_for_command(&study->subject->dialect);
  make_room(&defined, test->program.length);
  Sample whole = {bytes_copy(&test->program), bytes_copy(&test->input)};
  if (which == FEATURE_COMMENT || FEATURE(which) & TEXT_FEATURES)
    drop_bytes(&whole.program, "+-<>[].,");
  const size_t length = whole.program.length;
  *edited = (Sample){0};
  if (edit_whole(which, &defined, &whole)) {
    *edited = whole;
  } else {
    rewrite_places(&(Rewriter){&whole, &defined, edited, 0}, which, place);
    sample_free(&whole);
  }
  const bool is_same = which != FEATURE_PROMPT && bytes_equal(&edited->program, &test->program) &&
                       bytes_equal(&edited->input, &test->input);
  // To take the comments out with something else would be two edits.
  if (!is_same && (which == FEATURE_COMMENT || length == test->program.length))
    return true;
  sample_free(edited);
  return false;
}
