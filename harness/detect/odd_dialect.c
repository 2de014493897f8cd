// A cell width or a rule for the end of input that fits no dialect is a fault. The cases that
// depend on it cannot be judged, so one case stands for them, and shows what the subject does.
#include "detect/probe.h"

#include <string.h>

// The programs end by adding this, so that what they print is a letter.
enum { SHIFT = 'B' };

static Quirk *start_quirk(Subject *subject, const char *name, const char *cure) {
  Quirk *quirk = add_quirk(subject, DIALECT_TOPIC, name);
  quirk->test.level = LEVEL_DIALECT;
  bytes_append_text(&quirk->fix, cure);
  return quirk;
}

// Makes the pattern the quirk's program, and returns whether the subject passes. With a null
// `output`, it only has to end.
static bool passes(Runner *runner, Quirk *quirk, const char *pattern, const char *input,
                   const char *output) {
  TestCase *test = &quirk->test;
  bytes_free(&test->program);
  bytes_free(&test->input);
  bytes_free(&test->output);
  append_witness_text(&test->program, pattern, runner->subject->dialect.cell_period, 0);
  bytes_append_text(&test->input, input);
  bytes_append_text(&test->output, output ? output : "");
  test->checks_output = output != NULL;
  return show_quirk(runner, quirk);
}

static void give_reason(const Subject *subject, bf_dialect_field field, Quirk *quirk) {
  bytes_format(&quirk->summary, "Its %s could not be measured: %s.",
               field == BF_FIELD_EOF ? "rule for the end of input" : "cell width",
               subject->remarks[field]);
}

// Any usual width prints A for a count that goes below 0, and for one that goes above 255.
static void show_odd_width(Subject *subject, Runner *runner) {
  const unsigned period = subject->dialect.cell_period;
  Quirk *quirk =
      start_quirk(subject, "cell-width", "Use cells of 8, 16, 32 or 64 bits that wrap round.");
  if (period) {
    // No one output is right if 8-bit cells are 0 by then too.
    passes(runner, quirk, "(+)*n[[-]>+<]>(+)*64.", "", period % 256 ? "A" : NULL);
    bytes_format(&quirk->summary, "A cell counts as 0 again after %s increments.",
                 grouped(period).text);
    return;
  }
  quirk->shows_nothing = passes(runner, quirk, "->+<(+)*66.", "", "A") &&
                         passes(runner, quirk, "(+)*321>+<(-)*256.", "", "A");
  give_reason(subject, BF_FIELD_CELL_BITS, quirk);
}

// Returns false if what it stores is not to blame.
static bool show_stored_value(Runner *runner, Quirk *quirk) {
  enum { TRIES = 3 };
  int first = 0;
  for (int tries = 0; tries < TRIES && !quirk->varies; tries++) {
    const Bytes *output = &quirk->seen.output;
    if (!passes(runner, quirk, "++,(+)*66.", "", NULL) || output->length == 0)
      return false;
    const int byte = (unsigned char)output->data[0];
    first = tries == 0 ? byte : first;
    quirk->varies = byte != first;
  }
  bytes_append_text(&quirk->summary, "At the end of input, ',' stores ");
  if (quirk->varies)
    bytes_append_text(&quirk->summary, "a value that varies from run to run.");
  else if (quirk->seen.output.length == 1 && first != SHIFT + 2 && first != SHIFT &&
           first != SHIFT - 1)
    bytes_format(&quirk->summary, "%d.", (uint8_t)(first - SHIFT));
  else
    bytes_free(&quirk->summary);
  return quirk->summary.length > 0;
}

static void show_odd_rule(Subject *subject, Runner *runner) {
  Quirk *quirk = start_quirk(subject, "end-of-input",
                             "Check whether the read succeeded; if not, leave the cell alone, or "
                             "store 0 or -1.");
  if (!passes(runner, quirk, ",(+)*30.", "#", "A")) {
    quirk->shows_nothing = true; // of the end of input
    give_reason(subject, BF_FIELD_EOF, quirk);
  } else if (!passes(runner, quirk, ",>(+)*65.", "", "A") ||
             !passes(runner, quirk, ",,>(+)*65.", "#", "A")) {
    bytes_append_text(&quirk->summary, "At the end of input, it ");
    if (quirk->seen.end == ENDED_NORMALLY)
      bytes_append_text(&quirk->summary, "printed the wrong output");
    else
      append_ending(&quirk->summary, &quirk->seen, false);
    bytes_append_byte(&quirk->summary, '.');
  } else if (!show_stored_value(runner, quirk)) {
    quirk->shows_nothing = meets_expectation(&quirk->test, &quirk->seen);
    give_reason(subject, BF_FIELD_EOF, quirk);
  }
}

void find_odd_dialect(Subject *subject, Runner *runner) {
  if (subject->is_odd[BF_FIELD_CELL_BITS])
    show_odd_width(subject, runner);
  if (subject->is_odd[BF_FIELD_EOF])
    show_odd_rule(subject, runner);
}
