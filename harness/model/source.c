// Faults in reading a program's file. A source may have a million bytes and is loaded many times,
// so each byte value is looked at once, and not each byte.
#include "model/machine.h"

#include <ctype.h>
#include <string.h>

enum { LAST_ASCII = 127 };

typedef enum { ROLE_COMMENT, ROLE_COMMAND, ROLE_END, ROLE_HIDES_LINE, ROLE_STARTS_INPUT } ByteRole;

static ByteRole role_of(Machine *state, int byte) {
  if (is_command(byte))
    return ROLE_COMMAND;
  note_trait(state, TRAIT_COMMENT);
  if (has(state, COMMENT_FAILS) && (state->value[COMMENT_FAILS] == ANY_COMMENT || !isspace(byte)))
    halt(state, MODEL_FAILED);
  if (byte > LAST_ASCII && has(state, SOURCE_MUST_BE_ASCII))
    halt(state, MODEL_FAILED);
  if (hits(state, SOURCE_ENDS_AT, byte))
    return ROLE_END;
  if (byte == '!' && has(state, BANG_STARTS_INPUT))
    return ROLE_STARTS_INPUT;
  if (byte != '\n' && hits(state, LINE_HIDDEN_AFTER, byte))
    return ROLE_HIDES_LINE;
  return is_command(byte & LAST_ASCII) && has(state, SOURCE_7_BIT) ? ROLE_COMMAND : ROLE_COMMENT;
}

static void assign_roles(Machine *state, const char *source, size_t length, ByteRole *roles) {
  bool present[BYTE_VALUES] = {false}, is_ascii = true;
  for (size_t i = 0; i < length; i++)
    present[(unsigned char)source[i]] = true;
  for (int byte = 0; byte < BYTE_VALUES; byte++) {
    roles[byte] = present[byte] ? role_of(state, byte) : ROLE_COMMENT;
    is_ascii &= byte <= LAST_ASCII || !present[byte];
  }
  if (!is_ascii && !bf_is_utf8(source, length) && has(state, SOURCE_MUST_BE_UTF8))
    halt(state, MODEL_FAILED);
}

typedef struct {
  ByteRole roles[BYTE_VALUES];
  Bytes kept;
  int64_t commands;
} Loader;

// Keeps blanks apart from other comments, for FOLD_COUNTS_BLANKS.
static void keep_comment(Bytes *kept, char byte) {
  if (kept->length == 0 || is_command(kept->data[kept->length - 1]))
    kept->data[kept->length++] = byte == ' ' ? ' ' : '#';
}

// Returns the byte that ends the program, or null.
static const char *load_line(Machine *state, Loader *so_far, const char *line, size_t length) {
  for (bool in_comment = false; length > 0; line++, length--) {
    const ByteRole role = so_far->roles[(unsigned char)*line];
    if (role == ROLE_END || role == ROLE_STARTS_INPUT)
      return line;
    if (role == ROLE_HIDES_LINE)
      break;
    if (role == ROLE_COMMAND && exceeds(state, COMMANDS_CUT, ++so_far->commands))
      return line;
    if (role == ROLE_COMMAND && so_far->commands == 1 && !strchr("+-<>", *line) &&
        has(state, FIRST_COMMAND_LOST))
      continue;
    if (role == ROLE_COMMAND)
      so_far->kept.data[so_far->kept.length++] = (char)(*line & LAST_ASCII);
    else if (!in_comment)
      keep_comment(&so_far->kept, *line);
    in_comment = role == ROLE_COMMENT;
  }
  return NULL;
}

static void load_lines(Machine *state, Loader *so_far, const char *line, const char *end) {
  while (line < end) {
    const char *newline = memchr(line, '\n', (size_t)(end - line));
    const int64_t width = (newline ? newline : end) - line;
    if (width == 0 && has(state, SOURCE_ENDS_AT_BLANK_LINE))
      return;
    const int64_t kept = exceeds(state, LINE_CUT, width) ? state->value[LINE_CUT] : width;
    const char *stop = load_line(state, so_far, line, (size_t)kept);
    if (stop && so_far->roles[(unsigned char)*stop] == ROLE_STARTS_INPUT)
      bytes_append(&state->input.early, stop + 1, (size_t)(end - stop - 1));
    if (stop || !newline || load_line(state, so_far, newline, 1))
      return;
    line = newline + 1;
  }
}

Bytes load_source(Machine *state, const Bytes *source) {
  size_t length = source->length;
  if (exceeds(state, SOURCE_LIMIT, (int64_t)length))
    halt(state, MODEL_FAILED);
  if (exceeds(state, SOURCE_CUT, (int64_t)length))
    length = (size_t)state->value[SOURCE_CUT];
  if (length > 0 && has(state, LAST_BYTE_LOST))
    length--;

  Loader so_far = {.kept = {.data = allocate(length + 1, 1), .capacity = length + 1}};
  assign_roles(state, bytes_text(source), length, so_far.roles);
  load_lines(state, &so_far, bytes_text(source), bytes_text(source) + length);
  if (exceeds(state, COMMAND_LIMIT, so_far.commands))
    halt(state, MODEL_FAILED);
  if (so_far.commands == 0) {
    note_trait(state, TRAIT_NO_COMMANDS);
    if (has(state, EMPTY_PROGRAM_FAILS) &&
        (source->length == 0 || state->value[EMPTY_PROGRAM_FAILS] == NO_COMMANDS))
      halt(state, MODEL_FAILED);
  }
  state->result->plain_steps = length;
  state->source_length = source->length;
  return so_far.kept;
}
