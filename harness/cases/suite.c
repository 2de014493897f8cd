#include "cases/yaml_file.h"

#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// The state of adding one file or folder.
typedef struct {
  Suite *all;
  const FileTree *tree;
  problem *error;
  json_t *program_files;
} Loader;

static bool is_yaml_path(const char *path) {
  return has_suffix(path, ".yaml") || has_suffix(path, ".yml");
}

// Such a file has no folder of its own, so the files that it names are sought in the working one.
static bool is_stream_path(const char *path) {
  return strcmp(path, "/dev/stdin") == 0 || fnmatch("/dev/fd/*", path, 0) == 0 ||
         fnmatch("/proc/self/fd/*", path, 0) == 0;
}

static bool count_data(Suite *all, const TestCase *test, problem *error) {
  all->data_bytes +=
      test->program.length + test->prompt.length + test->input.length + test->output.length;
  return all->data_bytes <= (size_t)MAX_SUITE_MIB << 20 ||
         FAIL(error, "at %s, the cases add up to more than the limit of %d MiB", test->place,
              MAX_SUITE_MIB);
}

static bool read_cases(Suite *all, const DataReader *reader, const yaml_node_t *root,
                       const char *topic) {
  static const char *const keys[] = {"cases",        "hint",     "rank", "shares_run",
                                     "program_file", "requires", NULL};
  enum { CASES, HINT, RANK, SHARES_RUN, PROGRAM_FILE, REQUIRES, KEY_COUNT };
  const yaml_node_t *values[KEY_COUNT] = {0};
  const YamlFile *file = reader->file;
  if (!read_mapping(file, root, "a case file", keys, values))
    return false;
  const yaml_node_t *list = values[CASES];
  if (!list || list->type != YAML_SEQUENCE_NODE)
    return FAIL_AT(file, list ? list : root,
                   "'cases' must be a list, each case starting with '- '");
  size_t rank = DEFAULT_RANK;
  if (values[RANK] && !read_count(file, values[RANK], "rank", 0, LAST_RANK, &rank))
    return false;
  char *hint = NULL;
  bool shares_run = false;
  Requirements needs = {0};
  bool ok = read_sentence(file, values[HINT], "hint", &hint) &&
            read_requirements(file, values[REQUIRES], &needs) &&
            read_truth(file, values[SHARES_RUN], "shares_run", &shares_run);
  for (size_t i = 0; ok && i < item_count(list); i++) {
    TestCase *test = APPEND(all->cases, all->count);
    test->shares_run = shares_run;
    test->needs = needs;
    ok = read_case(reader, item_at(file, list, i), topic, values[PROGRAM_FILE], test) &&
         count_data(all, test, file->error);
    test->rank = rank;
    if (hint && !test->hint)
      test->hint = copy_text(hint);
  }
  free(hint);
  return ok;
}

static bool add_yaml(Loader *load, const char *path) {
  char *name = join_path(load->tree->folder, path);
  char *folder = folder_of(path);
  char *topic = copy_text(path);
  if (is_yaml_path(path))
    *strrchr(topic, '.') = '\0';
  YamlFile file = {.name = name, .error = load->error};
  const FileTree *neighbours = is_stream_path(name) ? WORKING_FOLDER : load->tree;
  const DataReader reader = {&file, neighbours, folder, load->program_files};
  const yaml_node_t *root = yaml_file_open(&file, load->tree, path);
  const bool ok = root && read_cases(load->all, &reader, root, topic);
  if (root)
    yaml_file_close(&file);
  free(topic);
  free(folder);
  free(name);
  return ok;
}

static bool add_program(Loader *load, const char *path) {
  Suite *all = load->all;
  return !has_expected_output(load->tree, path) ||
         (add_program_case(all, load->tree, path, load->error) &&
          count_data(all, &all->cases[all->count - 1], load->error));
}

static void note_if_unchecked(const Loader *load, const char *path) {
  char *full_path = join_path(load->tree->folder, path);
  if (is_program_path(path) && !has_expected_output(load->tree, path) &&
      !json_object_get(load->program_files, path))
    text_list_add(&load->all->unchecked, full_path);
  free(full_path);
}

static bool check_unique_ids(const Suite *all, problem *error) {
  json_t *places = json_object();
  bool ok = true;
  for (const TestCase *test = all->cases; ok && test < all->cases + all->count; test++) {
    const char *earlier = json_string_value(json_object_get(places, test->id));
    if (earlier) {
      ok = FAIL(error, "duplicate name: '%s' is already at %s", test->id, earlier);
      snprintf(error->place, sizeof error->place, "%s", test->place);
    }
    json_object_set_new_nocheck(places, test->id, json_string_nocheck(test->place));
  }
  json_decref(places);
  return ok;
}

// Any path that is not a program is read as YAML.
static bool add_files(Suite *all, const FileTree *tree, const char *const *paths, problem *error) {
  Loader load = {all, tree, error, json_object()};
  bool ok = true;
  for (const char *const *path = paths; ok && *path; path++)
    ok = is_program_path(*path) ? add_program(&load, *path) : add_yaml(&load, *path);
  for (const char *const *path = paths; ok && *path; path++)
    note_if_unchecked(&load, *path);
  json_decref(load.program_files);
  return ok && check_unique_ids(all, error);
}

bool suite_add_tree(Suite *all, const FileTree *tree, problem *error) {
  TextList paths = {0}, wanted = {0};
  bool ok = tree_list(tree, &paths, error);
  for (size_t i = 0; i < paths.count; i++)
    if (is_yaml_path(paths.items[i]) || is_program_path(paths.items[i]))
      text_list_add(&wanted, paths.items[i]);
  ok = ok && add_files(all, tree, text_list_view(&wanted), error);
  text_list_free(&wanted);
  text_list_free(&paths);
  return ok;
}

static bool add_single_file(Suite *all, const char *path, problem *error) {
  char *folder = folder_of(path);
  const FileTree tree = {.folder = folder};
  const char *const paths[] = {base_name(path), NULL};
  const bool ok = tree_has(&tree, paths[0]) && *paths[0]
                      ? add_files(all, &tree, paths, error)
                      : FAIL(error, "cannot find the suite '%s'", path);
  free(folder);
  return ok;
}

bool suite_add_path(Suite *all, const char *path, problem *error) {
  const size_t before = all->count;
  if (!(is_folder(path) ? suite_add_tree(all, &(FileTree){.folder = path}, error)
                        : add_single_file(all, path, error)))
    return false;
  return all->count > before ||
         FAIL(error, "no cases in '%s'; a suite is YAML files, or NAME.b beside NAME.out", path);
}

void suite_free(Suite *all) {
  for (size_t i = 0; i < all->count + all->set_aside; i++)
    case_free(&all->cases[i]);
  free(all->cases);
  text_list_free(&all->unchecked);
  *all = (Suite){0};
}
