#include "run/known_file.h"

#include "support/alloc.h"
#include "support/escape.h"
#include "support/files.h"

#include <ctype.h>
#include <iconv.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_FILE_BYTES = 16 << 20 };

// Null for UTF-8. Without a byte-order mark, UTF-16 shows by the zero half of its first character.
static const char *wide_encoding(const bytes *text) {
  if (text->length < 2)
    return NULL;
  if (memcmp(text->data, "\xff\xfe", 2) == 0 || text->data[1] == '\0')
    return "UTF-16LE";
  return memcmp(text->data, "\xfe\xff", 2) == 0 || text->data[0] == '\0' ? "UTF-16BE" : NULL;
}

static bool convert_to_utf8(bytes *text, const char *encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if ((intptr_t)converter == -1)
    return false;
  size_t unread = text->length, room = 2 * text->length;
  char *converted = allocate(room, 1), *from = text->data, *to = converted;
  const bool ok = iconv(converter, &from, &unread, &to, &room) != (size_t)-1;
  iconv_close(converter);
  bytes_free(text);
  bytes_append(text, converted, (size_t)(to - converted));
  free(converted);
  return ok;
}

static bool decode(const char *path, bytes *text, problem *error) {
  const char *encoding = wide_encoding(text);
  return ((!encoding || convert_to_utf8(text, encoding)) &&
          strlen(bytes_text(text)) == text->length) ||
         FAIL(error, "'%s' is not text in UTF-8 or UTF-16", path);
}

// Appends the byte that the text starts with, and returns how many characters stand for it.
static size_t unescape_byte(bytes *out, const char *at, const char *end) {
  static const char letters[] = "nrt", controls[] = "\n\r\t";
  const char *letter = *at == '\\' && end - at >= 2 ? strchr(letters, at[1]) : NULL;
  if (letter) {
    bytes_append_byte(out, controls[letter - letters]);
    return 2;
  }
  const bool is_hex = end - at >= 4 && at[0] == '\\' && at[1] == 'x' &&
                      isxdigit((unsigned char)at[2]) && isxdigit((unsigned char)at[3]);
  const char byte = (char)(is_hex ? strtol((char[]){at[2], at[3], '\0'}, NULL, 16) : 0);
  bytes_append(out, byte ? &byte : at, 1);
  return byte ? 4 : 1;
}

// A new string without the blanks round it; null if nothing is left.
static char *parse_name(const char *start, const char *end) {
  while (start < end && isblank((unsigned char)*start))
    start++;
  while (start < end && isblank((unsigned char)end[-1]))
    end--;
  bytes name = {0};
  while (start < end)
    start += unescape_byte(&name, start, end);
  return name.data;
}

static size_t comment_offset(const char *text) {
  size_t i = 0;
  while (text[i] && !(text[i] == '#' && (i == 0 || isblank((unsigned char)text[i - 1]))))
    i++;
  return i;
}

static bool parse_line(known_line *line) {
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

static bool parse_lines(const char *path, const char *text, known_file *file, problem *error) {
  static const char mark[] = "\xef\xbb\xbf";
  file->crlf = strstr(text, "\r\n") != NULL;
  while (*text) {
    // Files that were joined have a mark on later lines too.
    text += strncmp(text, mark, sizeof mark - 1) == 0 ? sizeof mark - 1 : 0;
    const size_t length = strcspn(text, "\r\n");
    known_line *line = APPEND(file->lines, file->count);
    line->text = format_text("%.*s", (int)length, text);
    if (!parse_line(line)) {
      problem_set(error, "expected a case's id, or [SUBJECT] and an id");
      snprintf(error->place, sizeof error->place, "%s:%zu", path, file->count);
      return false;
    }
    text += length;
    text += *text == '\r';
    text += *text == '\n';
  }
  return true;
}

bool known_file_read(const char *path, known_file *file, problem *error) {
  bytes text = {0};
  const bool ok = read_file(path, MAX_FILE_BYTES, &text, error) && decode(path, &text, error) &&
                  parse_lines(path, bytes_text(&text), file, error);
  bytes_free(&text);
  return ok;
}

void known_file_free(known_file *file) {
  for (size_t i = 0; i < file->count; i++) {
    free(file->lines[i].text);
    free(file->lines[i].subject);
    free(file->lines[i].id);
  }
  free(file->lines);
  *file = (known_file){0};
}

static void append_name(bytes *out, const char *name) {
  bytes plain = {0};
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

void append_known_entry(bytes *out, const char *subject_name, const char *id) {
  if (subject_name) {
    bytes_append_byte(out, '[');
    append_name(out, subject_name);
    bytes_append_text(out, "] ");
  }
  append_name(out, id);
}
