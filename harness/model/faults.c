#include "model/model.h"

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define VALUES(kind, ...)                       \
  .parameter = (kind), .values = {__VA_ARGS__}, \
  .value_count = sizeof((int64_t[]){__VA_ARGS__}) / sizeof(int64_t)
#define CHOICE(...) VALUES(PARAMETER_CHOICE, __VA_ARGS__)
#define BYTE(...) VALUES(PARAMETER_BYTE, __VA_ARGS__)
#define LIMIT(...) VALUES(PARAMETER_LIMIT, __VA_ARGS__)
#define LONE_BRACKET_CHOICES                                                      \
  CHOICE(LONE_IS_IGNORED, LONE_ENDS_BLOCK, LONE_JUMPS_ASTRAY, LONE_IS_FOUND_LATE, \
         LONE_GETS_WARNING, LONE_CRASHES),                                        \
      .labels = {"is not rejected",                                               \
                 "is not rejected",                                               \
                 "is not rejected before the program runs",                       \
                 "is reported only when the run gets there",                      \
                 "is reported, but the program runs all the same",                \
                 "causes a crash"}

static const FaultEntry entries[] = {
#define FAULT(name, summary_text, fix_text, ...) \
  {#name, .summary = (summary_text), .fix = (fix_text), __VA_ARGS__},
#include "model/fault_table.h"
};

const FaultEntry *fault_entry_of(FaultKind kind) {
  assert(kind < FAULT_COUNT);
  return &entries[kind];
}

Fault fault_of(FaultKind kind, int64_t value) {
  Fault made = {.kind = kind, .value = value};
  if (fault_entry_of(kind)->parameter == PARAMETER_BYTE)
    add_byte(&made.bytes, (int)value);
  return made;
}

static int count_bytes(const ByteSet *set) {
  int count = 0;
  for (size_t i = 0; i < COUNT_OF(set->words); i++)
    count += __builtin_popcountll(set->words[i]);
  return count;
}

bool fault_is_dialect(FaultKind kind, bf_dialect_field *field) {
  *field = kind == OTHER_CELL_BITS ? BF_FIELD_CELL_BITS
           : kind == OTHER_EOF     ? BF_FIELD_EOF
                                   : BF_FIELD_TAPE;
  return kind == OTHER_CELL_BITS || kind == OTHER_EOF || kind == OTHER_TAPE;
}

void append_fault_name(Bytes *out, FaultKind kind) {
  for (const char *letter = entries[kind].name; *letter; letter++)
    bytes_append_byte(out, (char)(*letter == '_' ? '-' : tolower((unsigned char)*letter)));
}

void append_fault_id(Bytes *out, Fault which) {
  append_fault_name(out, which.kind);
  if (count_bytes(&which.bytes) == 1)
    bytes_format(out, "-0x%02x", (unsigned)which.value);
}

static void append_byte_name(Bytes *out, int byte) {
  if (byte == '\n')
    bytes_append_text(out, "newline");
  else if (byte > ' ' && byte <= '~')
    bytes_format(out, "'%c'", byte);
  else
    bytes_format(out, "byte %d", byte);
}

static const char *label_of(const FaultEntry *entry, int64_t value) {
  for (size_t i = 0; i < entry->value_count; i++)
    if (entry->values[i] == value)
      return entry->labels[i];
  return NULL;
}

// Appends a sentence on those that the summary does not name.
static void append_other_bytes(Bytes *out, Fault which) {
  enum { MOST_NAMED = 4 };
  const int others = count_bytes(&which.bytes) - 1;
  if (others <= 0)
    return;
  bytes_append_text(out, " The same goes for");
  for (int byte = 0, named = 0; byte < BYTE_VALUES && others <= MOST_NAMED; byte++) {
    if (!has_byte(&which.bytes, byte) || byte == which.value)
      continue;
    named++;
    bytes_append_text(out, named == 1 ? " " : named == others ? " and " : ", ");
    append_byte_name(out, byte);
  }
  if (others > MOST_NAMED)
    bytes_format(out, " %d other bytes", others);
  bytes_append_byte(out, '.');
}

void append_fault_summary(Bytes *out, Fault which) {
  const FaultEntry *entry = &entries[which.kind];
  const char *gap = strstr(entry->summary, "{}");
  if (!gap) {
    bytes_append_text(out, entry->summary);
    return;
  }
  bytes_append(out, entry->summary, (size_t)(gap - entry->summary));
  if (entry->parameter == PARAMETER_BYTE)
    append_byte_name(out, (int)which.value);
  else if (label_of(entry, which.value))
    bytes_append_text(out, label_of(entry, which.value));
  else
    bytes_append_text(out, grouped((uint64_t)which.value).text);
  bytes_append_text(out, gap + strlen("{}"));
  append_other_bytes(out, which);
}

// Takes the pattern at a '(', and returns what follows the count.
static const char *append_repetition(Bytes *out, const char *pattern, int64_t value,
                                     size_t tape_size) {
  const char *text = pattern + 1, *close = strchr(text, ')'), *count_text = close + 2;
  const size_t length = (size_t)(close - text);
  char *rest;
  size_t count = strtoul(count_text, &rest, 10);
  if (rest == count_text)
    count = *rest++ == 's' ? tape_size : (size_t)llabs(value);
  for (size_t i = 0; i < (close[1] == '*' ? count * length : count); i++)
    bytes_append_byte(out, text[i % length]);
  return rest;
}

void append_witness_text(Bytes *out, const char *pattern, int64_t value, size_t tape_size) {
  while (pattern && *pattern) {
    if (*pattern == '(') {
      pattern = append_repetition(out, pattern, value, tape_size);
    } else {
      bytes_append_byte(out, (char)(*pattern == '@' ? value : *pattern));
      pattern++;
    }
  }
}
