#include "contenders/contenders.h"

#include "run/run.h"

static void add_word(TextList *argv, Bytes *word) {
  text_list_add(argv, bytes_text(word));
  bytes_free(word);
}

Contender contender_of(const Subject *subject, const char *bf_path) {
  if (subject->kind == SUBJECT_COMMAND)
    return (Contender){.subject = subject};
  Contender entrant = {.subject = subject, .bf_path = bf_path};
  TextList *words = &entrant.arguments.run.words;
  Bytes word = {0};
  bytes_format(&word, "--engine=%s", subject->name);
  add_word(words, &word);
  for (int field = 0; field < DIALECT_FIELD_COUNT; field++) {
    if (subject->dialect.declared[field]) {
      append_dialect_flag(&word, &subject->dialect.values, (bf_dialect_field)field);
      add_word(words, &word);
    }
  }
  implementation_complete(&entrant.arguments);
  return entrant;
}

const Implementation *contender_implementation(const Contender *entrant) {
  return entrant->subject->kind == SUBJECT_COMMAND ? &entrant->subject->command
                                                   : &entrant->arguments;
}

const bf_dialect *contender_dialect(const Contender *entrant) {
  return &entrant->subject->dialect.values;
}

// Null if there are no words.
static char *describe_command(const char *first_word, const CommandTemplate *command) {
  Bytes text = {0};
  if (first_word)
    bytes_append_text(&text, first_word);
  for (size_t i = 0; i < command->words.count; i++) {
    const char *word = command->words.items[i];
    const bool plain = command->is_shell_text || is_placeholder(word);
    bytes_append_text(&text, text.length ? " " : "");
    (plain ? bytes_append_text : append_shell_word)(&text, word);
  }
  return text.data;
}

static char *describe_unfitness(const Unfitness *unfit) {
  if (unfit->start_failure.length)
    return copy_text(unfit->start_failure.data);
  Bytes text = {0};
  bytes_append_text(&text, "fails even the simplest program, which prints \"A\": ");
  explain_failure(&text, &unfit->test, &unfit->seen);
  bytes_format(&text, ". %s", bytes_text(&unfit->advice));
  return text.data;
}

void describe_contender(const Contender *entrant, ContenderFacts *facts) {
  const Subject *subject = entrant->subject;
  const Implementation *commands = contender_implementation(entrant);
  Bytes dialect = {0};
  append_dialect_text(&dialect, &subject->dialect);
  const bool is_engine = subject->kind == SUBJECT_ENGINE;
  *facts = (ContenderFacts){.built_in = is_engine,
                            .command = describe_command(is_engine ? "bf" : NULL, &commands->run),
                            .build_command = describe_command(NULL, &commands->build),
                            .dialect_text = dialect.data,
                            .dialect_json = dialect_json(&subject->dialect),
                            .unfit = subject->unfit ? describe_unfitness(subject->unfit) : NULL,
                            .cannot_start = start_failure_of(subject) != NULL};
}

void contender_free(Contender *entrant) {
  implementation_free(&entrant->arguments);
}
