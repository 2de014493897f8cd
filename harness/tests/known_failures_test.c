// What the built-in engines cannot show: subjects that disagree, and one that is unfit.
#include "run/known_failures.h"
#include "support/files.h"

#include <criterion/criterion.h>
#include <stdlib.h>

// Updates a list after one case passed on a subject, and failed on a fit and on an unfit one.
static void expect_update(const char *before, const char *after) {
  problem error;
  char *folder = temp_folder_create(&error);
  cr_assert_not_null(folder);
  char *path = join_path(folder, "known.txt");
  Bytes text = {0};
  bytes_append_text(&text, before);
  cr_expect(write_file(path, &text, &error));
  bytes_free(&text);

  char id[] = "t/a";
  const Suite cases = {.cases = &(TestCase){.id = id}, .count = 1};
  const Subject subjects[] = {{.name = "good"},
                              {.name = "bad"},
                              {.name = "mute", .unfit = &(struct Unfitness){.advice = {0}}}};
  Outcome outcomes[] = {
      {.verdict = VERDICT_PASS}, {.verdict = VERDICT_FAIL}, {.verdict = VERDICT_FAIL}};
  Scoreboard all = {
      .suite = &cases, .subjects = subjects, .subject_count = 3, .outcomes = outcomes};
  KnownFailures known = {.path = path, .update = true};
  cr_expect(known_failures_load(&known, &cases, &error));
  cr_expect(known_failures_apply(&known, &all, &error));
  cr_expect_eq(outcomes[1].verdict, VERDICT_KNOWN_FAILURE);
  cr_expect_eq(outcomes[2].verdict, VERDICT_FAIL);
  cr_expect(read_file(path, 1000, &text, &error));
  cr_expect_str_eq(bytes_text(&text), after);

  bytes_free(&text);
  known_file_free(&known.file);
  free(path);
  temp_folder_remove(folder);
}

Test(known_failures, an_unfit_subject_is_not_recorded) {
  expect_update("", "[bad] t/a\n");
}

Test(known_failures, an_entry_narrows_to_the_subjects_that_did_not_pass) {
  expect_update("t/a\n", "[bad] t/a\n[mute] t/a\n");
}
