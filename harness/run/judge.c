// Compares what a subject did with what a case expects.
#include "run/run.h"

#include <inttypes.h>
#include <string.h>

static const char *const deeds[] = {
    [ENDED_NORMALLY] = "ended normally",
    [ENDED_UNBALANCED] = "reported unbalanced brackets",
    [ENDED_OFF_TAPE] = "reported leaving the tape",
    [ENDED_NEVER] = "kept running",
    [ENDED_FLOODING] = "printed far too much and was stopped",
    [ENDED_UNPROMPTED] = "waited for input without showing what it had printed",
};

void append_ending(Bytes *out, const Observation *seen, bool quotes) {
  bytes_append_text(out, seen->end == ENDED_BADLY ? seen->deed : deeds[seen->end]);
  if (quotes && seen->end == ENDED_BADLY && *seen->said)
    bytes_format(out, ", saying: %.*s", (int)strcspn(seen->said, "\n"), seen->said);
}

bool ran_out_of_time(const Observation *seen) {
  return seen->timed_out || seen->end == ENDED_UNPROMPTED;
}

void append_result(Bytes *out, const Observation *seen) {
  enum { LONGEST_QUOTED = 16 };
  // What it had printed by then depends on its buffers, and a bad access may end in any signal.
  if (seen->timed_out || seen->crashed) {
    bytes_append_text(out, seen->timed_out ? "hung" : "crashed");
    return;
  }
  if (seen->end != ENDED_NORMALLY)
    append_ending(out, seen, false);
  if (seen->end == ENDED_FLOODING || seen->end == ENDED_NEVER)
    return;
  bytes_append_text(out, seen->end == ENDED_NORMALLY ? "printed " : ", having printed ");
  if (seen->output.length > LONGEST_QUOTED) {
    bytes_format(out, "%zu bytes with the sum %016" PRIx64, seen->output.length,
                 bytes_digest(&seen->output, 0));
  } else {
    bytes_append_byte(out, '"');
    append_escaped(out, seen->output.data, seen->output.length);
    bytes_append_byte(out, '"');
  }
  if (*seen->wrong_tape)
    bytes_format(out, ", and %s", seen->wrong_tape);
}

bool is_same_result(const Observation *a, const Observation *b) {
  Bytes first = {0}, second = {0};
  append_result(&first, a);
  append_result(&second, b);
  const bool same = bytes_equal(&first, &second);
  bytes_free(&first);
  bytes_free(&second);
  return same;
}

const char *duty_of(const TestCase *test) {
  static const char *const duties[] = {[ERROR_UNBALANCED] = "reject the unbalanced brackets",
                                       [ERROR_TAPE] = "report leaving the tape",
                                       [ERROR_TIMEOUT] = "run forever",
                                       [ERROR_NONE] = "end normally"};
  return duties[test->error];
}

bool meets_expectation(const TestCase *test, const Observation *seen) {
  return seen->end == expected_ending(test) && !*seen->wrong_tape &&
         (!test->checks_output || bytes_equal(&test->output, &seen->output));
}

bool engine_passed(const TestCase *test, const Execution *made) {
  return !*made->wrong_tape &&
         meets_expectation(test,
                           &(Observation){.end = made->ending, .output = made->result.output});
}

static Bytes with_lf_line_ends(const Bytes *text) {
  Bytes plain = {0};
  for (size_t i = 0; i < text->length; i++) {
    if (text->data[i] != '\r')
      bytes_append_byte(&plain, text->data[i]);
    else if (text->data[i + 1] != '\n')
      bytes_append_byte(&plain, '\n');
  }
  return plain;
}

static bool adds_last_newline(const Bytes *shorter, const Bytes *longer) {
  return longer->length == shorter->length + 1 && bytes_text(longer)[shorter->length] == '\n' &&
         bytes_common_prefix(shorter, longer) == shorter->length;
}

// Null if the difference is of another kind.
static const char *newline_difference(const Bytes *expected, const Bytes *actual) {
  if (adds_last_newline(expected, actual))
    return "an extra last newline";
  if (adds_last_newline(actual, expected))
    return "a missing last newline";
  Bytes a = with_lf_line_ends(expected), b = with_lf_line_ends(actual);
  const char *kind = NULL;
  if (bytes_equal(&a, &b))
    kind = "line ends (CR or CRLF against LF)";
  else if (adds_last_newline(&a, &b) || adds_last_newline(&b, &a))
    kind = "line ends and the last newline";
  bytes_free(&a);
  bytes_free(&b);
  return kind;
}

static void explain_output(Bytes *out, const Bytes *expected, const Bytes *actual) {
  const char *kind = newline_difference(expected, actual);
  const size_t same = bytes_common_prefix(expected, actual);
  if (kind)
    bytes_format(out, "the output differs only in %s", kind);
  else if (same == actual->length)
    bytes_format(out, "the output stops after %zu of %zu bytes", same, expected->length);
  else if (same == expected->length)
    bytes_format(out, "the output has %zu bytes instead of %zu", actual->length, same);
  else
    bytes_format(out, "the output differs at offset %zu: expected 0x%02x, got 0x%02x", same,
                 (unsigned char)expected->data[same], (unsigned char)actual->data[same]);
}

void explain_failure(Bytes *out, const TestCase *test, const Observation *seen) {
  if (seen->end == expected_ending(test)) {
    if (test->checks_output && !bytes_equal(&test->output, &seen->output))
      explain_output(out, &test->output, &seen->output);
    else
      bytes_append_text(out, seen->wrong_tape);
    return;
  }
  bytes_format(out, "it should %s, but it ", duty_of(test));
  append_ending(out, seen, true);
}
