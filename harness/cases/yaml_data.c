#include "cases/yaml_file.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define SIZE_NAME "tape_size"

// Where parts go.
typedef struct {
  Bytes *data;
  TestCase *program_of; // null for an input or an output
} Destination;

static bool append_hex(const YamlFile *file, const yaml_node_t *node, Bytes *data) {
  if (node->type != YAML_SCALAR_NODE)
    return FAIL_AT(file, node, "hex must be text, such as \"00 ff\"");
  const unsigned char *digits = node->data.scalar.value; // libyaml ends it with a NUL
  for (size_t i = 0; i < node->data.scalar.length; i++) {
    if (isspace(digits[i]))
      continue;
    const char pair[] = {(char)digits[i], (char)digits[i + 1], '\0'};
    if (!isxdigit(digits[i]) || !isxdigit(digits[i + 1]))
      return FAIL_AT(file, node, "hex needs two digits for each byte, but has '%s'", pair);
    bytes_append_byte(data, (char)strtol(pair, NULL, 16));
    i++;
  }
  return true;
}

static bool append_scalar(const YamlFile *file, const yaml_node_t *node, Bytes *data) {
  if (node->type != YAML_SCALAR_NODE)
    return FAIL_AT(file, node, "YAML does not read this as text; put it in quotes, as in \"[-]\"");
  if (node->data.scalar.style == YAML_FOLDED_SCALAR_STYLE && node->data.scalar.length == 0)
    return FAIL_AT(file, node, "YAML reads a leading > as syntax; put it in quotes, as in \">+\"");
  const char *advice = trap_advice(&file->traps, node);
  if (advice)
    return FAIL_AT(file, node, "%s", advice);
  bytes_append(data, node->data.scalar.value, node->data.scalar.length);
  return true;
}

// Reads [LAPS*]tape_size[+EXTRA|-EXTRA].
static bool parse_sized_count(const char *text, SizedPart *part) {
  part->laps = 1;
  if (text[0] >= '1' && text[0] <= '0' + MAX_LAPS && text[1] == '*') {
    part->laps = (size_t)(text[0] - '0');
    text += 2;
  }
  if (strncmp(text, SIZE_NAME, strlen(SIZE_NAME)) != 0)
    return false;
  text += strlen(SIZE_NAME);
  char *end;
  part->extra = strtol(text, &end, 10);
  return (!*text || *text == '+' || *text == '-') && !*end && part->extra >= -MAX_EXTRA &&
         part->extra <= MAX_EXTRA;
}

static bool read_repeat(const YamlFile *file, const yaml_node_t *node, SizedPart *part) {
  const char *text;
  if (!read_text(file, node, "repeat", &text))
    return false;
  if (strstr(text, SIZE_NAME))
    return parse_sized_count(text, part) ||
           FAIL_AT(file, node,
                   "repeat must look like tape_size, tape_size-1 or 2*tape_size+3, with no blanks, "
                   "a factor from 1 to %d and at most %d added or taken away",
                   MAX_LAPS, MAX_EXTRA);
  size_t count = 0;
  const bool ok = read_count(file, node, "repeat", 0, MAX_DATA_BYTES, &count);
  part->extra = (long)count;
  return ok;
}

static bool read_repeated(const YamlFile *file, const yaml_node_t *node, SizedPart *part) {
  static const char *const keys[] = {"repeat", "text", "hex", NULL};
  enum { REPEAT, TEXT, HEX, KEY_COUNT };
  const yaml_node_t *values[KEY_COUNT] = {0};
  if (!read_mapping(file, node, "a part", keys, values))
    return false;
  if (!values[TEXT] == !values[HEX])
    return FAIL_AT(file, node, "a part needs either 'text' or 'hex'");
  if (values[REPEAT] && !read_repeat(file, values[REPEAT], part))
    return false;
  return values[TEXT] ? append_scalar(file, values[TEXT], &part->text)
                      : append_hex(file, values[HEX], &part->text);
}

static bool append_fixed(const YamlFile *file, const yaml_node_t *node, const SizedPart *part,
                         Bytes *data) {
  const size_t repeat = (size_t)part->extra, length = part->text.length;
  if (length > 0 && repeat > (MAX_DATA_BYTES - data->length) / length)
    return FAIL_AT(file, node, "the parts add up to more than the limit of %zu MiB",
                   MAX_DATA_BYTES >> 20);
  bytes_append_copies(data, &part->text, repeat);
  return true;
}

