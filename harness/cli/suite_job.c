#include "cli/jobs.h"
#include "run/sharing.h"
#include "support/escape.h"
#include "support/interrupt.h"
#include "support/platform.h"

static bool load_cases(const check_options *options, suite *cases, known_failures *known,
                       problem *error) {
  bool ok = options->suites.count > 0 ||
            suite_add_tree(cases, &(file_tree){"suite", builtin_suite}, error);
  for (size_t i = 0; ok && i < options->suites.count; i++)
    ok = suite_add_path(cases, options->suites.items[i], error);
  for (size_t i = 0; i < cases->unchecked.count; i++)
    print_note("%s: note: left out, because it has no .out file", cases->unchecked.items[i]);
  ok = ok && known_failures_load(known, cases, error) &&
       suite_select(cases, &options->filters, options->levels, error);
  if (ok)
    suite_keep_shard(cases, options->shard);
  tidy_heap();
  return ok;
}

static int list_cases(const check_options *options, const suite *cases, problem *error) {
  bytes text = {0};
  for (size_t i = 0; i < cases->count; i++) {
    append_printable(&text, cases->cases[i].id);
    bytes_append_byte(&text, '\n');
  }
  return deliver_text(options->output, &text, error);
}

static int check_cases(const check_options *options, suite *cases, const known_failures *known,
                       problem *error) {
  int status = EXIT_TROUBLE;
  lineup all_subjects;
  if (meet_subjects(options, &all_subjects, error)) {
    for (size_t i = 0; i < all_subjects.count; i++)
      add_habit_cases(&all_subjects.subjects[i].habits, cases);
    scoreboard all = scoreboard_create(cases, all_subjects.subjects, all_subjects.count);
    const bool shared =
        options->runs_apart || run_shared(&all, &options->limits, error) || interrupted();
    if (shared && (run_trials(&all, &options->limits, error) || interrupted()))
      status = deliver_report(options, &all, known, error);
    scoreboard_free(&all);
  }
  lineup_free(&all_subjects);
  return status;
}

int suite_job(const check_options *options, problem *error) {
  suite cases = {0};
  known_failures known = {options->known_failures, options->update_known_failures, {0}};
  int status = EXIT_TROUBLE;
  if (load_cases(options, &cases, &known, error))
    status = options->action == ACTION_LIST ? list_cases(options, &cases, error)
                                            : check_cases(options, &cases, &known, error);
  known_file_free(&known.file);
  suite_free(&cases);
  return status;
}
