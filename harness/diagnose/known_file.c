#include "diagnose/diagnose.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char *const leads[] = {
    [LINE_DIALECT] = "dialect: ", [LINE_INTERFACE] = "interface: ", [LINE_FAULT] = "fault: "};

// A new string without the blanks round it.
static char *trimmed(const char *start, const char *end) {
  while (start < end && isblank((unsigned char)*start))
    start++;
  while (start < end && isblank((unsigned char)end[-1]))
    end--;
  return format_text("%.*s", (int)(end - start), start);
}

// The same, with its escapes undone; null if nothing is left.
static char *parse_name(const char *start, const char *end) {
  char *text = trimmed(start, end), byte;
  Bytes name = {0};
  for (const char *at = text; *at;) {
    const size_t length = unescape_byte(at, &byte);
    bytes_append(&name, length ? &byte : at, 1);
    at += length ? length : 1;
  }
  free(text);
  return name.data;
}

static LineKind kind_of(const char *entry) {
  for (LineKind kind = LINE_DIALECT; kind <= LINE_FAULT; kind++)
    if (has_prefix(entry, leads[kind]))
      return kind;
  return *entry ? LINE_CASES : LINE_NONE;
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
  size_t *numbers = NULL, count = 0;
  const bool ok = parse_ranges(numbers_of(entry), LARGEST_NUMBER, &numbers, &count);
  for (size_t i = 0; i < count; i++) {
    char *id = format_text("%.*s%zu", (int)(numbers_of(entry) - entry), entry, numbers[i]);
    text_list_add(ids, id);
    free(id);
  }
  free(numbers);
  return ok;
}

static bool parse_cases(const char *entry, KnownLine *line) {
  const char *end = entry + strlen(entry), *arrow = strstr(entry, RESULT_SEPARATOR);
  line->value = arrow ? trimmed(arrow + strlen(RESULT_SEPARATOR), end) : NULL;
  char *id = parse_name(entry, arrow ? arrow : end);
  const bool has_ranges = numbers_of(id) && strpbrk(numbers_of(id), ".,");
  if (!has_ranges)
    text_list_add(&line->ids, id);
  const bool ok = !has_ranges || add_ranges(id, &line->ids);
  free(id);
  return ok;
}

static bool parse_line(KnownLine *line, problem *error) {
  line->comment = comment_offset(line->text);
  const char *start = line->text + strspn(line->text, " \t"), *end = line->text + line->comment;
  if (*start == '[') {
    const char *bracket = memchr(start, ']', (size_t)(end - start));
    if (!bracket || !(line->subject = parse_name(start + 1, bracket)))
      return FAIL(error, "expected an implementation's name between '[' and ']'");
    start = bracket + 1;
  }
  char *entry = trimmed(start, end > start ? end : start);
  line->kind = kind_of(entry);
  if (line->kind >= LINE_DIALECT)
    line->value = trimmed(entry + strlen(leads[line->kind]), entry + strlen(entry));
  bool ok = true;
  if (line->kind == LINE_FAULT && !parse_fault_setting(line->value, &line->fault))
    ok = FAIL(error, "'%s' is no fault that bfcheck knows, or has a wrong parameter", line->value);
  else if (line->kind == LINE_CASES ? !parse_cases(entry, line) : !*entry && line->subject)
    ok = FAIL(error, "expected a case's id, or ranges such as generated/pair-3,7..12");
  free(entry);
  return ok;
}

static void index_line(KnownFile *file, size_t place, const char *id) {
  if (!json_object_get(file->lines_by_id, id))
    json_object_set_new_nocheck(file->lines_by_id, id, json_array());
  json_array_append_new(json_object_get(file->lines_by_id, id), json_integer((json_int_t)place));
}

