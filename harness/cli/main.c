// bfcheck: load cases, run them on each subject, report.
#include "cases/select.h"
#include "cli/options.h"
#include "run/builtin.h"
#include "run/known_failures.h"
#include "support/alloc.h"
#include "support/escape.h"
#include "support/interrupt.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

extern const embedded_file builtin_suite[];

static void warn_of_unchecked(const text_list *programs) {
  for (size_t i = 0; i < programs->count; i++) {
    bytes path = {0};
    append_printable(&path, programs->items[i]);
    fprintf(stderr, "%s: note: left out, because it has no .out file\n", bytes_text(&path));
    bytes_free(&path);
  }
}

static bool load_cases(const check_options *options, suite *cases, known_failures *known,
                       problem *error) {
  bool ok = options->suites.count > 0 ||
            suite_add_tree(cases, &(file_tree){"suite", builtin_suite}, error);
  for (size_t i = 0; ok && i < options->suites.count; i++)
    ok = suite_add_path(cases, options->suites.items[i], error);
  warn_of_unchecked(&cases->unchecked);
  ok = ok && known_failures_load(known, cases, error) &&
       suite_select(cases, &options->filters, options->levels, error);
  if (ok)
    suite_keep_shard(cases, options->shard);
  return ok;
}

// Writes the text and frees it.
static bool deliver(const char *path, bytes *text, problem *error) {
  const bool ok = write_file(path, text, error);
  bytes_free(text);
  return ok;
}

static bool list_cases(const check_options *options, const suite *cases, problem *error) {
  bytes text = {0};
  for (size_t i = 0; i < cases->count; i++) {
    append_printable(&text, cases->cases[i].id);
    bytes_append_byte(&text, '\n');
  }
  return deliver(options->output, &text, error);
}

static bool write_report(const check_options *options, const results *all, report_writer *writer,
                         const char *path, problem *error) {
  const bool colour = is_standard_output(path) && wants_colour(STDOUT_FILENO);
  bytes text = {0};
  writer(&text, &(report){all, make_palette(colour), bytes_text(&options->command)});
  return deliver(path, &text, error);
}

static int check_cases(const check_options *options, const suite *cases,
                       const known_failures *known, problem *error) {
  const size_t count = options->engines.count;
  subject *subjects = allocate(count, sizeof *subjects);
  for (size_t i = 0; i < count; i++)
    subjects[i] = builtin_subject(bf_engine_named(options->engines.items[i]), &options->choice);
  results all = results_create(cases, subjects, count);
  const bool ok = check_writable(options->output, error) &&
                  run_trials(&all, &options->limits, error) &&
                  known_failures_apply(known, &all, error) &&
                  write_report(options, &all, options->write_report, options->output, error) &&
                  (is_standard_output(options->output) ||
                   write_report(options, &all, write_totals_line, NULL, error));
  const bool failed = grand_totals(&all).of[VERDICT_FAIL] > 0;
  results_free(&all);
  free(subjects);
  return !ok ? EXIT_TROUBLE : failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int act(const check_options *options, suite *cases, problem *error) {
  if (options->action == ACTION_HELP || options->action == ACTION_VERSION) {
    bytes text = {0};
    bytes_append_text(&text,
                      options->action == ACTION_HELP ? check_help : "bfcheck " BF_VERSION "\n");
    return deliver(NULL, &text, error) ? EXIT_SUCCESS : EXIT_TROUBLE;
  }
  known_failures known = {options->known_failures, options->update_known_failures, {0}};
  int status = EXIT_TROUBLE;
  if (load_cases(options, cases, &known, error)) {
    if (options->action == ACTION_CHECK)
      status = check_cases(options, cases, &known, error);
    else if (list_cases(options, cases, error))
      status = EXIT_SUCCESS;
  }
  known_file_free(&known.file);
  return status;
}

int main(int argc, char **argv) {
  check_options options;
  suite cases = {0};
  problem error;
  const int status = parse_check_options(argc, argv, &options, &error)
                         ? act(&options, &cases, &error)
                         : EXIT_TROUBLE;
  suite_free(&cases);
  check_options_free(&options);
  exit_if_interrupted();
  if (status == EXIT_TROUBLE)
    problem_print(&error, "bfcheck");
  return status;
}
