#include "cases/yaml_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define BOUNDED_TAPES (1U << BF_TAPE_WRAP | 1U << BF_TAPE_ERROR)

bool read_sentence(const YamlFile *file, const yaml_node_t *node, const char *what, char **text) {
  const char *value;
  if (!node)
    return true;
  if (!read_text(file, node, what, &value))
    return false;
  *text = format_text("%.*s", (int)strlen(value) - has_suffix(value, "\n"), value);
  for (char *end_of_line = *text; (end_of_line = strchr(end_of_line, '\n'));)
    *end_of_line = ' ';
  return true;
}

bool read_truth(const YamlFile *file, const yaml_node_t *node, const char *what, bool *truth) {
  static const char *const words[] = {"false", "true", NULL};
  const char *text;
  if (!node || !read_text(file, node, what, &text))
    return !node;
  int index = strcasecmp(text, words[true]) == 0;
  const bool ok =
      strcasecmp(text, words[index]) == 0 || read_choice(file, node, what, words, &index);
  *truth = index;
  return ok;
}

static bool read_allowed(const YamlFile *file, const yaml_node_t *node, const char *key,
                         bf_dialect_field field, Requirements *needs) {
  const size_t count = item_count(node);
  if (count == 0 || count > MAX_TAPE_SIZES)
    return FAIL_AT(file, node, "%s must list from 1 to %d values", key, MAX_TAPE_SIZES);
  if (field == BF_FIELD_TAPE_SIZE)
    needs->tape_size_count = 0;
  else
    needs->allowed[field] = 0;
  for (size_t i = 0; i < count; i++) {
    const yaml_node_t *item = item_at(file, node, i);
    if (field == BF_FIELD_TAPE_SIZE) {
      if (!read_count(file, item, key, 1, MAX_CELLS, &needs->tape_sizes[needs->tape_size_count++]))
        return false;
      continue;
    }
    int choice;
    if (!read_choice(file, item, key, bf_dialect_choices(field), &choice))
      return false;
    needs->allowed[field] |= 1U << choice;
  }
  return true;
}

bool read_requirements(const YamlFile *file, const yaml_node_t *node, Requirements *needs) {
  // The first four are in the order of bf_dialect_field.
  static const char *const keys[] = {"cell_bits", "eof",      "tape",  "tape_size",
                                     "min_cells", "fault_on", "input", NULL};
  static const char *const fault_moments[] = {"move", NULL}, *const inputs[] = {"real", NULL};
  enum { MIN_CELLS = BF_FIELD_TAPE_SIZE + 1, FAULT_ON, INPUT, KEY_COUNT };
  const yaml_node_t *values[KEY_COUNT] = {0};
  if (node && !read_mapping(file, node, "requires", keys, values))
    return false;
  for (int field = 0; field < MIN_CELLS; field++)
    if (values[field] &&
        !read_allowed(file, values[field], keys[field], (bf_dialect_field)field, needs))
      return false;
  if (values[BF_FIELD_TAPE_SIZE] && !needs->allowed[BF_FIELD_TAPE])
    needs->allowed[BF_FIELD_TAPE] = BOUNDED_TAPES;
  int choice;
  needs->fault_on_move |= values[FAULT_ON] != NULL;
  if (values[FAULT_ON] && !read_choice(file, values[FAULT_ON], "fault_on", fault_moments, &choice))
    return false;
  needs->real_input |= values[INPUT] != NULL;
  if (values[INPUT] && !read_choice(file, values[INPUT], "input", inputs, &choice))
    return false;
  return !values[MIN_CELLS] ||
         read_count(file, values[MIN_CELLS], "min_cells", 1, MAX_CELLS, &needs->min_cells);
}

static bool is_typed_line(const Bytes *input) {
  for (size_t i = 0; i + 1 < input->length; i++)
    if (input->data[i] < ' ' || input->data[i] > '~')
      return false;
  return input->length > 0 && input->data[input->length - 1] == '\n';
}

// The input and the output must have been read.
static bool read_prompt(const DataReader *reader, const yaml_node_t *node, TestCase *test) {
  const yaml_node_t *const forms[FORM_COUNT] = {[FORM_TEXT] = node};
  const Bytes *prompt = &test->prompt;
  if (!read_data(reader, "prompt", forms, &test->prompt))
    return false;
  if (prompt->length == 0 || bytes_common_prefix(prompt, &test->output) != prompt->length)
    return FAIL_AT(reader->file, node, "the prompt must be the start of the output, and not empty");
  return is_typed_line(&test->input) ||
         FAIL_AT(reader->file, node,
                 "with a prompt, the input must be one line of printable ASCII that ends in \\n");
}

static bool read_cells(const YamlFile *file, const yaml_node_t *node, Requirements *needs) {
  if (needs->min_cells || needs->tape_size_count)
    return FAIL_AT(file, node, "give only one of cells, min_cells and tape_size");
  if (!read_count(file, node, "cells", 1, MAX_CELLS, &needs->expected_cells))
    return false;
  needs->min_cells = needs->expected_cells;
  return true;
}

static bool read_integer(const YamlFile *file, const yaml_node_t *node, const char *what,
                         int64_t *value) {
  const char *text;
  if (!read_text(file, node, what, &text))
    return false;
  char *end;
  errno = 0;
  *value = strtoll(text, &end, 10);
  return (*text && !*end && errno == 0) ||
         FAIL_AT(file, node, "%s must be a whole number that fits in 64 bits with a sign, not '%s'",
                 what, text);
}