bool known_file_parse(const char *path, const char *text, KnownFile *file, problem *error) {
  file->crlf = strstr(text, "\r\n") != NULL;
  file->lines_by_id = json_object();
  while (*text) {
    // Files that were joined have a mark on later lines too.
    text += mark_length(text, SIZE_MAX);
    const size_t length = strcspn(text, "\r\n");
    KnownLine *line = APPEND(file->lines, file->count);
    line->text = format_text("%.*s", (int)length, text);
    if (!parse_line(line, error)) {
      problem_locate(error, path, file->count);
      return false;
    }
    for (const char *const *id = text_list_view(&line->ids); *id; id++)
      index_line(file, file->count - 1, *id);
    text += length;
    text += *text == '\r';
    text += *text == '\n';
  }
  return true;
}

// The case that an earlier release failed for what is now a quirk.
static const char *const former_cases[][2] = {
    {"io/line-feed-out", QUIRK_TOPIC "/output-crlf"},
    {"commands/prints-nothing-of-its-own", QUIRK_TOPIC "/banner"},
    {"commands/prints-nothing-of-its-own", QUIRK_TOPIC "/trailer"},
    {"commands/prints-nothing-of-its-own", QUIRK_TOPIC "/output-adds-newline"},
    {"commands/read-then-write", QUIRK_TOPIC "/no-input"},
    {"commands/read-then-write", QUIRK_TOPIC "/input-needs-newline"},
    {"commands/read-prints-nothing", QUIRK_TOPIC "/prompt"},
    {"commands/read-prints-nothing", QUIRK_TOPIC "/input-echo"},
    {"commands/rest-of-line-is-kept", QUIRK_TOPIC "/input-line-per-read"},
    {QUIRK_TOPIC "/input-line-per-read", QUIRK_TOPIC "/no-input"},
    {QUIRK_TOPIC "/no-input", QUIRK_TOPIC "/input-needs-newline"}};

void migrate_names(KnownFile *file, const NamedSubjects *named) {
  for (size_t place = 0; place < file->count; place++) {
    KnownLine *line = &file->lines[place];
    for (size_t i = 0; i < COUNT_OF(former_cases); i++)
      if (name_index(former_cases[i][0], text_list_view(&line->ids)) >= 0)
        index_line(file, place, former_cases[i][1]);
    if (line->subject) {
      char *listed = line->subject;
      line->subject = copy_text(present_name(named, listed));
      free(listed);
    }
  }
}

void known_file_free(KnownFile *file) {
  for (size_t i = 0; i < file->count; i++) {
    free(file->lines[i].text);
    free(file->lines[i].subject);
    free(file->lines[i].value);
    text_list_free(&file->lines[i].ids);
  }
  free(file->lines);
  json_decref(file->lines_by_id);
  *file = (KnownFile){0};
}

char *as_listed(const char *text) {
  Bytes shown = {0}, listed = {0};
  append_printable(&shown, text);
  for (const char *at = bytes_text(&shown); *at; at++)
    bytes_append_text(&listed, *at == '#' ? "\\x23" : (const char[]){*at, '\0'});
  bytes_free(&shown);
  return listed.data;
}

static void append_name(Bytes *out, const char *name) {
  Bytes plain = {0};
  for (const char *at = name; *at; at++) {
    // A name that starts with a byte-order mark would lose it.
    const bool at_risk = at == name ? *at == ' ' || *at == '\xef' : *at == ' ' && !at[1];
    const bool looks_like_value = (*at == ':' && at[1] == ' ') || (*at == '=' && at[1] == '>');
    if (at_risk || looks_like_value || strchr("\\#[]", *at))
      bytes_format(&plain, "\\x%02x", (unsigned char)*at);
    else
      bytes_append_byte(&plain, *at);
  }
  append_printable(out, bytes_text(&plain));
  bytes_free(&plain);
}

static void append_subject(Bytes *out, const char *name) {
  if (!name)
    return;
  bytes_append_byte(out, '[');
  append_name(out, name);
  bytes_append_text(out, "] ");
}

void append_known_fact(Bytes *out, const char *subject_name, LineKind kind, const char *value) {
  append_subject(out, subject_name);
  bytes_format(out, "%s%s", leads[kind], value);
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
    append_subject(out, subject_name);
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
