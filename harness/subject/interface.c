#include "subject/command.h"

#include <stdio.h>
#include <string.h>

static const char *const keys[] = {SETTING_KEYS};
static const char *const truths[] = {"false", "true", NULL};
static const char *const program_names[] = {"file",        "bf-file",    "relative",
                                            "relative-bf", "text",       "stdin",
                                            "stdin-bang",  "stdin-line", NULL};
static const char *const input_names[] = {"stdin",    "argument", "file", "option",
                                          "terminal", "keys",     "none", NULL};

const char *program_route_phrase(ProgramRoute route) {
  static const char *const phrases[] = {
      "the program as a .b file",       "the program as a .bf file",
      "the program as a relative path", "the program as a relative path to a .bf file",
      "the program as an argument",     "the program on stdin",
      "PROGRAM!INPUT on stdin",         "the program as the first line of stdin"};
  return phrases[route];
}

const char *input_route_phrase(InputRoute route) {
  static const char *const phrases[] = {"input on stdin",
                                        "input as an argument",
                                        "input as a file, named in an argument",
                                        "input as --input=TEXT",
                                        "input from a terminal",
                                        "input from a terminal, key by key",
                                        "no input, so its values go into the programs"};
  return phrases[route];
}

bool is_switch(Setting which) {
  return which >= SETTING_ECHO;
}

static const char *text_of(const Interface *way, Setting which) {
  return which == SETTING_PRODUCT     ? way->product
         : which == SETTING_BANNER    ? way->banner
         : which == SETTING_PROMPT    ? way->prompt
         : which == SETTING_SEPARATOR ? way->separator
                                      : way->trailer;
}

static const bool *switch_of(const Interface *way, Setting which) {
  return which == SETTING_ECHO            ? &way->echo
         : which == SETTING_LINE_PER_READ ? &way->line_per_read
         : which == SETTING_INPUT_NEWLINE ? &way->input_newline
         : which == SETTING_CRLF          ? &way->crlf
         : which == SETTING_BATCH_INPUT   ? &way->batch_input
                                          : &way->trailing_newline;
}

static bool parse_pattern(const char *text, Setting which, char *pattern, problem *error) {
  const bool has_wildcards = which == SETTING_BANNER || which == SETTING_TRAILER;
  size_t length = 0;
  for (size_t used; *text; text += used, length++) {
    if (length + 1 == MAX_SETTING_BYTES)
      return FAIL(error, "the %s is longer than the limit of %d bytes", keys[which],
                  MAX_SETTING_BYTES - 1);
    const bool is_quoted = *text == '\\' && text[1] && strchr("\\*\"", text[1]);
    pattern[length] = (char)(*text == '*' && has_wildcards ? WILDCARD : text[is_quoted]);
    used = is_quoted ? 2 : *text == '\\' ? unescape_byte(text, &pattern[length]) : 1;
    if (used == 0)
      return FAIL(error, "the %s has a bad escape at '%.4s'; use \\n, \\r, \\t, \\xNN, \\* or \\\\",
                  keys[which], text);
  }
  pattern[length] = '\0';
  return true;
}

static bool set_product(Interface *way, const char *name, problem *error) {
  if (!*name || strchr(name, '/') || strlen(name) >= sizeof way->product)
    return FAIL(error, "the product must be a file's name with no folder, such as a.out, not '%s'",
                name);
  snprintf(way->product, sizeof way->product, "%s", name);
  return true;
}

bool interface_set(Interface *way, Setting which, const char *text, problem *error) {
  int index = 0;
  way->declared[which] = true;
  if (which == SETTING_PRODUCT)
    return set_product(way, text, error);
  if (which > SETTING_PRODUCT && !is_switch(which))
    return parse_pattern(text, which, (char *)text_of(way, which), error);
  if (!parse_choice(which == SETTING_PROGRAM_AS ? "way to give the program"
                    : which == SETTING_INPUT_AS ? "way to give input"
                                                : keys[which],
                    text,
                    is_switch(which)              ? truths
                    : which == SETTING_PROGRAM_AS ? program_names
                                                  : input_names,
                    &index, error))
    return false;
  if (which == SETTING_PROGRAM_AS)
    way->program = (ProgramRoute)index;
  else if (which == SETTING_INPUT_AS)
    way->input = (InputRoute)index;
  else
    *(bool *)switch_of(way, which) = index;
  return true;
}

bool interface_has(const Interface *way, Setting which) {
  switch (which) {
  case SETTING_PROGRAM_AS:
    return way->program != PROGRAM_FILE;
  case SETTING_INPUT_AS:
    return way->input != INPUT_STDIN;
  default:
    return is_switch(which) ? *switch_of(way, which) : *text_of(way, which) != '\0';
  }
}

void append_setting_value(Bytes *out, const Interface *way, Setting which) {
  if (which == SETTING_PROGRAM_AS || which == SETTING_INPUT_AS || which == SETTING_PRODUCT) {
    bytes_append_text(out, which == SETTING_PRODUCT    ? way->product
                           : which == SETTING_INPUT_AS ? input_names[way->input]
                                                       : program_names[way->program]);
    return;
  }
  bytes_append_text(out, is_switch(which) ? truths[interface_has(way, which)] : "");
  for (const char *at = is_switch(which) ? "" : text_of(way, which); *at; at++) {
    if (*at == WILDCARD || *at == '*' || *at == '"')
      bytes_append_text(out, *at == WILDCARD ? "*" : *at == '*' ? "\\*" : "\"");
    else
      append_escaped(out, at, 1);
  }
}

void append_setting_flag(Bytes *out, const Interface *way, Setting which) {
  Bytes name = {0}, value = {0};
  for (const char *letter = keys[which]; *letter; letter++)
    bytes_append_byte(&name, (char)(*letter == '_' ? '-' : *letter));
  append_setting_value(&value, way, which);
  if (is_switch(which))
    bytes_format(out, " --%s", name.data);
  else
    append_flag(out, name.data, bytes_text(&value));
  bytes_free(&name);
  bytes_free(&value);
}

bool takes_program_on_stdin(const Interface *way) {
  return way->program >= PROGRAM_STDIN;
}

bool is_on_terminal(const Interface *way) {
  return way->input == INPUT_TERMINAL || way->input == INPUT_KEYS;
}

Bytes interface_input(const Interface *way, const Bytes *input) {
  Bytes sent = {0};
  for (size_t i = 0; i < input->length; i++) {
    bytes_append_byte(&sent, input->data[i]);
    if (way->line_per_read && (input->data[i] != '\n' || way->newline != NEWLINE_ALONE))
      bytes_append_byte(&sent, '\n');
  }
  if (way->input_newline)
    bytes_append_byte(&sent, '\n');
  return sent;
}

Bytes interface_stdin(const Interface *way, const Bytes *program, const Bytes *input) {
  Bytes sent = takes_program_on_stdin(way) ? bytes_copy(program) : (Bytes){0};
  if (way->program == PROGRAM_STDIN_BANG || way->program == PROGRAM_STDIN_LINE)
    bytes_append_byte(&sent, way->program == PROGRAM_STDIN_BANG ? '!' : '\n');
  if (way->program != PROGRAM_STDIN && (way->input == INPUT_STDIN || is_on_terminal(way))) {
    Bytes lines = interface_input(way, input);
    bytes_append(&sent, lines.data, lines.length);
    bytes_free(&lines);
  }
  return sent;
}
