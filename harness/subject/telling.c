// Picks out of a subject's stderr the few lines that say what went wrong.
#include "subject/subject.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool has_letter(const char *line) {
  while (*line && !isalpha((unsigned char)*line))
    line++;
  return *line;
}

static TextList worded_lines(const char *errors, const char *chatter) {
  TextList lines = {0};
  char *copy = copy_text(errors), *rest;
  for (char *line = strtok_r(copy, "\r\n", &rest); line; line = strtok_r(NULL, "\r\n", &rest))
    if (has_letter(line) && !strstr(chatter, line) && !has_prefix(line, "note: "))
      text_list_add(&lines, line);
  free(copy);
  return lines;
}

// Indented lines quote source or list calls.
static bool names_trouble(const char *line) {
  static const char *const words[] = {"error",    "exception", "panic", "assert",
                                      "overflow", "fatal",     "match", "balance"};
  for (const char *at = line; *at && !isblank((unsigned char)*line); at++)
    for (size_t i = 0; i < COUNT_OF(words); i++)
      if (strncasecmp(at, words[i], strlen(words[i])) == 0)
        return true;
  return false;
}

bool tells_of_trouble(const char *errors) {
  TextList lines = worded_lines(errors, "");
  bool tells = false;
  for (size_t i = 0; i < lines.count; i++)
    tells |= names_trouble(lines.items[i]);
  text_list_free(&lines);
  return tells;
}

static void pick(char *picked, const char *separator, const char *line) {
  const size_t used = strlen(picked);
  snprintf(picked + used, MAX_TELLING_BYTES - used, "%s%.*s", used ? separator : "",
           MAX_TELLING_WIDTH, line + strspn(line, " \t"));
}

// Python puts the cause last, after the place and the source of the innermost call.
static void pick_from_traceback(const TextList *lines, char *picked) {
  size_t place = lines->count - 1;
  pick(picked, "\n", lines->items[place]);
  while (place > 0 && !has_prefix(lines->items[place], "  File "))
    place--;
  for (size_t i = place; place > 0 && i < place + 2 && i < lines->count - 1; i++)
    pick(picked, "\n", lines->items[i]);
}

static void pick_from_message(const TextList *lines, char *picked) {
  size_t first = 0;
  while (first < lines->count && !names_trouble(lines->items[first]))
    first++;
  first = first < lines->count ? first : 0;
  // Rust ends the place of a panic with a colon, and gives the cause on the next line.
  for (size_t i = first; i < lines->count && i < first + MAX_TELLING_LINES; i++)
    pick(picked, has_suffix(picked, ":") ? " " : "\n", lines->items[i]);
}

void pick_telling_lines(const char *errors, const char *chatter, char picked[MAX_TELLING_BYTES]) {
  TextList lines = worded_lines(errors, chatter);
  *picked = '\0';
  if (lines.count > 0 && strstr(errors, "Traceback (most recent call last)"))
    pick_from_traceback(&lines, picked);
  else
    pick_from_message(&lines, picked);
  text_list_free(&lines);
}

bool tells_of_overrun(const Bytes *errors) {
  static const char *const phrases[] = {"malloc(): ",         "malloc_consolidate(): ",
                                        "realloc(): ",        "free(): ",
                                        "munmap_chunk()",     "mremap_chunk()",
                                        "sysmalloc: ",        "double free or corruption",
                                        "corrupted size",     "corrupted double-linked",
                                        "*** stack smashing", "*** buffer overflow",
                                        "malloc: *** ",       "malloc: Incorrect checksum"};
  for (size_t i = 0; i < COUNT_OF(phrases); i++)
    if (strstr(bytes_text(errors), phrases[i]))
      return true;
  return false;
}

bool append_telling_line(Bytes *out, const Bytes *errors) {
  char said[MAX_TELLING_BYTES];
  pick_telling_lines(bytes_text(errors), "", said);
  if (*said)
    bytes_format(out, ", saying: %.*s", (int)strcspn(said, "\n"), said);
  return *said;
}
