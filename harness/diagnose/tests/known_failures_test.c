// What the built-in engines cannot show: subjects that disagree, and one that is unfit.
#include "diagnose/diagnose.h"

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
  const TestCase test = {.id = id};
  Subject subjects[] = {{.name = "good", .kind = SUBJECT_ENGINE},
                        {.name = "bad", .kind = SUBJECT_ENGINE},
                        {.name = "mute", .unfit = &(Unfitness){.advice = {0}}}};
  Result results[] = {{&test, .verdict = VERDICT_PASS},
                      {&test, .verdict = VERDICT_FAIL},
                      {&test, .verdict = VERDICT_FAIL}};
  KnownFailures known = {.path = path, .is_outdated = true};
  cr_expect(known_failures_load(&known, &(NamedSubjects){0}, &error));
  Check checks[COUNT_OF(subjects)];
  for (size_t i = 0; i < COUNT_OF(subjects); i++) {
    checks[i] = (Check){.subject = &subjects[i], .results = {&results[i], 1}, .known = &known};
    mark_listed(&checks[i]);
  }
  cr_expect(update_known_failures(&known, checks, COUNT_OF(subjects), &error));
  cr_expect_eq(results[1].verdict, VERDICT_KNOWN_FAILURE);
  cr_expect_eq(results[2].verdict, VERDICT_FAIL);
  cr_expect(read_file(path, 1000, &text, &error));
  cr_expect_str_eq(bytes_text(&text), after);

  bytes_free(&text);
  known_file_free(&known.file);
  free(path);
  temp_folder_remove(folder);
}

Test(known_failures, an_unfit_subject_is_not_recorded) {
  expect_update("", "[bad] t/a => printed \"\"\n");
}

Test(known_failures, an_entry_narrows_to_the_subjects_that_did_not_pass) {
  expect_update("t/a\n", "[bad] t/a => printed \"\"\n[mute] t/a\n");
}
