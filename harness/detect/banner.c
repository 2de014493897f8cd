// What stands before and after the program's output, from two runs that differ in all else.
#include "detect/probe.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

typedef struct {
  const char *text;
  size_t length;
} Span;

static Span take_line(Span *rest) {
  const char *end = memchr(rest->text, '\n', rest->length);
  const Span line = {rest->text, end ? (size_t)(end - rest->text) + 1 : rest->length};
  *rest = (Span){rest->text + line.length, rest->length - line.length};
  return line;
}

// A wildcard takes the words that differ. In a trailer it takes all from the first number on, since
// two runs may take the same time, or a time in the same unit.
static void append_line_pattern(Bytes *pattern, Span a, Span b, bool is_trailer) {
  const size_t shorter = a.length < b.length ? a.length : b.length;
  size_t head = 0, tail = 0;
  while (head < shorter && a.text[head] == b.text[head] &&
         !(is_trailer && isdigit((unsigned char)a.text[head])))
    head++;
  if (head == a.length && head == b.length) {
    bytes_append(pattern, a.text, a.length);
    return;
  }
  while (head > 0 && !isspace((unsigned char)a.text[head - 1]) &&
         (!is_trailer || isalnum((unsigned char)a.text[head - 1])))
    head--;
  while (tail < shorter - head && a.text[a.length - 1 - tail] == b.text[b.length - 1 - tail])
    tail++;
  while (tail > 0 && (is_trailer ? a.text[a.length - tail] != '\n'
                                 : !isspace((unsigned char)a.text[a.length - tail])))
    tail--;
  bytes_append(pattern, a.text, head);
  bytes_append_byte(pattern, WILDCARD);
  bytes_append(pattern, a.text + a.length - tail, tail);
}

static bool is_matched(const char *pattern, Span text, bool is_trailer) {
  const Bytes whole = {(char *)text.text, text.length, 0};
  return (is_trailer ? trailer_length(pattern, &whole, 0) : banner_length(pattern, &whole)) ==
         text.length;
}

// A listing of the program has as many lines as that needs. Only its last line tells where it ends.
static void shorten_listing(Bytes *pattern) {
  enum { MOST_BANNER_LINES = 24 };
  Span rest = {bytes_text(pattern), pattern->length}, last = rest;
  size_t lines = 0;
  for (; rest.length > 0; lines++)
    last = take_line(&rest);
  if (lines <= MOST_BANNER_LINES || last.length < 2 || memchr(last.text, WILDCARD, last.length))
    return;
  Bytes shorter = {0};
  bytes_repeat(&shorter, WILDCARD, 2);
  bytes_append(&shorter, last.text, last.length);
  bytes_free(pattern);
  *pattern = shorter;
}

// A dump of the tape may have any number of lines, and so may the output if that is shown again. A
// heading that never varies tells where it starts.
static void shorten_dump(Bytes *pattern) {
  enum { SHORTEST_HEADING = 12 };
  const char *text = bytes_text(pattern), *wildcard = strchr(text, WILDCARD);
  const char *output = strstr(text, MARK);
  const char *varies = output && (!wildcard || output < wildcard) ? output : wildcard;
  size_t fixed = varies ? (size_t)(varies - text) : 0;
  while (fixed > 0 && text[fixed - 1] != '\n')
    fixed--;
  if (fixed < (output ? 1 : SHORTEST_HEADING))
    return;
  bytes_truncate(pattern, fixed);
  bytes_repeat(pattern, WILDCARD, 2);
}

// What was declared stands only if it covers what was printed.
static void settle_pattern(Interface *way, Setting which, Span a, Span b) {
  const bool is_trailer = which == SETTING_TRAILER;
  char *known = is_trailer ? way->trailer : way->banner;
  if (is_matched(known, a, is_trailer) && is_matched(known, b, is_trailer))
    return;
  Bytes pattern = {0};
  while (a.length > 0 || b.length > 0)
    append_line_pattern(&pattern, take_line(&a), take_line(&b), is_trailer);
  (is_trailer ? shorten_dump : shorten_listing)(&pattern);
  snprintf(known, MAX_SETTING_BYTES, "%s", bytes_text(&pattern));
  way->declared[which] = false;
  bytes_free(&pattern);
}

static Span after_mark(const Execution *made) {
  const char *end = find_mark(made) + strlen(MARK);
  return (Span){end, made->result.output.length - (size_t)(end - made->result.output.data)};
}

static Span before_mark(const Execution *made) {
  return (Span){made->result.output.data, (size_t)(find_mark(made) - made->result.output.data)};
}

static bool is_newlines(Span text) {
  return text.length > 0 && text.length <= 2 && strspn(text.text, "\n") == text.length;
}

void find_line_ends(Prober *tool) {
  Interface *way = &tool->subject->command.way;
  if (way->crlf)
    return;
  Bytes program = {0};
  // It prints a newline within MARK.
  append_witness_text(&program, "(+)*96.(-)*86.(+)*116.-", 0, 0);
  Execution made = explore(tool, program.data, "");
  way->crlf = strstr(bytes_text(&made.result.output), "`\r\n~");
  way->declared[SETTING_CRLF] = false;
  process_result_free(&made.result);
  bytes_free(&program);
}

void find_banner_and_trailer(Prober *tool) {
  Interface *way = &tool->subject->command.way;
  Execution first = explore_mark(tool, 0), second = explore_mark(tool, 1);
  if (find_mark(&first) && find_mark(&second)) {
    settle_pattern(way, SETTING_BANNER, before_mark(&first), before_mark(&second));
    if (!is_newlines(after_mark(&first)) || *way->trailer)
      settle_pattern(way, SETTING_TRAILER, after_mark(&first), after_mark(&second));
    else {
      way->declared[SETTING_TRAILING_NEWLINE] = way->trailing_newline;
      way->trailing_newline = true;
    }
  }
  process_result_free(&first.result);
  process_result_free(&second.result);
}
