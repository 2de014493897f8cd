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

void problem_locate(problem *error, const char *file, size_t line) {
  snprintf(error->place, sizeof error->place, "%s:%zu", file, line);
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
  print_note("%s: error: %s", error->place[0] ? error->place : command, error->text);
}

void print_note(const char *format, ...) {
  bytes text = {0}, shown = {0};
  va_list arguments;
  va_start(arguments, format);
  bytes_vformat(&text, format, arguments);
  va_end(arguments);
  append_printable(&shown, bytes_text(&text));
  fprintf(stderr, "%s\n", bytes_text(&shown));
  bytes_free(&text);
  bytes_free(&shown);
}
