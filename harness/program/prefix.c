// A start of a program is a program too, once its open loops are closed. It keeps all that a piece
// loses: the values that an optimizer knows, the depth, the distances and the size. Since each of
// those loops turns once at most, it is mostly quick, however long the whole runs.
#include "generate/generate.h"
#include "program/program.h"

// A longer run is not tried: some hundredths of a second for us, and a second for a script.
enum { MOST_OPERATIONS = 4000000 };
// So many cells on each side of the pointer are printed.
enum { SHOWN_REACH = 100 };

// Prints the cells round the place where the run of the test has ended.
static void append_cells(const Check *check, TestCase *test) {
  const Model right = right_model(check);
  Prediction made;
  predict(&right, test, (Allowance){MOST_OPERATIONS, AMPLE_ALLOWANCE.output_bytes}, &made);
  bytes_free(&made.output);
  const int64_t pointer = made.run.last_cell;
  const int64_t first = pointer > SHOWN_REACH ? pointer - SHOWN_REACH : 0;
  append_moves(&test->program, first - pointer);
  for (int64_t cell = first; cell <= made.run.highest_cell && cell <= pointer + SHOWN_REACH; cell++)
    bytes_append_text(&test->program, cell == first ? "." : ">.");
}

// In the order that they are tried.
typedef enum {
  CLOSING_PLAIN,
  CLOSING_READ,    // at which an optimizer gives up working the loops out, as it would in long ones
  CLOSING_SKIPPED, // it all stands in a loop that is never entered, so that only its text can tell
  CLOSING_COUNT
} Closing;

static bool prepare_prefix(const Check *check, const TestCase *whole, size_t length,
                           Closing closing, Trial *made) {
  const bool is_skipped = closing == CLOSING_SKIPPED;
  TestCase test = {.input = bytes_copy(&whole->input), .error = ERROR_NONE};
  bytes_append_text(&test.program, is_skipped ? ">+<[" : "");
  bytes_append(&test.program, whole->program.data, length);
  size_t depth = is_skipped;
  for (size_t at = 0; at < length; at++)
    depth += (size_t)(whole->program.data[at] == '[') - (whole->program.data[at] == ']');
  if (closing == CLOSING_READ && depth > 0) {
    bytes_append_text(&test.program, ".,");
    bytes_append_byte(&test.input, 'A');
  }
  for (; depth > 0; depth--)
    bytes_append_text(&test.program, is_skipped ? "]" : ".[-]]");
  append_cells(check, &test);
  return prepare_trial(check, test, MOST_OPERATIONS, made);
}

typedef enum { PREFIX_RIGHT, PREFIX_WRONG, PREFIX_UNTESTED } PrefixFate;

// One that is wrong takes the place of *shortest.
static PrefixFate try_prefix(Check *check, const TestCase *whole, size_t length, Closing closing,
                             Trial *shortest) {
  // Half a character would be a fault of ours.
  while (length > 0 && ((unsigned char)bytes_text(&whole->program)[length] & 0xc0) == 0x80)
    length--;
  Trial tried;
  if (!prepare_prefix(check, whole, length, closing, &tried))
    return PREFIX_UNTESTED;
  run_trials(check, &tried, 1, PATIENCE_CASE);
  const PrefixFate fate = !tried.has_run ? PREFIX_UNTESTED
                          : tried.passed ? PREFIX_RIGHT
                                         : PREFIX_WRONG;
  trial_free(fate == PREFIX_WRONG ? shortest : &tried);
  if (fate == PREFIX_WRONG)
    *shortest = tried;
  return fate;
}

// A longer start may skip or overwrite what a shorter one got wrong, so many lengths are tried on
// the way up, each a quarter more than the last.
static size_t find_length(Check *check, const TestCase *whole, Closing closing, Trial *made) {
  const size_t most = whole->program.length;
  if (try_prefix(check, whole, 0, closing, made) != PREFIX_RIGHT)
    return 0;
  size_t right = 0, wrong = 0;
  for (size_t length = 0; wrong == 0 && length < most && !check->runner.stopped;) {
    length += length / 4 + 8;
    length = length < most ? length : most;
    const PrefixFate fate = try_prefix(check, whole, length, closing, made);
    right = fate == PREFIX_RIGHT ? length : right;
    wrong = fate == PREFIX_WRONG ? length : 0;
  }
  while (wrong > right + 1 && !check->runner.stopped) {
    const size_t middle = right + (wrong - right) / 2;
    if (try_prefix(check, whole, middle, closing, made) == PREFIX_WRONG)
      wrong = middle;
    else
      right = middle;
  }
  return wrong;
}

size_t find_wrong_prefix(Check *check, const TestCase *whole, Trial *made) {
  *made = (Trial){0};
  size_t length = 0;
  for (Closing closing = 0; closing < CLOSING_COUNT && length == 0; closing++)
    length = find_length(check, whole, closing, made);
  if (length == 0)
    trial_free(made);
  return length;
}
