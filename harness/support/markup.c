#include "support/support.h"

#include <string.h>

typedef void Escaper(Bytes *out, const char *printable);

static void append_through(Bytes *out, Escaper *escape, const char *text) {
  Bytes safe = {0};
  append_printable(&safe, text);
  escape(out, bytes_text(&safe));
  bytes_free(&safe);
}

static void fill_pattern(Bytes *out, Escaper *escape, const char *pattern, va_list texts) {
  for (; *pattern; pattern++) {
    if (*pattern == '$')
      append_through(out, escape, va_arg(texts, const char *));
    else
      bytes_append_byte(out, *pattern);
  }
}

static void escape_html(Bytes *out, const char *text) {
  for (; *text; text++) {
    if (strchr("&<>\"'", *text))
      bytes_format(out, "&#%d;", *text);
    else
      bytes_append_byte(out, *text);
  }
}

void append_html(Bytes *out, const char *pattern, ...) {
  va_list texts;
  va_start(texts, pattern);
  fill_pattern(out, escape_html, pattern, texts);
  va_end(texts);
}

void append_html_lines(Bytes *out, const char *text) {
  Bytes line = {0};
  for (size_t length; *text; text += length + (text[length] == '\n')) {
    length = strcspn(text, "\n");
    bytes_truncate(&line, 0);
    bytes_append(&line, text, length);
    append_html(out, "$\n", bytes_text(&line));
  }
  bytes_free(&line);
}

void append_quoted(Bytes *out, const char *text, const char *special, char escape) {
  Bytes safe = {0};
  append_printable(&safe, text);
  for (const char *at = bytes_text(&safe); *at; at++) {
    bytes_repeat(out, escape, strchr(special, *at) != NULL);
    bytes_append_byte(out, *at);
  }
  bytes_free(&safe);
}

// Whether the character at `at` makes the text a list item, were it to start a line.
static bool marks_list(const char *text, const char *at) {
  if (at == text)
    return *at == '-' || *at == '+';
  return strchr(".)", *at) && at[1] == ' ' && at == text + strspn(text, "0123456789");
}

static void escape_markdown(Bytes *out, const char *text) {
  for (const char *at = text; *at; at++) {
    if (at == text && *at == ' ') {
      bytes_append_text(out, "&#32;"); // an indent would start a block of code
      continue;
    }
    if (strchr("\\`*_[]<>|~&#$", *at) || marks_list(text, at))
      bytes_append_byte(out, '\\');
    bytes_append_byte(out, *at);
  }
}

void append_markdown(Bytes *out, const char *pattern, ...) {
  va_list texts;
  va_start(texts, pattern);
  fill_pattern(out, escape_markdown, pattern, texts);
  va_end(texts);
}

static void escape_csv(Bytes *out, const char *text) {
  const char *quote = strpbrk(text, ",;\"") ? "\"" : "";
  bytes_append_text(out, quote);
  if (strspn(text + strspn(text, " "), "=+-@") > 0)
    bytes_append_byte(out, '\'');
  for (; *text; text++)
    bytes_repeat(out, *text, *text == '"' ? 2 : 1);
  bytes_append_text(out, quote);
}

void append_csv_field(Bytes *out, const char *text) {
  append_through(out, escape_csv, text);
}
