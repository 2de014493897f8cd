#include "diagnose/diagnose.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// A new string without the blanks round it; null if nothing is left.
static char *parse_name(const char *start, const char *end) {
  while (start < end && isblank((unsigned char)*start))
    start++;
  while (start < end && isblank((unsigned char)end[-1]))
    end--;
  Bytes name = {0};
  for (char byte; start < end;) {
    const size_t length = unescape_byte(start, &byte);
    bytes_append(&name, length ? &byte : start, 1);
    start += length ? length : 1;
  }
  return name.data;
}

static size_t comment_offset(const char *text) {
  size_t i = 0;
  while (text[i] && !(text[i] == '#' && (i == 0 || isblank((unsigned char)text[i - 1]))))
    i++;
  return i;
}

static bool parse_line(KnownLine *line) {
  line->comment = comment_offset(line->text);
  const char *start = line->text + strspn(line->text, " \t"), *end = line->text + line->comment;
  if (*start != '[') {
    line->id = parse_name(start, end);
    return true;
  }
  const char *bracket = memchr(start, ']', (size_t)(end - start));
  if (!bracket)
    return false;
  line->subject = parse_name(start + 1, bracket);
  line->id = parse_name(bracket + 1, end);
  return line->subject && line->id;
}

static bool parse_lines(const char *path, const char *text, KnownFile *file, problem *error) {
  file->crlf = strstr(text, "\r\n") != NULL;
  while (*text) {
    // Files that were joined have a mark on later lines too.
    text += mark_length(text, SIZE_MAX);
    const size_t length = strcspn(text, "\r\n");
    KnownLine *line = APPEND(file->lines, file->count);
    line->text = format_text("%.*s", (int)length, text);
    if (!parse_line(line)) {
      problem_set(error, "expected a case's id, or [IMPLEMENTATION] and an id");
      problem_locate(error, path, file->count);
      return false;
    }
    text += length;
    text += *text == '\r';
    text += *text == '\n';
  }
  return true;
}

bool known_file_read(const FileTree *tree, const char *path, KnownFile *file, problem *error) {
  Bytes text = {0};
  const bool ok =
      read_text_file(tree, path, &text, error) && parse_lines(path, bytes_text(&text), file, error);
  bytes_free(&text);
  return ok;
}

void known_file_free(KnownFile *file) {
  for (size_t i = 0; i < file->count; i++) {
    free(file->lines[i].text);
    free(file->lines[i].subject);
    free(file->lines[i].id);
  }
  free(file->lines);
  *file = (KnownFile){0};
}

static void append_name(Bytes *out, const char *name) {
  Bytes plain = {0};
  for (const char *at = name; *at; at++) {
    // A name that starts with a byte-order mark would lose it.
    const bool at_risk = at == name ? *at == ' ' || *at == '\xef' : *at == ' ' && !at[1];
    if (at_risk || strchr("\\#[]", *at))
      bytes_format(&plain, "\\x%02x", (unsigned char)*at);
    else
      bytes_append_byte(&plain, *at);
  }
  append_printable(out, bytes_text(&plain));
  bytes_free(&plain);
}

void append_known_entry(Bytes *out, const char *subject_name, const char *id) {
  if (subject_name) {
    bytes_append_byte(out, '[');
    append_name(out, subject_name);
    bytes_append_text(out, "] ");
  }
  append_name(out, id);
}
