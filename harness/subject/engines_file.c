// The YAML file behind --engines.
#include "subject/command.h"

#include "cases/yaml_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static const char *const entry_keys[] = {"name",  "folders", "setup",      "command",
                                         "build", "dialect", SETTING_KEYS, NULL};
enum {
  NAME,
  FOLDERS,
  SETUP,
  COMMAND,
  BUILD,
  DIALECT,
  FIRST_SETTING,
  KEY_COUNT = FIRST_SETTING + SETTING_COUNT
};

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
    bool is_on = false;
    if (!read_text(file, values[which], keys[which], &text) ||
        (is_switch(which) && !read_truth(file, values[which], keys[which], &is_on)))
      return false;
    if (is_switch(which))
      text = is_on ? "true" : "false";
    if (!interface_set(way, which, text, file->error)) {
      yaml_blame(file, line_of(values[which]));
      return false;
    }
  }
  return true;
}

static bool is_listed(const NamedSubjects *named, const char *name) {
  for (size_t i = 0; i < named->external_count; i++)
    if (strcmp(named->externals[i].name, name) == 0)
      return true;
  return false;
}

// The folder may be null.
static bool add_implementation(const YamlFile *file, const yaml_node_t *const *values,
                               const char *name, const char *folder, const Dialect *declared,
                               NamedSubjects *named) {
  const yaml_node_t *origin = values[NAME] ? values[NAME] : values[FOLDERS];
  if (bf_engine_named(name))
    return FAIL_AT(file, origin, "'%s' is the name of a built-in engine; choose another", name);
  if (is_listed(named, name))
    return FAIL_AT(file, origin, "the name '%s' is used twice", name);
  if (named->external_count == MAX_ENGINES)
    return FAIL_AT(file, origin, "more engines than the limit of %d", MAX_ENGINES);
  Bytes selector = {0};
  append_flag(&selector, "engines", file->name);
  append_flag(&selector, "engine", name);
  Implementation *made = APPEND(named->externals, named->external_count);
  *made =
      (Implementation){.name = copy_text(name), .declared = *declared, .selector = selector.data};
  if (folder && !(made->folder = realpath(folder, NULL)))
    return FAIL_AT(file, values[FOLDERS], "cannot use the folder %s: %s", folder, strerror(errno));
  if (!read_command(file, values[SETUP], "setup", &made->setup) ||
      !read_command(file, values[COMMAND], "command", &made->run) ||
      !read_command(file, values[BUILD], "build", &made->build) ||
      !read_dialect(file, values[DIALECT], &made->declared) ||
      !read_interface(file, &entry_keys[FIRST_SETTING], &values[FIRST_SETTING], &made->way))
    return false;
  implementation_complete(made);
  return true;
}

// The end of a matching path, from the part that the first wildcard stands in. Null if none does.
static const char *varying_part(const char *pattern, const char *path) {
  const char *wildcard = strpbrk(pattern, "*?[");
  for (; wildcard && pattern < wildcard; pattern++)
    if (*pattern == '/' && strchr(path, '/'))
      path = strchr(path, '/') + 1;
  return wildcard ? path : NULL;
}

// "ann" for students/ann, or "GIVEN/ann" if the entry has a name. Whoever writes the file may have
// no say in what the folders are called, so a name that is taken gives way to the whole path.
static char *name_for_folder(const char *given, const char *pattern, const char *path,
                             const NamedSubjects *named) {
  const char *part = varying_part(pattern, path);
  if (given)
    return part ? join_path(given, part) : copy_text(given);
  const char *name = part ? part : base_name(path);
  if (*name && !bf_engine_named(name) && !is_listed(named, name))
    return copy_text(name);
  return join_path(strchr(path, '/') ? "" : ".", path);
}

static bool add_folders(const YamlFile *file, const FileTree *tree,
                        const yaml_node_t *const *values, const char *given,
                        const Dialect *declared, NamedSubjects *named) {
  const char *pattern;
  if (!read_text(file, values[FOLDERS], "folders", &pattern))
    return false;
  TextList folders = tree_match_folders(tree, pattern);
  bool ok = folders.count > 0 ||
            FAIL_AT(file, values[FOLDERS], "no folder matches '%s'%s", pattern,
                    *pattern == '/' ? "" : ", which is relative to the working folder");
  for (size_t i = 0; ok && i < folders.count; i++) {
    char *name = name_for_folder(given, pattern, folders.items[i], named);
    ok = add_implementation(file, values, name, folders.items[i], declared, named);
    free(name);
  }
  text_list_free(&folders);
  return ok;
}

static bool read_entry(const YamlFile *file, const FileTree *tree, const yaml_node_t *node,
                       const Dialect *declared, NamedSubjects *named) {
  const yaml_node_t *values[KEY_COUNT] = {0};
  const char *name = NULL;
  if (!read_mapping(file, node, "an engine", entry_keys, values) ||
      (values[NAME] && !read_text(file, values[NAME], "name", &name)))
    return false;
  if (name ? !*name : !values[FOLDERS])
    return FAIL_AT(file, node, "the engine has no name");
  if (!values[COMMAND] && !values[BUILD])
    return FAIL_AT(file, node, "the engine has no command; add `command: [./my-bf, \"{}\"]`");
  return name && !values[FOLDERS] ? add_implementation(file, values, name, NULL, declared, named)
                                  : add_folders(file, tree, values, name, declared, named);
}

static bool read_entries(const YamlFile *file, const FileTree *tree, const yaml_node_t *root,
                         const Dialect *declared, NamedSubjects *named) {
  static const char *const keys[] = {"engines", NULL};
  const yaml_node_t *list = NULL;
  if (!read_mapping(file, root, "an engines file", keys, &list))
    return false;
  if (!list || list->type != YAML_SEQUENCE_NODE || item_count(list) == 0)
    return FAIL_AT(file, list ? list : root,
                   "'engines' must list at least one, starting with '- '");
  for (size_t i = 0; i < item_count(list); i++)
    if (!read_entry(file, tree, item_at(file, list, i), declared, named))
      return false;
  return true;
}

bool read_engines_file(const FileTree *tree, const char *path, const Dialect *declared,
                       NamedSubjects *named, problem *error) {
  YamlFile file = {.name = path, .error = error};
  const yaml_node_t *root = yaml_file_open(&file, tree, path);
  const bool ok = root && read_entries(&file, tree, root, declared, named);
  if (root)
    yaml_file_close(&file);
  return ok;
}