static bool read_tape(const YamlFile *file, const yaml_node_t *node, ExpectedTape *tape) {
  if (node->type != YAML_SEQUENCE_NODE || item_count(node) == 0)
    return FAIL_AT(file, node, "tape must list the values of the first cells, as in [3, 0, 1]");
  for (size_t i = 0; i < item_count(node); i++)
    if (!read_integer(file, item_at(file, node, i), "a cell", APPEND(tape->cells, tape->count)))
      return false;
  return true;
}

static bool read_expectation(const DataReader *reader, const yaml_node_t *node, TestCase *test) {
  static const char *const keys[] = {"output", "output_hex", "output_file", "error", "prompt",
                                     "cells",  "tape",       "pointer",     NULL};
  enum { OUTPUT, ERROR = OUTPUT + FORM_COUNT, PROMPT, CELLS, TAPE, POINTER, KEY_COUNT };
  const yaml_node_t *values[KEY_COUNT] = {0};
  int error = ERROR_NONE;
  if (!read_mapping(reader->file, node, "expect", keys, values) ||
      (values[ERROR] && !read_choice(reader->file, values[ERROR], "error", error_names, &error)))
    return false;
  test->error = (ExpectedError)error;
  test->checks_output = any_form_given(&values[OUTPUT]);
  test->tape.has_pointer = values[POINTER] != NULL;
  if (!test->checks_output && !values[ERROR] && !values[TAPE] && !values[POINTER])
    return FAIL_AT(
        reader->file, node,
        "the case has no expectation; give an output or an error, or a tape or a pointer");
  if ((values[TAPE] || values[POINTER]) && (error == ERROR_UNBALANCED || error == ERROR_TIMEOUT))
    return FAIL_AT(reader->file, values[ERROR],
                   "with this error there is no last tape or pointer to check");
  return (!values[TAPE] || read_tape(reader->file, values[TAPE], &test->tape)) &&
         (!values[POINTER] ||
          read_integer(reader->file, values[POINTER], "pointer", &test->tape.pointer)) &&
         read_data(reader, "output", &values[OUTPUT], &test->output) &&
         (!values[PROMPT] || read_prompt(reader, values[PROMPT], test)) &&
         (!values[CELLS] || read_cells(reader->file, values[CELLS], &test->needs));
}

// A program that depends on the size of the tape holds only on tapes that have one.
static bool settle_tape(const YamlFile *file, const yaml_node_t *node, TestCase *test) {
  Requirements *needs = &test->needs;
  const unsigned tapes = needs->allowed[BF_FIELD_TAPE];
  if (test->sized_part_count > 0 && (tapes == 0 || tapes & ~BOUNDED_TAPES))
    return FAIL_AT(file, node,
                   "a repeat by tape_size needs `tape: wrap`, `tape: error` or both in requires");
  if (needs->min_cells == 0)
    needs->min_cells = test->sized_part_count > 0 ? 1 : estimate_cells(&test->program);
  return true;
}

bool read_case(const DataReader *reader, const yaml_node_t *node, const char *topic,
               const yaml_node_t *program_file, TestCase *test) {
  static const char *const keys[] = {
      "name",    "about",       "hint",         "level", "requires",  "expect",     "shares_run",
      "program", "program_hex", "program_file", "input", "input_hex", "input_file", NULL};
  enum {
    NAME,
    ABOUT,
    HINT,
    LEVEL,
    REQUIRES,
    EXPECT,
    SHARES_RUN,
    PROGRAM,
    INPUT = PROGRAM + FORM_COUNT
  };
  const yaml_node_t *values[INPUT + FORM_COUNT] = {0};
  const YamlFile *file = reader->file;
  const char *name = "";
  if (!read_mapping(file, node, "a case", keys, values) ||
      (values[NAME] && !read_text(file, values[NAME], "name", &name)))
    return false;
  if (!*name)
    return FAIL_AT(file, node, "the case has no name");
  if (!any_form_given(&values[PROGRAM]))
    values[PROGRAM + FORM_FILE] = program_file;
  if (!any_form_given(&values[PROGRAM]))
    return FAIL_AT(file, node, "the case '%s' has no program", name);
  if (!values[EXPECT])
    return FAIL_AT(file, node, "the case '%s' has no expectation; add `expect: {output: ...}`",
                   name);

  test->id = format_text("%s/%s", topic, name);
  test->topic = copy_text(topic);
  test->place = format_text("%s:%zu", file->name, line_of(node));
  int level = LEVEL_CORE;
  const bool ok =
      read_sentence(file, values[ABOUT], "about", &test->about) &&
      read_sentence(file, values[HINT], "hint", &test->hint) &&
      (!values[LEVEL] || read_choice(file, values[LEVEL], "level", level_names, &level)) &&
      read_requirements(file, values[REQUIRES], &test->needs) &&
      read_truth(file, values[SHARES_RUN], "shares_run", &test->shares_run) &&
      read_program(reader, &values[PROGRAM], test) &&
      read_data(reader, "input", &values[INPUT], &test->input) &&
      read_expectation(reader, values[EXPECT], test) &&
      settle_tape(file, values[REQUIRES] ? values[REQUIRES] : node, test);
  test->level = (CaseLevel)level;
  return ok;
}
