#include "cases/cases.h"

#include <stdlib.h>
#include <string.h>

bool is_program_path(const char *path) {
  return has_suffix(path, ".b") || has_suffix(path, ".bf");
}

static char *with_extension(const char *path, const char *extension) {
  return format_text("%.*s%s", (int)(strrchr(path, '.') - path), path, extension);
}

// The path of NAME.b.EXTENSION or else NAME.EXTENSION; null if there is neither.
static char *find_companion(const FileTree *tree, const char *path, const char *extension) {
  char *companion = format_text("%s%s", path, extension);
  if (tree_has(tree, companion))
    return companion;
  free(companion);
  companion = with_extension(path, extension);
  if (tree_has(tree, companion))
    return companion;
  free(companion);
  return NULL;
}

static char *program_name(const FileTree *tree, const char *path) {
  char *twin = with_extension(path, has_suffix(path, ".b") ? ".bf" : ".b");
  char *name = tree_has(tree, twin) ? copy_text(path) : with_extension(path, "");
  free(twin);
  return name;
}

// A program's topic is its subfolder, or else the folder that was named.
static char *program_topic(const FileTree *tree, const char *path) {
  char *topic = strchr(path, '/') ? folder_of(path) : copy_text(*tree->folder ? tree->folder : ".");
  if (topic[1] && has_suffix(topic, "/"))
    *strrchr(topic, '/') = '\0';
  return topic;
}

bool has_expected_output(const FileTree *tree, const char *path) {
  char *output = find_companion(tree, path, ".out");
  const bool has_one = output;
  free(output);
  return has_one;
}

static bool read_companion(const FileTree *tree, const char *path, const char *extension,
                           Bytes *contents, problem *error) {
  char *companion = find_companion(tree, path, extension);
  const bool ok = !companion || tree_read(tree, companion, MAX_DATA_BYTES, contents, error);
  free(companion);
  return ok;
}

bool add_program_case(Suite *all, const FileTree *tree, const char *path, problem *error) {
  TestCase *test = APPEND(all->cases, all->count);
  *test = (TestCase){.id = program_name(tree, path),
                     .topic = program_topic(tree, path),
                     .place = join_path(tree->folder, path),
                     .needs.unstated = true,
                     .rank = DEFAULT_RANK,
                     .checks_output = true,
                     .error = ERROR_NONE};
  return tree_read_source(tree, path, &test->program, error) &&
         read_companion(tree, path, ".out", &test->output, error) &&
         read_companion(tree, path, ".in", &test->input, error);
}
