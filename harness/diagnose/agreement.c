#include "diagnose/inquiry.h"

#include <string.h>

static bool starts_with(const Bytes *text, const Bytes *start) {
  return bytes_common_prefix(text, start) == start->length;
}

// Some implementations print their errors on stdout.
static bool adds_message(const Bytes *actual, const Bytes *printed) {
  return starts_with(actual, printed) &&
         is_message(bytes_text(actual) + printed->length, actual->length - printed->length);
}

static bool complained(const Observation *seen, const Bytes *printed) {
  if (seen->end == ENDED_NORMALLY)
    return adds_message(&seen->output, printed);
  return seen->end == ENDED_UNBALANCED || seen->end == ENDED_OFF_TAPE ||
         (seen->end == ENDED_BADLY && !seen->timed_out && !seen->crashed);
}

bool ran_on(const Observation *seen) {
  return seen->timed_out || seen->end == ENDED_NEVER || seen->end == ENDED_FLOODING;
}

static Agreement compare(ModelEnd end, const Bytes *printed, const Observation *seen) {
  const Bytes *actual = &seen->output;
  const bool same = bytes_equal(actual, printed), whole = same || adds_message(actual, printed);
  // What is still in a buffer is lost when a process dies.
  const bool cut_short = seen->end != ENDED_NORMALLY && starts_with(printed, actual);
  const bool so_far = cut_short || starts_with(actual, printed);
  switch (end) {
  case MODEL_FINISHED:
    return (seen->end == ENDED_NORMALLY || seen->only_warned) && same ? AGREES : DISAGREES;
  case MODEL_UNBALANCED:
  case MODEL_OFF_TAPE:
    return complained(seen, printed) && whole ? AGREES : DISAGREES;
  case MODEL_FAILED:
    return (complained(seen, printed) || seen->crashed) && (whole || cut_short) ? AGREES
                                                                                : DISAGREES;
  case MODEL_CRASHED:
    return seen->crashed && (whole || cut_short) ? AGREES : DISAGREES;
  case MODEL_WAITS:
    return seen->end == ENDED_UNPROMPTED ? AGREES : DISAGREES;
  default:
    return !so_far ? DISAGREES : end == MODEL_RUNS_ON && ran_on(seen) ? AGREES : MAY_AGREE;
  }
}

// Of a case with a prompt, only the prompt is judged.
static Bytes judged_output(const Prediction *made, const TestCase *test) {
  const bool prompted =
      test->prompt.length && strstr(bytes_text(&made->output), bytes_text(&test->prompt));
  return prompted ? test->output : made->output;
}

Agreement agreement_with(const Prediction *made, const TestCase *test, const Observation *seen,
                         bool drops_newlines) {
  Bytes printed = judged_output(made, test);
  while (drops_newlines && printed.length > seen->output.length &&
         printed.data[printed.length - 1] == '\n')
    printed.length--;
  const Agreement fit = compare(made->run.end, &printed, seen);
  return fit == DISAGREES && made->past_typed_input && seen->timed_out ? MAY_AGREE : fit;
}

Agreement agreement_with_case(const Prediction *made, const TestCase *test) {
  const ModelEnd end = made->run.end;
  const Bytes printed = judged_output(made, test);
  const Observation seen = {.end = expected_ending(test),
                            .output = test->checks_output ? test->output : printed};
  if (end == MODEL_RUNS_ON && test->error != ERROR_TIMEOUT)
    return DISAGREES;
  if (end != MODEL_RUNS_ON && end != MODEL_LOST && !bytes_equal(&printed, &seen.output))
    return DISAGREES;
  return compare(end, &printed, &seen);
}

// How it ended and its first telling line, without the words that hold a number or a quotation.
// One bad access may end in any signal or message, so all crashes are alike.
static Bytes signature_of(const Observation *seen) {
  Bytes signature = {0};
  if (seen->crashed || ran_on(seen)) {
    bytes_append_text(&signature, seen->crashed ? "crashed" : "ran on");
    return signature;
  }
  append_ending(&signature, seen, false);
  for (const char *word = seen->said; *word && *word != '\n';) {
    const size_t length = strcspn(word, " \n");
    if (strcspn(word, "0123456789'\"`") >= length)
      bytes_append(&signature, word, length);
    word += length + (word[length] == ' ');
  }
  return signature;
}

bool end_alike(const Observation *a, const Observation *b) {
  Bytes first = signature_of(a), second = signature_of(b);
  const bool same = bytes_equal(&first, &second);
  bytes_free(&first);
  bytes_free(&second);
  return same;
}
