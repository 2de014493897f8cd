#include "cases/yaml_file.h"

#include <stdlib.h>
#include <string.h>

static bool load_document(YamlFile *file, Bytes *text) {
  size_t line;
  if (!check_yaml(text, &file->traps, &line, file->error)) {
    free(file->traps.items);
    yaml_blame(file, line);
    return false;
  }
  yaml_parser_t parser;
  start_parser(&parser, text);
  if (!yaml_parser_load(&parser, &file->document))
    out_of_memory(); // check_yaml has ruled out every other cause
  yaml_parser_delete(&parser);
  return true;
}

const yaml_node_t *yaml_file_parse(YamlFile *file, const Bytes *text) {
  Bytes copy = bytes_copy(text);
  const bool ok = load_document(file, &copy);
  bytes_free(&copy);
  return ok ? yaml_document_get_root_node(&file->document) : NULL;
}

const yaml_node_t *yaml_file_open(YamlFile *file, const FileTree *tree, const char *path) {
  Bytes text = {0};
  const yaml_node_t *root =
      read_text_file(tree, path, &text, file->error) ? yaml_file_parse(file, &text) : NULL;
  bytes_free(&text);
  return root;
}

void yaml_file_close(YamlFile *file) {
  yaml_document_delete(&file->document);
  free(file->traps.items);
}

void yaml_blame(const YamlFile *file, size_t line) {
  problem_locate(file->error, file->name, line);
}

size_t line_of(const yaml_node_t *node) {
  return node->start_mark.line + 1;
}

static const yaml_node_t *node_numbered(const YamlFile *file, int number) {
  return &file->document.nodes.start[number - 1];
}

size_t item_count(const yaml_node_t *node) {
  if (node->type != YAML_SEQUENCE_NODE)
    return 1;
  return (size_t)(node->data.sequence.items.top - node->data.sequence.items.start);
}

const yaml_node_t *item_at(const YamlFile *file, const yaml_node_t *node, size_t index) {
  if (node->type != YAML_SEQUENCE_NODE)
    return node;
  return node_numbered(file, node->data.sequence.items.start[index]);
}

// In `{program: +,.}`, YAML takes the dot for a key that has no value.
static bool is_cut_off(const YamlFile *file, const yaml_node_t *mapping,
                       const yaml_node_pair_t *pair) {
  const yaml_node_t *value = node_numbered(file, pair->value);
  return mapping->data.mapping.style == YAML_FLOW_MAPPING_STYLE &&
         value->type == YAML_SCALAR_NODE && value->start_mark.index == value->end_mark.index;
}

bool read_mapping(const YamlFile *file, const yaml_node_t *node, const char *what,
                  const char *const *keys, const yaml_node_t **values) {
  if (node->type != YAML_MAPPING_NODE)
    return FAIL_AT(file, node, "%s must be a mapping, with keys such as '%s'", what, keys[0]);
  for (const yaml_node_pair_t *pair = node->data.mapping.pairs.start;
       pair < node->data.mapping.pairs.top; pair++) {
    const yaml_node_t *key = node_numbered(file, pair->key);
    int index;
    if (!read_choice(file, key, "key", keys, &index))
      return is_cut_off(file, node, pair) &&
             FAIL_AT(file, key, "inside braces, YAML ends a value at a comma; put it in quotes");
    if (values[index])
      return FAIL_AT(file, key, "'%s' is given twice", keys[index]);
    values[index] = node_numbered(file, pair->value);
  }
  return true;
}

bool read_text(const YamlFile *file, const yaml_node_t *node, const char *what, const char **text) {
  if (node->type != YAML_SCALAR_NODE)
    return FAIL_AT(file, node, "%s must be a single value; quote it if it is meant as text", what);
  *text = (const char *)node->data.scalar.value;
  if (node->data.scalar.length > MAX_TEXT_BYTES)
    return FAIL_AT(file, node, "%s is longer than the limit of %d bytes", what, MAX_TEXT_BYTES);
  if (strlen(*text) != node->data.scalar.length)
    return FAIL_AT(file, node, "%s holds a NUL byte", what);
  return true;
}

bool read_count(const YamlFile *file, const yaml_node_t *node, const char *what, size_t least,
                size_t most, size_t *count) {
  const char *text;
  if (read_text(file, node, what, &text) &&
      parse_count(what, text, least, most, count, file->error))
    return true;
  yaml_blame(file, line_of(node));
  return false;
}

bool read_choice(const YamlFile *file, const yaml_node_t *node, const char *what,
                 const char *const *names, int *index) {
  const char *text;
  if (read_text(file, node, what, &text) && parse_choice(what, text, names, index, file->error))
    return true;
  yaml_blame(file, line_of(node));
  return false;
}
