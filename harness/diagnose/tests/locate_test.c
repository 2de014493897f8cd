// The subject rewrites a program's text before it runs it, so each test knows the piece and what
// that does instead.
#include "diagnose/piece.h"
#include "tests/fixture.h"
#include "tests/simulation.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

static const char PROGRAM[] = ",>,>+++[->++<]>[<+>-]<[-]>+<<[>[->+<]<-]>>.>[>]<.";

static LocateEnd examine(Simulation subject, const char *program, Account *piece) {
  problem error;
  Check check = {.subject = &subject.subject, .runner = simulated_runner(&subject.subject, &error)};
  check.found.named = right_model(&check);
  Location *place = allocate(1, sizeof *place);
  const Trial witness = {
      .test = {.program = bytes_of(program), .input = bytes_of("\2\3"), .error = ERROR_NONE}};
  const LocateEnd end = locate_in_witness(&check, &witness, place);
  *piece = (Account){0};
  Bytes summary = {0};
  if (end == LOCATE_FOUND)
    measure_piece(place, piece, &summary);
  bytes_free(&summary);
  free(place);
  return end;
}

static Simulation rewriting(const char *from, const char *to) {
  Simulation made = plain_simulation();
  *made.rewrites = (Rewrite){from, to};
  return made;
}

static Account expect_piece(const char *from, const char *to, const char *code) {
  Account piece;
  cr_assert_eq(examine(rewriting(from, to), PROGRAM, &piece), LOCATE_FOUND, "%s", from);
  cr_expect_str_eq(bytes_text(&piece.code), code);
  return piece;
}

Test(locate, finds_the_shortest_piece_and_an_edit_that_acts_like_it) {
  static const char *const slips[][2] = {{"[-]>+", "[-]+>"}, {"[>]", ">[>]"}, {"[->+<]", "[-]"}};
  for (size_t i = 0; i < COUNT_OF(slips); i++) {
    Account piece = expect_piece(slips[i][0], slips[i][1], slips[i][0]);
    cr_expect_str_eq(bytes_text(&piece.acts_like), slips[i][1]);
    cr_expect_str_eq(bytes_text(&piece.when), "");
    account_free(&piece);
  }
}

Test(locate, gives_the_changed_cells_where_no_small_edit_fits) {
  Account piece = expect_piece("[->++<]", "[->+++++>--<<]", "[->++<]");
  cr_expect_not(piece.is_alike);
  cr_expect_str_eq(bytes_text(&piece.should), "[1] += 2*[0]; [0] = 0");
  cr_expect_str_eq(bytes_text(&piece.does), "[1] += 5*[0]; [2] -= 2*[0]; [0] = 0");
  account_free(&piece);
}

Test(locate, shows_one_tape_where_no_account_fits) {
  Account piece = expect_piece("[->++<]", "[-[>+>[-<+>>+<]>[-<+>]<+<<-]]", "[->++<]");
  cr_expect(!piece.is_alike && piece.does.length == 0);
  cr_expect(piece.before.length > 0 && !bytes_equal(&piece.right, &piece.yours));
  account_free(&piece);
}

// Only a program that reads nothing is worked out in advance, and wrongly.
static void fold_wrongly(const Subject *subject, const TestCase *test, const bf_dialect *values,
                         TimeLimits limits, Execution *made) {
  Simulation self = *(const Simulation *)subject;
  if (!strchr(bytes_text(&test->program), ','))
    *self.rewrites = (Rewrite){"[>]", ">[>]"};
  simulate(&self.subject, test, values, limits, made);
}

Test(locate, says_which_setting_a_piece_needs) {
  Simulation subject = plain_simulation();
  subject.subject.execute = fold_wrongly;
  Account piece;
  cr_assert_eq(examine(subject, "+>[>]<.", &piece), LOCATE_FOUND);
  cr_expect_str_eq(bytes_text(&piece.acts_like), ">[>]");
  cr_expect_str_eq(bytes_text(&piece.when), "its cells are set by '+' at the start of the program");
  account_free(&piece);
}

Test(locate, a_slow_piece_is_not_taken_for_a_hang) {
  Simulation slow = plain_simulation();
  slow.slow_text = "[->++<]";
  slow.delay_s = 0.3;
  slow.delays = SIZE_MAX;
  Account piece;
  cr_expect_neq(examine(slow, PROGRAM, &piece), LOCATE_FOUND);
}

Test(locate, a_value_that_is_printed_wrongly_is_not_blamed_on_the_piece_that_made_it) {
  Simulation utf8 = plain_simulation();
  utf8.model = model_with(&utf8.model, fault_of(OUTPUT_UTF8, CODE_IS_LOW_BYTE));
  Account piece;
  cr_expect_neq(examine(utf8, "-.", &piece), LOCATE_FOUND);
}

Test(locate, blames_no_piece_of_a_right_subject) {
  Account piece;
  cr_expect_eq(examine(plain_simulation(), PROGRAM, &piece), LOCATE_NONE);
}

Test(locate, a_subject_that_gets_every_frame_wrong_is_untested) {
  Account piece;
  cr_expect_eq(examine(rewriting(".>", ".+>+"), PROGRAM, &piece), LOCATE_UNTESTED);
}
