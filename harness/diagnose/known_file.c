#include "diagnose/diagnose.h"

#include <ctype.h>
#include <inttypes.h>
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

enum { LARGEST_NUMBER = 10000, LONGEST_LINE = 80 };

// Where the numbers of a generated case's id start, or null.
static const char *numbers_of(const char *id) {
  const char *dash = has_prefix(id, "generated/") ? strrchr(id, '-') : NULL;
  return dash && dash[1] && !dash[1 + strspn(dash + 1, "0123456789.,")] ? dash + 1 : NULL;
}

static bool add_ranges(const char *entry, TextList *ids) {
  const int stem = (int)(numbers_of(entry) - entry);
  for (const char *at = entry + stem;; at++) {
    uint64_t first = 0, last;
    bool ok = bf_read_number(&at, &first);
    last = first;
    if (has_prefix(at, "..")) {
      at += 2;
      ok &= bf_read_number(&at, &last);
    }
    if (!ok || last < first || last > LARGEST_NUMBER)
      return false;
    for (; first <= last; first++) {
      char *id = format_text("%.*s%" PRIu64, stem, entry, first);
      text_list_add(ids, id);
      free(id);
    }
    if (*at != ',')
      return !*at;
  }
}

static bool parse_line(KnownLine *line) {
  line->comment = comment_offset(line->text);
  const char *start = line->text + strspn(line->text, " \t"), *end = line->text + line->comment;
  if (*start == '[') {
    const char *bracket = memchr(start, ']', (size_t)(end - start));
    if (!bracket || !(line->subject = parse_name(start + 1, bracket)))
      return false;
    start = bracket + 1;
  }
  char *entry = parse_name(start, end);
  const bool has_ranges = entry && numbers_of(entry) && strpbrk(numbers_of(entry), ".,");
  if (entry && !has_ranges)
    text_list_add(&line->ids, entry);
  const bool ok = has_ranges ? add_ranges(entry, &line->ids) : entry || !line->subject;
  free(entry);
  return ok;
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
      problem_set(error, "expected a case's id or ranges such as generated/pair-3,7..12, "
                         "perhaps after [IMPLEMENTATION]");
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
    text_list_free(&file->lines[i].ids);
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

// The number of `id` if it is of the same family as `first`, and otherwise 0.
static unsigned long number_beside(const char *first, const char *id) {
  const char *numbers = numbers_of(id), *own = numbers_of(first);
  const bool is_kin = numbers && own && numbers - id == own - first &&
                      strncmp(id, first, (size_t)(own - first)) == 0;
  const unsigned long number = is_kin && *numbers != '0' ? strtoul(numbers, NULL, 10) : 0;
  return number <= LARGEST_NUMBER ? number : 0;
}

void append_known_entries(Bytes *out, const char *subject_name, const TextList *ids,
                          const char *tail) {
  for (size_t i = 0; i < ids->count;) {
    const size_t start = out->length;
    const char *first = ids->items[i++];
    if (subject_name) {
      bytes_append_byte(out, '[');
      append_name(out, subject_name);
      bytes_append_text(out, "] ");
    }
    append_name(out, first);
    for (unsigned long from = number_beside(first, first); from > 0;) {
      unsigned long to = from;
      while (i < ids->count && number_beside(first, ids->items[i]) == to + 1)
        to++, i++;
      if (to > from)
        bytes_format(out, "..%lu", to);
      const bool has_room = i < ids->count && out->length - start < LONGEST_LINE;
      from = has_room ? number_beside(first, ids->items[i]) : 0;
      if (from > 0)
        bytes_format(out, ",%lu", from), i++;
    }
    bytes_append_text(out, tail);
  }
}
