// Says what was seen of the failures that no fault of the table predicts. People fix the first
// thing and run again, so only the smallest few are examined.
#include "diagnose/piece.h"
#include "shrink/shrink.h"

#include <stdlib.h>
#include <string.h>

// Most failures need a fifth of this.
enum { RUNS_TO_SHRINK = 400 };

const char *hint_for(const TestCase *test, const Observation *seen) {
  return seen->end == ENDED_BADLY || seen->end == ENDED_FLOODING ? NULL : test->hint;
}

static bool is_left(const Check *check, size_t index) {
  return check->results.items[index].verdict == VERDICT_FAIL &&
         index >= check->subject->quirk_count && !is_set_aside(check, index) &&
         findings_of_case(&check->found, index).count == 0;
}

// The first stage comes first, and in it what holds for every implementation. A hang comes last,
// since it is slow to examine.
static bool is_clearer(const Result *a, const Result *b) {
  const TestCase *x = test_as_run(a), *y = test_as_run(b);
  if (stage_of(a->test) != stage_of(b->test))
    return stage_of(a->test) < stage_of(b->test);
  if ((a->test->level == LEVEL_CORE) != (b->test->level == LEVEL_CORE))
    return a->test->level == LEVEL_CORE;
  if (ran_on(&a->seen) != ran_on(&b->seen))
    return ran_on(&b->seen);
  if (x->sized_part_count != y->sized_part_count)
    return x->sized_part_count < y->sized_part_count;
  return x->program.length + x->input.length < y->program.length + y->input.length;
}

// Returns the count of results if none is left.
static size_t clearest_left(const Check *check) {
  const Result *results = check->results.items;
  size_t best = check->results.count;
  for (size_t i = 0; i < check->results.count; i++)
    if (is_left(check, i) &&
        (best == check->results.count || is_clearer(&results[i], &results[best])))
      best = i;
  return best;
}

static bool does_as_rules_say(const Check *check, const Trial *failure) {
  const Model right = right_model(check);
  const Forecast made = forecast_of(check, &right, failure, NULL);
  return made.fit == AGREES && !made.passes;
}

static Finding *start_finding(Check *check, size_t index, const Trial *witness) {
  Finding *made = add_finding(&check->found, OBSERVED, &witness->test, 0, &witness->seen);
  made->repeat_case = index;
  add_case(&check->found, made, index);
  return made;
}

static void find_wrong_cases(Check *check, size_t first, const Trial *failure) {
  Finding *made = start_finding(check, first, failure);
  bytes_append_text(&made->id, "case-differs");
  bytes_append_text(&made->summary,
                    "It does what the rules of its dialect say, but the case expects otherwise.");
  made->fix = "Check the case's expectation, and the dialects that it requires.";
  for (size_t i = 0; i < check->results.count; i++) {
    if (!is_left(check, i))
      continue;
    Trial other = trial_of(check, &check->results.items[i]);
    if (does_as_rules_say(check, &other))
      add_case(&check->found, made, i);
    trial_free(&other);
  }
}

static bool find_step_limit(Check *check, size_t first, const Trial *failure) {
  Bytes summary = {0};
  const uint64_t most_steps = measure_step_limit(check, failure, &summary);
  if (most_steps == 0)
    return false;
  Finding *made = start_finding(check, first, failure);
  bytes_append_text(&made->id, "step-limit");
  made->summary = summary;
  made->fix = "Remove the limit on steps, or put it behind a flag; and loop, instead of calling "
              "once for each command.";
  for (size_t i = 0; i < check->results.count; i++) {
    const Result *one = &check->results.items[i];
    if (is_left(check, i) && (one->work.steps > most_steps || one->test->error == ERROR_TIMEOUT) &&
        end_alike(&one->seen, &failure->seen))
      add_case(&check->found, made, i);
  }
  return true;
}

// Appends a sentence if the witness is mostly one repetition, and passes with a copy fewer.
static bool append_needed_repeats(Bytes *out, Check *check, const Trial *witness) {
  enum { FEWEST_TELLING = 16 }; // a smaller count is more likely a value than a size
  size_t count;
  TestCase test = {.program = with_one_copy_fewer(&witness->test.program, FEWEST_TELLING, &count),
                   .input = bytes_copy(&witness->test.input),
                   .error = ERROR_NONE};
  const size_t length = witness->test.program.length;
  const size_t start = out->length;
  Trial fewer;
  if (2 * count * (length - test.program.length) <= length) {
    case_free(&test);
  } else if (prepare_trial(check, test, 2 * witness->operations + length, &fewer)) {
    run_trials(check, &fewer, 1, PATIENCE_CASE);
    if (fewer.passed)
      bytes_format(out, " It is right with %s repeats in place of %s.", grouped(count - 1).text,
                   grouped(count).text);
    trial_free(&fewer);
  }
  return out->length > start;
}

