#include "support/flags.h"

#include "support/escape.h"

#include <bfengine.h>
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

bool parse_count(const char *flag, const char *text, size_t least, size_t most, size_t *count,
                 problem *error) {
  char *end;
  errno = 0;
  const unsigned long long value = strtoull(text, &end, 10);
  if (!isdigit((unsigned char)*text) || *end || errno || value < least || value > most)
    return FAIL(error, "%s takes a whole number from %zu to %zu, not '%s'", flag, least, most,
                text);
  *count = (size_t)value;
  return true;
}

bool parse_seconds(const char *flag, const char *text, double *seconds, problem *error) {
  char *end;
  const double value = strtod(text, &end);
  if (*end || !(value >= 0.001 && value <= 1e6))
    return FAIL(error, "%s takes seconds from 0.001 to 1000000, not '%s'", flag, text);
  *seconds = value;
  return true;
}

bool parse_choice(const char *what, const char *word, const char *const *names, int *index,
                  problem *error) {
  *index = name_index(word, names);
  if (*index < 0)
    problem_unknown(error, what, word, names);
  return *index >= 0;
}

void add_available_engines(text_list *names) {
  const bf_engine *engine;
  for (size_t i = 0; (engine = bf_engine_at(i)); i++)
    if (!bf_engine_obstacle(engine))
      text_list_add(names, bf_engine_name(engine));
}

static bool check_engine(const char *name, problem *error) {
  const bf_engine *engine = bf_engine_named(name);
  if (engine)
    return !bf_engine_obstacle(engine) ||
           FAIL(error, "the %s engine cannot run here: %s", name, bf_engine_obstacle(engine));
  text_list known = {0};
  add_available_engines(&known);
  problem_unknown(error, "engine", name, text_list_view(&known));
  text_list_free(&known);
  return false;
}

bool add_engine(const char *name, text_list *names, problem *error) {
  if (!check_engine(name, error))
    return false;
  if (name_index(name, text_list_view(names)) < 0)
    text_list_add(names, name);
  return true;
}

void explain_bad_option(int returned, char *const *argv, const struct option *options,
                        problem *error) {
  const char *argument = argv[optind - 1];
  char *word = format_text("%.*s", (int)strcspn(argument, "="), argument);
  text_list known = {0};
  bool is_known = false;
  for (; options->name; options++) {
    char *flag = format_text("--%s", options->name);
    text_list_add(&known, flag);
    free(flag);
    is_known |= options->val == optopt;
  }
  if (returned == ':')
    problem_set(error, "%s needs a value", word);
  else if (is_known)
    problem_set(error, "%s takes no value", word);
  else if (optopt)
    problem_set(error, "unknown option '-%c'; see --help", optopt);
  else
    problem_unknown(error, "option", word, text_list_view(&known));
  text_list_free(&known);
  free(word);
}

void append_flag(bytes *out, const char *name, const char *value) {
  bytes_format(out, " --%s=", name);
  append_shell_word(out, value);
}
