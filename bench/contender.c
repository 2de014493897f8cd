#include "contender.h"

#include "support/alloc.h"
#include "support/files.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char *command_in(const char *folder, const char *name) {
  char *path = join_path(*folder ? folder : ".", name);
  if (access(path, X_OK) == 0 && !is_folder(path))
    return path;
  free(path);
  return NULL;
}

static char *command_on_path(const char *name) {
  for (const char *rest = getenv("PATH"); rest;) {
    const size_t length = strcspn(rest, ":");
    char *folder = format_text("%.*s", (int)length, rest);
    char *path = command_in(folder, name);
    free(folder);
    if (path)
      return path;
    rest = rest[length] ? rest + length + 1 : NULL;
  }
  return NULL;
}

// Follows links, so that a link to a build's bfbench times that build's engines.
static char *command_beside(const char *self, const char *name) {
  char *invoked = strchr(self, '/') ? copy_text(self) : command_on_path(self);
  char *real = invoked ? realpath(invoked, NULL) : NULL;
  char *folder = real ? folder_of(real) : NULL;
  char *path = folder ? command_in(folder, name) : NULL;
  free(folder);
  free(real);
  free(invoked);
  return path;
}

char *find_bf(const char *self, problem *error) {
  char *path = command_beside(self, "bf");
  if (!path)
    path = command_on_path("bf");
  if (!path)
    problem_set(error, "cannot find the `bf` command beside bfbench or on PATH; `make` builds it");
  return path;
}

static void add_word(text_list *argv, bytes *word) {
  text_list_add(argv, bytes_text(word));
  bytes_free(word);
}

contender engine_contender(const char *bf_path, const char *engine, const dialect_choice *choice) {
  contender entrant = {.name = engine, .dialect = choice->dialect};
  text_list_add(&entrant.argv, bf_path);
  bytes word = {0};
  bytes_format(&word, "--engine=%s", engine);
  add_word(&entrant.argv, &word);
  for (int field = 0; field < DIALECT_FIELD_COUNT; field++) {
    if (choice->fixed[field]) {
      append_dialect_flag(&word, &choice->dialect, (bf_dialect_field)field);
      add_word(&entrant.argv, &word);
    }
  }
  text_list_add(&entrant.argv, PROGRAM_PLACEHOLDER);
  return entrant;
}

void contender_free(contender *entrant) {
  text_list_free(&entrant->argv);
}
