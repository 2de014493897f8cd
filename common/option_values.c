#include "option_values.h"

#include "words.h"

#include <stdlib.h>

enum { LONGEST_SECONDS = 100000000, MOST_OPTIONS = 64 };

bool parse_count(const char *flag, const char *text, size_t least, size_t most, size_t *count,
                 problem *error) {
  const char *rest = text;
  uint64_t value;
  if (bf_read_number(&rest, &value) && *rest == '\0' && value >= least && value <= most) {
    *count = (size_t)value;
    return true;
  }
  if (most == SIZE_MAX)
    return FAIL(error, "%s takes a whole number from %zu, not '%s'", flag, least, text);
  return FAIL(error, "%s takes a whole number from %zu to %zu, not '%s'", flag, least, most, text);
}

bool parse_seconds(const char *flag, const char *text, double *seconds, problem *error) {
  char *end;
  const double value = strtod(text, &end);
  if (*end != '\0' || !(value > 0 && value <= (double)LONGEST_SECONDS))
    return FAIL(error, "%s takes a number of seconds above 0 and at most %s, not '%s'", flag,
                grouped(LONGEST_SECONDS).text, text);
  *seconds = value;
  return true;
}

bool parse_choice(const char *what, const char *word, const char *const *names, int *index,
                  problem *error) {
  for (*index = 0; names[*index]; ++*index)
    if (strcmp(names[*index], word) == 0)
      return true;
  problem_unknown(error, what, word, names);
  return false;
}

void explain_bad_option(int returned, char *const *argv, const struct option *options,
                        problem *error) {
  const char *argument = argv[optind - 1];
  char word[200];
  snprintf(word, sizeof word, "%.*s", (int)strcspn(argument, "="), argument);
  const char *names[MOST_OPTIONS + 1] = {NULL};
  const char *typed = word + strspn(word, "-");
  char meanings[512] = ""; // of an abbreviation
  bool is_known = false;
  for (size_t i = 0; i < MOST_OPTIONS && options[i].name; i++) {
    names[i] = options[i].name;
    is_known |= options[i].val == optopt;
    const size_t used = strlen(meanings);
    if (*typed && strncmp(names[i], typed, strlen(typed)) == 0)
      snprintf(meanings + used, sizeof meanings - used, "%s--%s", used ? ", " : "", names[i]);
  }
  const char *closest = bf_suggest(typed, names);
  if (returned == ':')
    problem_set(error, "%s needs a value", word);
  else if (is_known)
    problem_set(error, "%s takes no value", word);
  else if (optopt)
    problem_set(error, "unknown option '-%c'; see --help", optopt);
  else if (*meanings)
    problem_set(error, "option '%s' is ambiguous; it could be %s", word, meanings);
  else if (closest)
    problem_set(error, "unknown option '%s'; did you mean '--%s'?", word, closest);
  else
    problem_set(error, "unknown option '%s'; see --help", word);
}
