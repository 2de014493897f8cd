#include "support/problem.h"

#include "support/escape.h"

#include <bfengine.h>
#include <stdio.h>

void problem_set(problem *error, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(error->text, sizeof error->text, format, arguments);
  va_end(arguments);
  error->place[0] = '\0';
}

void problem_unknown(problem *error, const char *what, const char *word, const char *const *names) {
  const char *closest = bf_closest_name(word, names);
  if (closest) {
    problem_set(error, "unknown %s '%.200s'; did you mean '%s'?", what, word, closest);
    return;
  }
  bytes choices = {0};
  for (size_t i = 0; names[i]; i++)
    bytes_format(&choices, "%s%s", i ? ", " : "", names[i]);
  problem_set(error, "unknown %s '%.200s'; choose from %s", what, word, bytes_text(&choices));
  bytes_free(&choices);
}

void problem_print(const problem *error, const char *command) {
  bytes line = {0};
  append_printable(&line, error->place[0] ? error->place : command);
  bytes_append_text(&line, ": error: ");
  append_printable(&line, error->text);
  fprintf(stderr, "%s\n", bytes_text(&line));
  bytes_free(&line);
}
