// A YAML file as a tree in which every scalar is text, with errors that name the line.
#ifndef CASES_YAML_FILE_H
#define CASES_YAML_FILE_H

#include "cases/yaml_traps.h"
#include "support/file_tree.h"

typedef struct {
  const char *name; // for messages
  problem *error;   // where every function here reports
  yaml_document_t document;
  YamlTraps traps;
} YamlFile;

// Reads within the limits on size, depth and aliases. Returns the root, or null with nothing to
// close.
const yaml_node_t *yaml_file_open(YamlFile *file, const FileTree *tree, const char *path);
const yaml_node_t *yaml_file_parse(YamlFile *file, const Bytes *text);
void yaml_file_close(YamlFile *file);

// Gives the error that has just been set a place in this file.
void yaml_blame(const YamlFile *file, size_t line);

// For `return FAIL_AT(file, node, "...", ...);`.
#define FAIL_AT(file, node, ...) \
  (problem_set((file)->error, __VA_ARGS__), yaml_blame((file), line_of(node)), false)

size_t line_of(const yaml_node_t *node);

// The items of a list. Any other node counts as a list of itself.
size_t item_count(const yaml_node_t *node);
const yaml_node_t *item_at(const YamlFile *file, const yaml_node_t *node, size_t index);

// Stores the value of keys[N] in values[N], which starts as null. Rejects unknown and repeated
// keys. `what` names the node in errors, here and below.
bool read_mapping(const YamlFile *file, const yaml_node_t *node, const char *what,
                  const char *const *keys, const yaml_node_t **values);

// A short scalar without NUL bytes. The text belongs to the file.
bool read_text(const YamlFile *file, const yaml_node_t *node, const char *what, const char **text);
bool read_count(const YamlFile *file, const yaml_node_t *node, const char *what, size_t least,
                size_t most, size_t *count);
bool read_choice(const YamlFile *file, const yaml_node_t *node, const char *what,
                 const char *const *names, int *index);

#endif