// Takes the part's text.
static bool keep_sized(const YamlFile *file, const yaml_node_t *node, SizedPart *part,
                       TestCase *test) {
  if (!test)
    return FAIL_AT(file, node, "only a part of a program can be repeated by tape_size");
  if (part->text.length > MAX_SIZED_TEXT || test->sized_part_count == MAX_SIZED_PARTS)
    return FAIL_AT(file, node, "at most %d parts of %d bytes each can be repeated by tape_size",
                   MAX_SIZED_PARTS, MAX_SIZED_TEXT);
  part->offset = test->program.length;
  *APPEND(test->sized_parts, test->sized_part_count) = *part;
  part->text = (Bytes){0};
  return true;
}

static bool append_part(const YamlFile *file, const yaml_node_t *node, Destination to) {
  SizedPart part = {.extra = 1};
  const bool ok = (node->type == YAML_MAPPING_NODE ? read_repeated(file, node, &part)
                                                   : append_scalar(file, node, &part.text)) &&
                  (part.laps ? keep_sized(file, node, &part, to.program_of)
                             : append_fixed(file, node, &part, to.data));
  bytes_free(&part.text);
  return ok;
}

// True of `[-]` and `[]`, which are far more likely to be loops than lists of parts.
static bool is_unquoted_loop(const YamlFile *file, const yaml_node_t *node) {
  if (node->type != YAML_SEQUENCE_NODE || node->data.sequence.style != YAML_FLOW_SEQUENCE_STYLE)
    return false;
  for (size_t i = 0; i < item_count(node); i++) {
    const yaml_node_t *item = item_at(file, node, i);
    if (item->type != YAML_SCALAR_NODE || item->data.scalar.style != YAML_PLAIN_SCALAR_STYLE)
      return false;
  }
  return true;
}

static bool append_parts(const YamlFile *file, const yaml_node_t *node, Destination to) {
  if (is_unquoted_loop(file, node))
    return FAIL_AT(file, node,
                   "YAML reads bare brackets as a list; put it in quotes, as in \"[-]\"");
  for (size_t i = 0; i < item_count(node); i++)
    if (!append_part(file, item_at(file, node, i), to))
      return false;
  return true;
}

static bool read_named_file(const DataReader *reader, const yaml_node_t *node, bool is_program,
                            Bytes *data) {
  const char *name;
  if (!read_text(reader->file, node, "a file name", &name))
    return false;
  char *path = join_path(reader->folder, name);
  problem *error = reader->file->error;
  const bool ok = is_program ? tree_read_source(reader->tree, path, data, error)
                             : tree_read(reader->tree, path, MAX_DATA_BYTES, data, error);
  if (!ok)
    yaml_blame(reader->file, line_of(node));
  if (is_program)
    json_object_set_new_nocheck(reader->program_files, path, json_true());
  free(path);
  return ok;
}

bool any_form_given(const yaml_node_t *const forms[FORM_COUNT]) {
  return forms[FORM_TEXT] || forms[FORM_HEX] || forms[FORM_FILE];
}

static bool read_forms(const DataReader *reader, const char *name,
                       const yaml_node_t *const forms[FORM_COUNT], Destination to) {
  const yaml_node_t *text = forms[FORM_TEXT], *hex = forms[FORM_HEX], *path = forms[FORM_FILE];
  if ((text && hex) || (path && (text || hex)))
    return FAIL_AT(reader->file, path ? path : hex, "give only one of %s, %s_hex and %s_file", name,
                   name, name);
  if (path)
    return read_named_file(reader, path, to.program_of != NULL, to.data);
  if (hex)
    return append_hex(reader->file, hex, to.data);
  return !text || append_parts(reader->file, text, to);
}

bool read_data(const DataReader *reader, const char *name,
               const yaml_node_t *const forms[FORM_COUNT], Bytes *data) {
  return read_forms(reader, name, forms, (Destination){data, NULL});
}

bool read_program(const DataReader *reader, const yaml_node_t *const forms[FORM_COUNT],
                  TestCase *test) {
  // A first line of `>` or `>-` may as well be commands.
  const yaml_node_t *text = forms[FORM_TEXT];
  if (text && text->type == YAML_SCALAR_NODE && text->data.scalar.style == YAML_FOLDED_SCALAR_STYLE)
    return FAIL_AT(reader->file, text,
                   "YAML reads a leading > as syntax; put it in quotes, or start a block with |");
  return read_forms(reader, "program", forms, (Destination){&test->program, test});
}
