#include "bench.h"

#include "check/check.h"
#include "generate/generate.h"
#include "report/report.h"
#include "support/layout.h"

static bool check_one(Subject *subject, const Suite *cases, Conformance *found, problem *error) {
  Check check = {.subject = subject, .runner = default_runner(subject, error)};
  check.runner.progress = start_progress();
  check_subject(&(Policy){0}, cases, &check);
  *found = (Conformance){.known = true, .score = score_of(&check)};
  for (const Finding *one = check.found.items; one < check.found.items + check.found.count; one++) {
    Bytes text = bytes_copy(&one->summary);
    if (one->fix)
      bytes_format(&text, " %s", one->fix);
    text_list_add(&found->findings, text.data);
    bytes_free(&text);
  }
  check_free(&check);
  return !check.runner.stopped;
}

// Only in the dialect that was timed. All of them would take up to 60 runs for each case.
static Subject in_one_dialect(Subject engine) {
  for (int field = 0; field < DIALECT_FIELD_COUNT; field++)
    engine.dialect.declared[field] = true;
  return engine;
}

bool check_conformance(Subject *subjects, Benchmark *all, problem *error) {
  Suite cases = {0};
  bool ok = add_builtin_cases(&cases, error);
  if (ok)
    write_generated_cases(&cases);
  for (size_t i = 0; ok && i < all->contenders.count; i++) {
    Subject engine = in_one_dialect(subjects[i]);
    ok = check_one(subjects[i].kind == SUBJECT_ENGINE ? &engine : &subjects[i], &cases,
                   &all->facts[i].conformance, error);
  }
  suite_free(&cases);
  return ok;
}
