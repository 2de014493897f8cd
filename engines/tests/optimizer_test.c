// That each rewrite happens. That it is right is for the suite and the differential test.
#include "capture.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

static Capture ir_of(const char *source) {
  const bf_dialect dialect = on_tape(BF_TAPE_ERROR, 100);
  Capture dump = {0};
  cr_assert_eq(bf_dump_ir(source, strlen(source), &dialect, capture_write, &dump).status, BF_OK);
  return dump;
}

static void expect_in_ir(const char *source, const char *text) {
  const Capture dump = ir_of(source);
  cr_expect(strstr(dump.output, text), "%s lacks '%s':\n%s", source, text, dump.output);
}

static void expect_not_in_ir(const char *source, const char *text) {
  const Capture dump = ir_of(source);
  cr_expect(!strstr(dump.output, text), "%s has '%s':\n%s", source, text, dump.output);
}

Test(optimizer, moves_become_offsets_under_one_guard) {
  expect_in_ir(">>,>>><<.", "guard 0..5, check both\nread [2]\nwrite [3]\nhalt [3]\n");
}

Test(optimizer, odd_steps_clear_and_multiply) {
  expect_in_ir(",[+++]", "[0] = 0\n");
  // 3 * -85 is 1, modulo 256.
  expect_in_ir(",>,<[--->+<]", "[1] += -85 * [0]\n[0] = 0\n");
  expect_in_ir(",[-->+<]", "loop [0]");
}

Test(optimizer, a_copy_through_a_temporary_is_one_operation) {
  expect_in_ir(",>,<[->+>+<<]>>[-<<+>>]", "read [1]\n[1] += [0]\nhalt");
}

Test(optimizer, nested_counting_loops_become_a_product) {
  expect_in_ir(",>,<[->[->+>+<<]>>[-<<+>>]<<<]", "[2] = [0] * [1]\n");
  expect_not_in_ir(",>,>,>,<<<[->[->+>+<<]>>[-<<+>>]<<<]", "loop");
}

Test(optimizer, known_values_fold_and_outlast_loops) {
  expect_in_ir("+++[>++<-]>.", "[1] = 6\n");
  expect_in_ir(">+<,[.,]>+.", "[1] = 2\n");
}

Test(optimizer, dead_loops_and_stores_go) {
  expect_not_in_ir("[.],[-]>[.]", "write");
  expect_not_in_ir(",+++>,<[-]", "3");
}

Test(optimizer, a_loop_that_ends_on_zero_is_an_if) {
  expect_in_ir(",[.[-]]", "if [0]");
  expect_not_in_ir(",[>+[<]]", "loop");
}

Test(optimizer, a_loop_that_counts_a_flag_down_is_an_if) {
  expect_in_ir(",[>+<[-]]>[.-]", "if [1]");
  expect_in_ir(">++<,[.>--<[-]]>[.--]", "if [1]");
  expect_in_ir(">++<,[.>-<[-]]>[.--]", "loop [1]");
  expect_in_ir(",[>++<[-]]>[.-]", "loop [1]");
}

Test(optimizer, countdowns_lose_their_branches) {
  expect_in_ir(",[-[-[->+<[-]]]]", "[1] = ([0] not in 0..2)\n");
}

Test(optimizer, a_scan_is_checked_once_and_only_ahead) {
  expect_in_ir(",[>>]", "scan [0], move 2\nguard 0..0, check high\n");
}

Test(optimizer, a_moving_loop_checks_only_what_it_touches_ahead) {
  expect_in_ir(">>,[<.<]", "each turn low\n");
  expect_not_in_ir(">,[.<]", "each turn");
}

Test(optimizer, a_loop_that_would_leave_the_tape_gets_its_own_guard) {
  expect_in_ir(",[-<+>]", "guard 0..0, check both\nread [0]\n");
}

Test(optimizer, division_and_seeking_get_shortcuts) {
  expect_in_ir(",>,<[->-[>+>>]>[+[-<+>]>+>>]<<<<<]", "loop [0], shortcut");
  expect_in_ir(",>,<[->>+<[>[-]<[->>+<<]]>>[-<<+>>]<[-<+++++>>>+<<]<-<]", "loop [0], shortcut");
  expect_in_ir(",+[->>+]", "loop [0], shortcut");
  expect_not_in_ir(",[->>++]", "seek");
}

Test(optimizer, a_loop_that_walks_away_and_back_is_a_trip) {
  expect_in_ir(",[->>[>]<+[<]<]", "loop [0], shortcut trip");
  expect_in_ir(",[->+[->+]->+<<+[-<+]-<]", "loop [0], shortcut trip");
  expect_not_in_ir(",[->>[>]<.[<]<]", "trip");
  expect_not_in_ir(",[->>[>]<+]", "trip");
}

Test(optimizer, a_branch_that_moves_and_meets_again_gets_streaks) {
  expect_in_ir(",[>[->]>[<]<<-]", "streak [0]\n  streak [0]\n");
  expect_in_ir(">>>,[<<+<[->>+[<]]>>>[>]<<-]", "streak [3]\n  streak [3]\n");
  expect_not_in_ir(",[>[->]>[<]<<--]", "streak");
  expect_not_in_ir(",[>[->]>[<]<<-.]", "streak");
}

Test(optimizer, independent_turns_of_a_walk_are_swept) {
  expect_in_ir(",[->>]", "sweep");
  expect_in_ir(">>,[[-<<+>>]>>]", "sweep");
  expect_not_in_ir(",[>[->>+<<]>]", "sweep");
  expect_not_in_ir(",[>>-]", "sweep");
  expect_not_in_ir(",[-<<<+>>>>>]", "sweep");
}

Test(optimizer, a_nest_of_ifs_becomes_lookups) {
  expect_in_ir(",[->+<[-->++<[->---<[->+<[.[-]]]]]]", "lookup [0] in 1..5\n");
  expect_not_in_ir(",[->+<[-->.<[->---<[->+<[.[-]]]]]]", "lookup");
}

Test(optimizer, a_countdown_of_two_bytes_is_a_streak) {
  expect_in_ir(",>,[+<>+<[>-]>[->>-<]<<->+<[>-]>[->+>[<-]<[<]>[-<+>]]<-]", "streak [1]");
}

Test(optimizer, a_scan_leaps_over_what_the_last_one_passed) {
  expect_in_ir(",[>>>>>]<<<<<[<<<<<]", "scan [-5], move -5, leap");
  expect_in_ir(",[>+>>>>]<<<<<[<<<<<]", "scan [-5], move -5, leap");
  expect_in_ir(",[>>>>>]<<<<<-<<<<<[<<<<<]", "trim to [-5]");
  expect_not_in_ir(",[>>>>>]<<<<[<<<<<]", "leap");
  expect_not_in_ir(",[->>>>>]<<<<<[<<<<<]", "leap");
}
