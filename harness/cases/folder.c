#include "cases/cases.h"

#include "support/alloc.h"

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

bool folder_load_one(const FileTree *tree, const char *path, FolderPrograms *programs,
                     problem *error) {
  char *output = find_companion(tree, path, ".out");
  if (!output) {
    text_list_add(&programs->unchecked, path);
    return true;
  }
  char *input = find_companion(tree, path, ".in");
  FolderProgram *item = APPEND(programs->items, programs->count);
  item->name = program_name(tree, path);
  item->path = copy_text(path);
  const bool ok = tree_read_source(tree, path, &item->program, error) &&
                  tree_read(tree, output, MAX_DATA_BYTES, &item->output, error) &&
                  (!input || tree_read(tree, input, MAX_DATA_BYTES, &item->input, error));
  free(input);
  free(output);
  return ok;
}

bool folder_load(const FileTree *tree, FolderPrograms *programs, problem *error) {
  TextList paths = {0};
  bool ok = tree_list(tree, &paths, error);
  for (size_t i = 0; ok && i < paths.count; i++)
    if (is_program_path(paths.items[i]))
      ok = folder_load_one(tree, paths.items[i], programs, error);
  text_list_free(&paths);
  return ok;
}

void folder_programs_free(FolderPrograms *programs) {
  for (size_t i = 0; i < programs->count; i++) {
    FolderProgram *item = &programs->items[i];
    free(item->name);
    free(item->path);
    bytes_free(&item->program);
    bytes_free(&item->input);
    bytes_free(&item->output);
  }
  free(programs->items);
  text_list_free(&programs->unchecked);
  *programs = (FolderPrograms){0};
}
