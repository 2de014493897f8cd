#include "bench.h"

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
char *find_self(const char *invoked_as, problem *error) {
  char *invoked = strchr(invoked_as, '/') ? copy_text(invoked_as) : command_on_path(invoked_as);
  char *real = invoked ? realpath(invoked, NULL) : NULL;
  if (!real)
    problem_set(error, "cannot find this command, '%s'; start it by its path", invoked_as);
  free(invoked);
  return real;
}

char *find_bf(const char *self, problem *error) {
  char *folder = folder_of(self);
  char *path = command_in(folder, "bf");
  free(folder);
  if (!path)
    path = command_on_path("bf");
  if (!path)
    problem_set(error, "cannot find the `bf` command beside bfbench or on PATH; `make` builds it");
  return path;
}
