#include "contenders/contender.h"

#include "report/card.h"
#include "support/escape.h"

static void add_word(TextList *argv, Bytes *word) {
  text_list_add(argv, bytes_text(word));
  bytes_free(word);
}

contender engine_contender(const Subject *engine, const char *bf_path) {
  contender entrant = {.subject = engine, .bf_path = bf_path};
  TextList *words = &entrant.arguments.run.words;
  Bytes word = {0};
  bytes_format(&word, "--engine=%s", engine->name);
  add_word(words, &word);
  for (int field = 0; field < DIALECT_FIELD_COUNT; field++) {
    if (engine->choice.fixed[field]) {
      append_dialect_flag(&word, &engine->choice.dialect, (bf_dialect_field)field);
      add_word(words, &word);
    }
  }
  implementation_complete(&entrant.arguments);
  return entrant;
}

contender external_contender(const Subject *who, const External *examined) {
  return (contender){.subject = who, .examined = examined};
}

const Implementation *contender_implementation(const contender *entrant) {
  return entrant->examined ? entrant->examined->runner.who : &entrant->arguments;
}

const bf_dialect *contender_dialect(const contender *entrant) {
  const Subject *who = entrant->subject;
  return who->profile ? &who->profile->dialect : &who->choice.dialect;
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

static char *describe_unfitness(const struct Unfitness *unfit) {
  Bytes text = {0};
  bytes_append_text(&text, "fails even the simplest program, which prints \"A\": ");
  explain_failure(&text, &unfit->test, &unfit->seen);
  bytes_format(&text, ". %s", bytes_text(&unfit->advice));
  return text.data;
}

void describe_contender(const contender *entrant, contender_facts *facts) {
  const Subject *who = entrant->subject;
  const Implementation *commands = contender_implementation(entrant);
  Bytes dialect = {0};
  append_dialect_of(&dialect, who, contender_dialect(entrant));
  *facts = (contender_facts){.built_in = !entrant->examined,
                             .command =
                                 describe_command(entrant->examined ? NULL : "bf", &commands->run),
                             .build_command = describe_command(NULL, &commands->build),
                             .dialect_text = dialect.data,
                             .dialect_json = who->profile ? profile_json(who->profile)
                                                          : dialect_json(&who->choice.dialect),
                             .unfit = who->unfit ? describe_unfitness(who->unfit) : NULL};
}

void contender_free(contender *entrant) {
  implementation_free(&entrant->arguments);
}
