#include "cases/yaml_data.h"

#include "cases/folder.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static bool append_hex(const yaml_file *file, const yaml_node_t *node, bytes *data) {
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

static bool append_scalar(const yaml_file *file, const yaml_node_t *node, bytes *data) {
  if (node->type != YAML_SCALAR_NODE)
    return FAIL_AT(file, node, "YAML does not read this as text; put it in quotes, as in \"[-]\"");
  if (node->data.scalar.style == YAML_FOLDED_SCALAR_STYLE && node->data.scalar.length == 0)
    return FAIL_AT(file, node, "YAML reads a leading > as syntax; put it in quotes, as in \">+\"");
  bytes_append(data, node->data.scalar.value, node->data.scalar.length);
  return true;
}

static bool read_repeated(const yaml_file *file, const yaml_node_t *node, bytes *piece,
                          size_t *repeat) {
  static const char *const keys[] = {"repeat", "text", "hex", NULL};
  enum { REPEAT, TEXT, HEX, KEY_COUNT };
  const yaml_node_t *values[KEY_COUNT] = {0};
  if (!read_mapping(file, node, "a part", keys, values))
    return false;
  if (!values[TEXT] == !values[HEX])
    return FAIL_AT(file, node, "a part needs either 'text' or 'hex'");
  if (values[REPEAT] && !read_count(file, values[REPEAT], "repeat", 0, MAX_DATA_BYTES, repeat))
    return false;
  return values[TEXT] ? append_scalar(file, values[TEXT], piece)
                      : append_hex(file, values[HEX], piece);
}

static bool append_part(const yaml_file *file, const yaml_node_t *node, bytes *data) {
  bytes piece = {0};
  size_t repeat = 1;
  bool ok = node->type == YAML_MAPPING_NODE ? read_repeated(file, node, &piece, &repeat)
                                            : append_scalar(file, node, &piece);
  if (ok && piece.length > 0 && repeat > (MAX_DATA_BYTES - data->length) / piece.length)
    ok = FAIL_AT(file, node, "the parts add up to more than the limit of %zu MiB",
                 MAX_DATA_BYTES >> 20);
  for (size_t i = 0; ok && piece.length > 0 && i < repeat; i++)
    bytes_append(data, piece.data, piece.length);
  bytes_free(&piece);
  return ok;
}

// True of `[-]` and `[]`, which are far more likely to be loops than lists of parts.
static bool is_unquoted_loop(const yaml_file *file, const yaml_node_t *node) {
  if (node->type != YAML_SEQUENCE_NODE || node->data.sequence.style != YAML_FLOW_SEQUENCE_STYLE)
    return false;
  for (size_t i = 0; i < item_count(node); i++) {
    const yaml_node_t *item = item_at(file, node, i);
    if (item->type != YAML_SCALAR_NODE || item->data.scalar.style != YAML_PLAIN_SCALAR_STYLE)
      return false;
  }
  return true;
}

static bool append_parts(const yaml_file *file, const yaml_node_t *node, bytes *data) {
  if (is_unquoted_loop(file, node))
    return FAIL_AT(file, node,
                   "YAML reads bare brackets as a list; put it in quotes, as in \"[-]\"");
  for (size_t i = 0; i < item_count(node); i++)
    if (!append_part(file, item_at(file, node, i), data))
      return false;
  return true;
}

static bool read_named_file(const data_reader *reader, const yaml_node_t *node, bool is_program,
                            bytes *data) {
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
    text_list_add(reader->program_files, path);
  free(path);
  return ok;
}

bool any_form_given(const yaml_node_t *const forms[FORM_COUNT]) {
  return forms[FORM_TEXT] || forms[FORM_HEX] || forms[FORM_FILE];
}

bool read_data(const data_reader *reader, const char *name,
               const yaml_node_t *const forms[FORM_COUNT], bytes *data) {
  const yaml_node_t *text = forms[FORM_TEXT], *hex = forms[FORM_HEX], *path = forms[FORM_FILE];
  if ((text && hex) || (path && (text || hex)))
    return FAIL_AT(reader->file, path ? path : hex, "give only one of %s, %s_hex and %s_file", name,
                   name, name);
  if (path)
    return read_named_file(reader, path, strcmp(name, "program") == 0, data);
  if (hex)
    return append_hex(reader->file, hex, data);
  return !text || append_parts(reader->file, text, data);
}
