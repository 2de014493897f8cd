#include "cli/jobs.h"
#include "diagnose/diagnose.h"
#include "fuzz/fixed_set.h"
#include "run/sharing.h"
#include "support/alloc.h"
#include "support/escape.h"
#include "support/interrupt.h"
#include "support/platform.h"

#include <stdlib.h>

static bool load_cases(const CheckOptions *options, Suite *cases, KnownFailures *known,
                       problem *error) {
  bool ok = options->suites.count > 0 ||
            suite_add_tree(cases, &(FileTree){"suite", builtin_suite}, error);
  if (options->suites.count == 0)
    name_generated_cases(cases);
  for (size_t i = 0; ok && i < options->suites.count; i++)
    ok = suite_add_path(cases, options->suites.items[i], error);
  for (size_t i = 0; i < cases->unchecked.count; i++)
    print_note("%s: note: left out, because it has no .out file", cases->unchecked.items[i]);
  ok = ok && known_failures_load(known, cases, error) &&
       suite_filter(cases, &options->filters, error);
  // A generated case has a level only once it is written.
  if (ok && options->levels)
    write_generated_cases(cases);
  ok = ok && suite_keep_levels(cases, options->levels, error);
  if (ok)
    suite_keep_shard(cases, options->shard);
  tidy_heap();
  return ok;
}

static int list_cases(const CheckOptions *options, const Suite *cases, problem *error) {
  Bytes text = {0};
  for (size_t i = 0; i < cases->count; i++) {
    append_printable(&text, cases->cases[i].id);
    bytes_append_byte(&text, '\n');
  }
  return deliver_text(options->output, &text, error);
}

// After an interrupt there is still something to report.
static bool run_cases(const CheckOptions *options, Suite *cases, Scoreboard *all,
                      Diagnosis *diagnoses, problem *error) {
  const RunLimits *limits = &options->limits;
  hold_generated(all);
  bool ok = (options->runs_apart || run_shared(all, limits, error) || interrupted()) &&
            (run_trials(all, limits, error) || interrupted());
  write_generated_cases(cases); // not before, since their memory makes each fork dearer
  for (size_t i = 0; ok && i < all->subject_count; i++)
    ok = check_further(all, i, limits, &diagnoses[i], error);
  return ok;
}

static int check_cases(const CheckOptions *options, Suite *cases, const KnownFailures *known,
                       problem *error) {
  int status = EXIT_TROUBLE;
  Lineup all_subjects;
  if (meet_subjects(options, &all_subjects, error)) {
    for (size_t i = 0; i < all_subjects.count; i++)
      add_habit_cases(&all_subjects.subjects[i].habits, cases);
    Scoreboard all = scoreboard_create(cases, all_subjects.subjects, all_subjects.count);
    Diagnosis *diagnoses = allocate(all.subject_count, sizeof *diagnoses);
    if (run_cases(options, cases, &all, diagnoses, error))
      status = deliver_report(options, &all, diagnoses, known, error);
    for (size_t i = 0; i < all.subject_count; i++)
      diagnosis_free(&diagnoses[i]);
    free(diagnoses);
    scoreboard_free(&all);
  }
  lineup_free(&all_subjects);
  return status;
}

int suite_job(const CheckOptions *options, problem *error) {
  Suite cases = {0};
  KnownFailures known = {options->known_failures, options->update_known_failures, {0}};
  int status = EXIT_TROUBLE;
  if (load_cases(options, &cases, &known, error))
    status = options->action == ACTION_LIST ? list_cases(options, &cases, error)
                                            : check_cases(options, &cases, &known, error);
  known_file_free(&known.file);
  suite_free(&cases);
  return status;
}

int detect_job(const CheckOptions *options, problem *error) {
  int status = EXIT_TROUBLE;
  Lineup examined;
  if (meet_subjects(options, &examined, error)) {
    const Suite none = {0};
    Scoreboard all = scoreboard_create(&none, examined.subjects, examined.count);
    Diagnosis *blank = allocate(examined.count, sizeof *blank);
    status = deliver_report(options, &all, blank, NULL, error);
    free(blank);
    scoreboard_free(&all);
  }
  lineup_free(&examined);
  return status;
}
