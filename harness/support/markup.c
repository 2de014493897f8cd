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

static const char colours[] =
    ":root{color-scheme:light dark;--page:#f5f6f8;--card:#fff;--text:#1a2029;--soft:#586273;"
    "--rule:#e1e5eb;--stripe:#f7f8fa;--ours:#1a5fd0;--other:#b8530a;--good:#17723a;--bad:#bd2130}\n"
    "@media(prefers-color-scheme:dark){:root{--page:#0e1218;--card:#171d26;--text:#e7ebf1;"
    "--soft:#9ca8b8;--rule:#2e3745;--stripe:#1c232e;--ours:#72adff;--other:#f5a65b;"
    "--good:#62d08a;--bad:#ff8c93}}\n";

static const char page[] =
    "*{box-sizing:border-box}\n"
    "body{margin:0 auto;max-width:1200px;padding:24px;background:var(--page);color:var(--text);"
    "font:15px/1.45 system-ui,'Segoe UI',Roboto,'Liberation Sans',sans-serif;"
    "overflow-wrap:anywhere;-webkit-text-size-adjust:100%}\n"
    "h1{margin:0;font-size:28px;letter-spacing:-.02em}\n"
    "h2{margin:0;font-size:19px}\n"
    "p{margin:4px 0;color:var(--soft)}\n"
    "section{margin-top:16px;padding:18px 22px;background:var(--card);"
    "border:1px solid var(--rule);border-radius:12px}\n"
    "section p{font-size:14px}.summary p{color:var(--text);font-size:16px}\n"
    "dl{display:grid;grid-template-columns:fit-content(30%) 1fr;gap:4px 18px;margin:10px 0}\n"
    "dt{color:var(--soft)}dd{margin:0}\n"
    "small{color:var(--soft);font-size:13px;font-weight:400}\n"
    ".good{color:var(--good)}.bad{color:var(--bad)}.soft{color:var(--soft)}\n"
    "ul{margin:8px 0;padding-left:20px}code{font-size:13px}section>ul{margin-left:14px}\n"
    ".scale{display:inline-block}.key{margin-right:12px;white-space:nowrap}\n";

void start_html_page(Bytes *out, const char *title, const char *subtitle, const char *style) {
  append_html(out,
              "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n"
              "<meta name='viewport' content='width=device-width,initial-scale=1'>\n"
              "<title>$</title>\n",
              title);
  bytes_format(out, "<style>\n%s%s%s</style>\n", colours, page, style);
  append_html(out, "</head><body><header><h1>$</h1><p>$</p></header>\n", title, subtitle);
}
