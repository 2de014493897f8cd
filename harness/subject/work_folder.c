#include "subject/command.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MAX_COPY_BYTES ((size_t)256 << 20)

static bool is_ours(const char *name) {
  return name_index(name, (const char *const[]){".", "..", "program.b", "program.bf", NULL}) >= 0;
}

// A link would let a compiler write through it, over what an earlier run by hand has left.
static bool may_be_overwritten(const Implementation *implementation, const char *path) {
  const char *name = base_name(path);
  static const char *const stems[] = {"a", "out", "output", "program", "tmp", "temp", NULL};
  char *stem = format_text("%.*s", (int)strcspn(name, "."), name);
  const bool likely =
      name_index(stem, stems) >= 0 || strcmp(name, implementation->way.product) == 0;
  free(stem);
  return likely && !is_special_file(path);
}

static bool is_named_in(const CommandTemplate *command, const char *name) {
  for (size_t i = 0; i < command->words.count; i++)
    if (strstr(command->words.items[i], name))
      return true;
  return false;
}

// The copy is dated to the start of time, so that a change to it shows.
static bool copy_in(const char *original, const char *path, problem *error) {
  struct stat status;
  Bytes contents = {0};
  const bool ok = stat(original, &status) != 0 ||
                  (read_file(original, MAX_COPY_BYTES, &contents, error) &&
                   write_new_file(path, &contents, status.st_mode & S_IRWXU, error));
  utimensat(AT_FDCWD, path, (const struct timespec[2]){{0}}, 0);
  bytes_free(&contents);
  return ok;
}

static bool link_in(const char *target, const char *path, problem *error) {
  return symlink(target, path) == 0 ||
         FAIL(error, "cannot make %s: %s; TMPDIR chooses the folder", path, strerror(errno));
}

static bool bring_in(const Implementation *implementation, const char *home, const char *name,
                     const char *folder, problem *error) {
  char *target = join_path(home, name), *path = join_path(folder, name);
  const bool ok = !may_be_overwritten(implementation, target)
                      ? link_in(target, path, error)
                      : !is_named_in(implementation->build.words.count ? &implementation->build
                                                                       : &implementation->run,
                                     name) ||
                            copy_in(target, path, error);
  free(target);
  free(path);
  return ok;
}

char *make_work_folder(const Implementation *implementation, const char *parent, problem *error) {
  char *home = realpath(implementation->folder ? implementation->folder : ".", NULL),
       *folder = join_path(parent, "work"), *way_home = join_path(parent, "home");
  bool ok =
      (mkdir(folder, S_IRWXU) == 0 ||
       FAIL(error, "cannot make %s: %s; TMPDIR chooses the folder", folder, strerror(errno))) &&
      (!home || link_in(home, way_home, error));
  DIR *listing = home ? opendir(home) : NULL;
  for (const struct dirent *entry; ok && listing && (entry = readdir(listing));)
    ok = is_ours(entry->d_name) || bring_in(implementation, home, entry->d_name, folder, error);
  if (listing)
    closedir(listing);
  free(home);
  free(way_home);
  if (ok)
    return folder;
  free(folder);
  return NULL;
}

// Any other file would be handed to the shell.
bool is_runnable(const char *path) {
  struct stat status;
  if (lstat(path, &status) != 0 || !S_ISREG(status.st_mode))
    return false;
  if (status.st_mode & S_IXUSR)
    return true;
  Bytes contents = {0};
  read_file(path, MAX_COPY_BYTES, &contents, &(problem){0});
  const bool is =
      has_prefix(bytes_text(&contents), "\177ELF") || has_prefix(bytes_text(&contents), "#!");
  bytes_free(&contents);
  return is;
}

bool find_written(const char *work_folder, char name[MAX_NAME_BYTES]) {
  DIR *listing = opendir(work_folder);
  // An object file looks runnable too, so a file that has the bit for it comes first.
  enum { ANY_FILE = 1, RUNNABLE, EXECUTABLE };
  int best = *name ? ANY_FILE : 0;
  for (const struct dirent *entry; listing && (entry = readdir(listing));) {
    struct stat status;
    if (is_ours(entry->d_name) ||
        fstatat(dirfd(listing), entry->d_name, &status, AT_SYMLINK_NOFOLLOW) != 0 ||
        S_ISLNK(status.st_mode) || status.st_mtime == 0)
      continue;
    char *path = join_path(work_folder, entry->d_name);
    const int rank = !is_runnable(path)         ? ANY_FILE
                     : status.st_mode & S_IXUSR ? EXECUTABLE
                                                : RUNNABLE;
    free(path);
    if (rank > best) {
      best = rank;
      snprintf(name, MAX_NAME_BYTES, "%.*s", MAX_NAME_BYTES - 1, entry->d_name);
    }
  }
  if (listing)
    closedir(listing);
  return best >= RUNNABLE;
}
