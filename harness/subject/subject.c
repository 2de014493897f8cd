// Makes subjects, and tells which cases apply to one.
#include "subject/subject.h"

#include <stdlib.h>

Subject engine_subject(const char *name, const Dialect *given) {
  return (Subject){
      .name = name, .kind = SUBJECT_ENGINE, .dialect = *given, .execute = execute_engine};
}

Subject command_subject(const Implementation *command) {
  Subject made = {.name = command->name,
                  .kind = SUBJECT_COMMAND,
                  .dialect = command->declared,
                  .execute = execute_command,
                  .command = *command};
  for (int field = 0; field < CHOICE_FIELD_COUNT; field++)
    if (!made.dialect.declared[field])
      made.dialect.of[field] = FIELD_UNKNOWN;
  return made;
}

Subject *create_subjects(const NamedSubjects *named, const Dialect *given, size_t *count) {
  const size_t engines = named->engines.count;
  *count = engines + named->external_count;
  Subject *subjects = allocate(*count, sizeof *subjects);
  for (size_t i = 0; i < *count; i++)
    subjects[i] = i < engines ? engine_subject(named->engines.items[i], given)
                              : command_subject(&named->externals[i - engines]);
  return subjects;
}

void unfitness_free(Unfitness *unfit) {
  if (!unfit)
    return;
  case_free(&unfit->test);
  bytes_free(&unfit->seen.output);
  bytes_free(&unfit->advice);
  text_list_free(&unfit->tried);
  bytes_free(&unfit->start_failure);
  free(unfit);
}

const char *start_failure_of(const Subject *subject) {
  return subject->unfit ? subject->unfit->start_failure.data : NULL;
}

void quirk_free(Quirk *quirk) {
  bytes_free(&quirk->summary);
  bytes_free(&quirk->fix);
  case_free(&quirk->test);
  bytes_free(&quirk->seen.output);
}

void subject_free(Subject *subject) {
  for (size_t i = 0; i < subject->quirk_count; i++)
    quirk_free(&subject->quirks[i]);
  free(subject->quirks);
  text_list_free(&subject->notes);
  unfitness_free(subject->unfit);
}

// Each end of a mixed tape is judged by the cases of the tape that has such an end, unless they
// also meet the other end.
static bool suits_mixed_tape(const TestCase *test, const Dialect *dialect) {
  const unsigned alike = 1U << BF_TAPE_ERROR | (dialect->clamps_left ? 1U << BF_TAPE_CLAMP : 0);
  if (dialect->of[BF_FIELD_TAPE] != FIELD_MIXED || !(test->needs.allowed[BF_FIELD_TAPE] & alike))
    return false;
  const Model mixed = {.dialect = *dialect};
  TestCase whole = copy_test(test, dialect->values.tape_size);
  Prediction made;
  predict(&mixed, &whole, AMPLE_ALLOWANCE, &made);
  const bool holds = is_expected_run(test, made.run.end, &made.output);
  bytes_free(&made.output);
  case_free(&whole);
  return holds;
}

const char *interface_obstacle(const Subject *subject, const TestCase *test) {
  const Interface *way = &subject->command.way;
  if (checks_tape(test))
    return "it checks the tape or the pointer, which only the built-in engines show";
  if (test->prompt.length && way->batch_input)
    return "it is declared to read all input first, so no prompt can show before that";
  // It takes a terminal of our own, which Windows would redraw as a console, and output that starts
  // with the prompt.
  if (test->prompt.length && (way->input != INPUT_STDIN || takes_program_on_stdin(way) ||
                              *way->banner || *way->prompt || way->crlf))
    return "a prompt cannot be watched through its interface";
  const char *reason =
      way->input == INPUT_NONE ? embedding_obstacle(test, &subject->dialect) : NULL;
  TestCase given = test_as_given(subject, test);
  reason =
      reason ? reason : implementation_obstacle(&subject->command, &given.program, &given.input);
  case_free(&given);
  return reason;
}

static bool suits_dialect(const Subject *subject, const TestCase *test, Bytes *reason) {
  if (subject->kind == SUBJECT_ENGINE) {
    const DialectList dialects = list_dialects(&subject->dialect, &test->needs, reason);
    free(dialects.items);
    return dialects.count > 0;
  }
  Requirements needs = test->needs;
  if (suits_mixed_tape(test, &subject->dialect))
    needs.allowed[BF_FIELD_TAPE] = 0;
  if (!dialect_meets(&subject->dialect, &needs, reason))
    return false;
  if (needs.fault_on_move)
    bytes_append_text(reason, "needs a fault on the move; one on the access is as good");
  return !needs.fault_on_move;
}

bool case_applies(const Subject *subject, const TestCase *test, Bytes *reason) {
  if (!suits_dialect(subject, test, reason))
    return false;
  if (test->sized_part_count && subject->dialect.values.tape_size > MAX_SIZED_TAPE) {
    bytes_format(reason, "its program grows with the tape, so it needs at most %d cells",
                 MAX_SIZED_TAPE);
    return false;
  }
  const char *obstacle =
      subject->kind == SUBJECT_COMMAND ? interface_obstacle(subject, test) : NULL;
  if (obstacle)
    bytes_append_text(reason, obstacle);
  return !obstacle;
}

bool applies_to(const Subject *subject, const TestCase *test) {
  Bytes reason = {0};
  const bool applies = case_applies(subject, test, &reason);
  bytes_free(&reason);
  return applies;
}
