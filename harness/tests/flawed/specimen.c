#include "tests/flawed/specimen.h"

#include "check/check.h"
#include "detect/detect.h"
#include "diagnose/inquiry.h"

#include <stdlib.h>

enum { MOST_OPERATIONS = 2000000, OUTPUT_SLACK = 1 << 16 };

static void run_model(const Model *spec, const TestCase *test, Prediction *made) {
  TestCase whole = copy_test(test, spec->dialect.values.tape_size);
  whole.needs.expected_cells = 0;
  predict(spec, &whole, (Allowance){MOST_OPERATIONS, 3 * test->output.length + OUTPUT_SLACK}, made);
  case_free(&whole);
}

static Implementation command_for(const char *flawed, const Model *spec) {
  Implementation implementation = {.declared = default_dialect()};
  Bytes line = {0};
  text_list_add(&implementation.run.words, flawed);
  for (size_t i = 0; i < DIALECT_FIELD_COUNT + spec->fault_count; i++) {
    Bytes word = {0};
    if (i < DIALECT_FIELD_COUNT) {
      append_dialect_flag(&word, &spec->dialect.values, (bf_dialect_field)i);
    } else {
      bytes_append_text(&word, "--flaw=");
      append_fault_setting(&word, spec->faults[i - DIALECT_FIELD_COUNT]);
    }
    text_list_add(&implementation.run.words, word.data);
    bytes_format(&line, " %s", word.data);
    bytes_free(&word);
  }
  implementation.name = copy_text("flawed");
  implementation.selector = line.data;
  implementation_complete(&implementation);
  return implementation;
}

static void exit_if_stopped(const Runner *runner) {
  if (runner->stopped) {
    problem_print(runner->error, "diagnosis");
    exit(EXIT_TROUBLE);
  }
}

void specimen_examine(const Laboratory *lab, const Model *spec, Specimen *made) {
  *made = (Specimen){.simulation = plain_simulation(), .command = command_for(lab->flawed, spec)};
  Subject *subject = &made->simulation.subject;
  made->simulation.model = *spec;
  *subject = command_subject(&made->command);
  made->runner = default_runner(subject, &made->error);
  made->runner.pace.timeout_s = 1;
  examine_subject(subject, &made->runner);
  exit_if_stopped(&made->runner);
  if (!lab->all_processes) {
    subject->execute = simulate;
    made->runner = simulated_runner(subject, &made->error);
  }
}

void specimen_check(const Laboratory *lab, Specimen *tested, Check *made) {
  *made = (Check){.subject = &tested->simulation.subject, .runner = tested->runner};
  check_subject(&(Policy){0}, &lab->cases, made);
  exit_if_stopped(&made->runner);
}

void specimen_free(Specimen *tested) {
  subject_free(&tested->simulation.subject);
  implementation_free(&tested->command);
}

static bool changes_a_failure(const Model *spec, const Model *mended, const TestCase *test) {
  Prediction with, without = {0};
  run_model(spec, test, &with);
  bool changes = agreement_with_case(&with, test) != AGREES;
  if (changes) {
    run_model(mended, test, &without);
    changes = with.run.end != without.run.end || !bytes_equal(&with.output, &without.output);
  }
  bytes_free(&with.output);
  bytes_free(&without.output);
  return changes;
}

static bool shows_in(const Model *spec, const Model *mended, const Subject *subject,
                     const TestCase *test) {
  if (!applies_to(subject, test))
    return false;
  TestCase given = test_as_given(subject, test), sent = given;
  sent.input = interface_input(&subject->command.way, &given.input);
  const bool shows = changes_a_failure(spec, mended, &sent);
  bytes_free(&sent.input);
  case_free(&given);
  return shows;
}

bool flaw_shows(const Laboratory *lab, const Model *spec, size_t index, const Subject *subject) {
  const Model mended = model_without(spec, index);
  if (subject && subject->unfit)
    return changes_a_failure(spec, &mended, &subject->unfit->test);
  for (size_t i = 0; subject && i < subject->quirk_count; i++)
    if (changes_a_failure(spec, &mended, &subject->quirks[i].test))
      return true;
  const Subject declared = {
      .kind = SUBJECT_COMMAND,
      .dialect = {spec->dialect.values, .declared = {true, true, true, true}}};
  for (size_t i = 0; i < lab->written; i++)
    if (shows_in(spec, &mended, subject ? subject : &declared, &lab->cases.cases[i]))
      return true;
  return false;
}
