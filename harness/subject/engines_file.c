// The YAML file behind --engines.
#include "subject/command.h"

#include "cases/yaml_file.h"

#include <string.h>

enum { MAX_ENGINES = 1000 };

// A list is the words of a command; a single text is a line for the shell.
static bool read_command(const YamlFile *file, const yaml_node_t *node, const char *what,
                         CommandTemplate *command) {
  if (!node)
    return true;
  command->is_shell_text = node->type == YAML_SCALAR_NODE;
  for (size_t i = 0; i < item_count(node); i++) {
    const yaml_node_t *item = item_at(file, node, i);
    const char *word;
    if (item->type == YAML_MAPPING_NODE)
      return FAIL_AT(file, item, "YAML reads bare braces as a mapping; quote them, as in \"{}\"");
    if (!read_text(file, item, what, &word))
      return false;
    text_list_add(&command->words, word);
  }
  return (command->words.count > 0 && *command->words.items[0]) ||
         FAIL_AT(file, node, "%s is empty", what);
}

static bool read_dialect(const YamlFile *file, const yaml_node_t *node, Dialect *declared) {
  // In the order of bf_dialect_field.
  static const char *const keys[] = {"cell_bits", "eof", "tape", "tape_size", NULL};
  const yaml_node_t *values[DIALECT_FIELD_COUNT] = {0};
  if (node && !read_mapping(file, node, "dialect", keys, values))
    return false;
  for (int field = 0; field < DIALECT_FIELD_COUNT; field++) {
    const char *text;
    if (!values[field])
      continue;
    if (!read_text(file, values[field], keys[field], &text))
      return false;
    if (!dialect_option(declared, OPTION_DIALECT + field, text, file->error)) {
      yaml_blame(file, line_of(values[field]));
      return false;
    }
  }
  return true;
}

static bool read_interface(const YamlFile *file, const char *const *keys,
                           const yaml_node_t *const *values, Interface *way) {
  for (Setting which = 0; which < SETTING_COUNT; which++) {
    const char *text;
    if (!values[which])
      continue;
    if (!read_text(file, values[which], keys[which], &text))
      return false;
    if (!interface_set(way, which, text, file->error)) {
      yaml_blame(file, line_of(values[which]));
      return false;
    }
  }
  return true;
}

static bool read_name(const YamlFile *file, const yaml_node_t *node, NamedSubjects *named) {
  Implementation *implementation = &named->externals[named->external_count - 1];
  const char *name;
  if (!read_text(file, node, "name", &name))
    return false;
  if (!*name || strchr(name, ','))
    return FAIL_AT(file, node, "a name must not be empty or hold a comma, so --engine can pick it");
  if (bf_engine_named(name))
    return FAIL_AT(file, node, "'%s' is the name of a built-in engine; choose another", name);
  for (const Implementation *other = named->externals; other < implementation; other++)
    if (strcmp(other->name, name) == 0)
      return FAIL_AT(file, node, "the name '%s' is used twice", name);
  implementation->name = copy_text(name);
  Bytes selector = {0};
  append_flag(&selector, "engines", file->name);
  append_flag(&selector, "engine", name);
  implementation->selector = selector.data;
  return true;
}

static bool read_entry(const YamlFile *file, const yaml_node_t *node, const Dialect *declared,
                       NamedSubjects *named) {
  static const char *const keys[] = {"name", "command", "build", "dialect", SETTING_KEYS, NULL};
  enum { NAME, COMMAND, BUILD, DIALECT, FIRST_SETTING, KEY_COUNT = FIRST_SETTING + SETTING_COUNT };
  const yaml_node_t *values[KEY_COUNT] = {0};
  if (!read_mapping(file, node, "an engine", keys, values))
    return false;
  if (!values[NAME])
    return FAIL_AT(file, node, "the engine has no name");
  if (!values[COMMAND] && !values[BUILD])
    return FAIL_AT(file, node, "the engine has no command; add `command: [./my-bf, \"{}\"]`");

  Implementation *implementation = APPEND(named->externals, named->external_count);
  implementation->declared = *declared;
  if (!read_name(file, values[NAME], named) ||
      !read_command(file, values[COMMAND], "command", &implementation->run) ||
      !read_command(file, values[BUILD], "build", &implementation->build) ||
      !read_dialect(file, values[DIALECT], &implementation->declared) ||
      !read_interface(file, &keys[FIRST_SETTING], &values[FIRST_SETTING], &implementation->way))
    return false;
  implementation_complete(implementation);
  return true;
}

static bool read_entries(const YamlFile *file, const yaml_node_t *root, const Dialect *declared,
                         NamedSubjects *named) {
  static const char *const keys[] = {"engines", NULL};
  const yaml_node_t *list = NULL;
  if (!read_mapping(file, root, "an engines file", keys, &list))
    return false;
  if (!list || list->type != YAML_SEQUENCE_NODE || item_count(list) == 0)
    return FAIL_AT(file, list ? list : root,
                   "'engines' must list at least one, starting with '- '");
  if (item_count(list) > MAX_ENGINES)
    return FAIL_AT(file, list, "more engines than the limit of %d", MAX_ENGINES);
  for (size_t i = 0; i < item_count(list); i++)
    if (!read_entry(file, item_at(file, list, i), declared, named))
      return false;
  return true;
}

bool read_engines_file(const FileTree *tree, const char *path, const Dialect *declared,
                       NamedSubjects *named, problem *error) {
  YamlFile file = {.name = path, .error = error};
  const yaml_node_t *root = yaml_file_open(&file, tree, path);
  const bool ok = root && read_entries(&file, root, declared, named);
  if (root)
    yaml_file_close(&file);
  return ok;
}