static void describe_whole(Bytes *out, const Trial *witness) {
  enum { COLUMNS = 60 };
  bytes_append_text(out, "On ");
  append_code(out, &witness->test.program, COLUMNS);
  bytes_append_text(out, ", it ");
  if (witness->seen.end == expected_ending(&witness->test)) {
    bytes_append_text(out, "printed the wrong output");
  } else {
    append_ending(out, &witness->seen, false);
    if (witness->test.error != ERROR_NONE)
      bytes_format(out, ", but it should %s", duty_of(&witness->test));
  }
  bytes_append_byte(out, '.');
}

void describe_finding(Check *check, const Trial *witness, const Location *place, Finding *made) {
  if (place)
    measure_piece(place, &made->piece, &made->summary);
  else
    describe_whole(&made->summary, witness);
  made->is_vague = !made->piece.is_alike && made->piece.does.length == 0 &&
                   !append_needed_repeats(&made->summary, check, witness);
}

static bool holds(const Bytes *program, const Bytes *piece) {
  Bytes commands = commands_of(program);
  const bool does = strstr(bytes_text(&commands), bytes_text(piece));
  bytes_free(&commands);
  return does;
}

// Each counts by something that was seen: it holds the piece, or ends with the same message.
static void add_like_cases(Check *check, Finding *made) {
  for (size_t i = 0; i < check->results.count; i++) {
    const Result *one = &check->results.items[i];
    if (is_left(check, i) &&
        ((made->piece.code.length > 0 && holds(&test_as_run(one)->program, &made->piece.code)) ||
         (*made->seen.said && end_alike(&made->seen, &one->seen))))
      add_case(&check->found, made, i);
  }
}

// An earlier finding about the same piece or program takes the case.
static bool join_earlier(Check *check, size_t index, const Trial *witness, const Bytes *piece) {
  Diagnosis *found = &check->found;
  for (Finding *one = found->items; one < found->items + found->count; one++) {
    const bool is_same_witness = bytes_equal(&one->witness.program, &witness->test.program);
    if (one->id.length > 0 ||
        !(is_same_witness || (piece->length > 0 && bytes_equal(&one->piece.code, piece))))
      continue;
    add_case(found, one, index);
    if (!is_same_witness)
      one->others[one->other_count++] =
          (Sighting){copy_test(&witness->test, 0), copy_observation(&witness->seen)};
    return true;
  }
  return false;
}

static void describe_witness(Check *check, size_t index, const Trial *witness) {
  if (join_earlier(check, index, witness, &(Bytes){0}))
    return;
  Location *place = allocate(1, sizeof *place);
  const LocateEnd end = locate_in_witness(check, witness, place);
  if (end != LOCATE_FOUND || !join_earlier(check, index, witness, &place->probe.piece)) {
    Finding *made = start_finding(check, index, witness);
    made->piece.is_none_wrong = end == LOCATE_NONE;
    describe_finding(check, witness, end == LOCATE_FOUND ? place : NULL, made);
    add_like_cases(check, made);
    announce(check, made->summary.data);
  }
  free(place);
}

static void examine(Check *check, size_t index) {
  Result *result = &check->results.items[index];
  Trial witness = trial_of(check, result);
  if (does_as_rules_say(check, &witness)) {
    find_wrong_cases(check, index, &witness);
  } else if (!find_step_limit(check, index, &witness)) {
    reduce(check, &witness, RUNS_TO_SHRINK);
    bool fails = fails_again(check, &witness);
    if (!fails) {
      trial_free(&witness);
      witness = trial_of(check, result);
      fails = fails_again(check, &witness);
    }
    if (fails)
      describe_witness(check, index, &witness);
    else if (result->seen.timed_out)
      result->verdict = VERDICT_PASS; // it only needed the longer look
    else
      result->is_unrepeatable = true;
  }
  trial_free(&witness);
}

void explain_failures(Check *check) {
  for (size_t examined = 0, next;
       examined < MOST_EXAMINED && (next = clearest_left(check)) < check->results.count; examined++)
    examine(check, next);
}
