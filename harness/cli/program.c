// The pipeline of --program: one program of the user's, on one implementation.
#include "program/program.h"

#include "cli/cli.h"
#include "workloads/workloads.h"

#include <stdlib.h>
#include <string.h>

static bool load_program(const CheckOptions *options, Suite *alone, problem *error) {
  TestCase *test = APPEND(alone->cases, alone->count);
  *test = (TestCase){.id = copy_text(options->program),
                     .topic = copy_text("program"),
                     .place = copy_text(options->program),
                     .rank = DEFAULT_RANK,
                     .checks_output = true,
                     .error = ERROR_NONE};
  return tree_read_source(WORKING_FOLDER, options->program, &test->program, error) &&
         (!options->input || read_file(options->input, MAX_DATA_BYTES, &test->input, error));
}

static bool save_witness(const CheckOptions *options, const Check *check, problem *error) {
  const Finding *one = check->found.items;
  Suite found = {0};
  TestCase *test = APPEND(found.cases, found.count);
  if (!witness_to_case(check, &one->witness, test)) {
    *test = copy_test(&one->witness, 0);
    test->level = LEVEL_DIALECT;
    test->needs = requirements_of(&check->subject->dialect);
  }
  Bytes about = {0};
  bytes_append_text(&about, "Cut from ");
  append_printable(&about, base_name(options->program));
  if (one->piece.line > 0)
    bytes_format(&about, ", line %zu, column %zu", one->piece.line, one->piece.column);
  bytes_append_byte(&about, '.');
  test->about = about.data;
  test->id = copy_text("program/short");
  test->topic = copy_text("program");
  test->place = copy_text("--program");
  const bool ok = save_cases(&found, options->save, error);
  suite_free(&found);
  return ok;
}

// If the witness cannot be saved, the report is all that is left of it.
static int check_one(const CheckOptions *options, const Suite *alone, const Session *session,
                     problem *error) {
  Check *check = session->checks;
  Suite pace_cases = {0};
  add_workload_cases(&pace_cases);
  if (check->subject->unfit)
    check->results = list_results(check->subject, alone);
  const bool ok = check->subject->unfit || check_program(check, alone, &pace_cases, error);
  progress_end(&check->runner.progress);
  suite_free(&pace_cases);
  if (!ok || has_trouble(check))
    return EXIT_TROUBLE;
  const bool is_saved =
      !options->save || check->found.count == 0 || save_witness(options, check, error);
  const int status = deliver_report(options, session, error);
  return is_saved ? status : EXIT_TROUBLE;
}

int program_job(const CheckOptions *options, problem *error) {
  Suite alone = {0};
  Session session = {0};
  catch_interrupts();
  const bool is_loaded = load_program(options, &alone, error);
  if (is_loaded)
    print_note("Finding out the dialect of the implementation.");
  const int status = is_loaded && meet_subjects(options, &session, error)
                         ? check_one(options, &alone, &session, error)
                         : EXIT_TROUBLE;
  session_free(&session);
  suite_free(&alone);
  return status;
}
