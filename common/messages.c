#include "messages.h"

#include "words.h"

#include <inttypes.h>
#include <stdarg.h>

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
  const char *closest = bf_suggest(word, names);
  if (closest) {
    problem_set(error, "unknown %s '%.200s'; did you mean '%s'?", what, word, closest);
    return;
  }
  problem_set(error, "unknown %s '%.200s'; choose from", what, word);
  for (size_t i = 0; names[i]; i++) {
    const size_t used = strlen(error->text);
    snprintf(error->text + used, sizeof error->text - used, "%s %s", i ? "," : "", names[i]);
  }
}

void problem_print(const problem *error, const char *command) {
  print_note("%s: error: %s", error->place[0] ? error->place : command, error->text);
}

grouped_number grouped(uint64_t number) {
  char digits[24];
  const int count = snprintf(digits, sizeof digits, "%" PRIu64, number);
  grouped_number made = {{0}};
  for (int i = 0, length = 0; i < count; i++) {
    if (i > 0 && (count - i) % 3 == 0)
      made.text[length++] = ',';
    made.text[length++] = digits[i];
  }
  return made;
}

const char *plural(size_t count) {
  return count == 1 ? "" : "s";
}

visible_byte visible(char byte) {
  visible_byte made = {{byte}};
  if (byte == '\n' || byte == '\r' || byte == '\t')
    made = (visible_byte){{'\\', (char)(byte == '\n' ? 'n' : byte == '\r' ? 'r' : 't')}};
  else if (byte < ' ' || byte > '~')
    snprintf(made.text, sizeof made.text, "\\x%02x", (unsigned char)byte);
  return made;
}

void print_escaped(FILE *out, const char *text) {
  for (size_t length; *text; text += length > 0 ? length : 1) {
    length = bf_printable_length(text, SIZE_MAX);
    if (length > 0)
      fwrite(text, 1, length, out);
    else
      fputs(visible(*text).text, out);
  }
}

void print_note(const char *format, ...) {
  char text[8192];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  print_escaped(stderr, text);
  fputc('\n', stderr);
}
