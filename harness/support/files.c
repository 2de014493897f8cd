#include "support/process.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MIB = 1 << 20 };

static bool cannot(const char *action, const char *path, problem *error) {
  return FAIL(error, "cannot %s '%s': %s", action, path, strerror(errno));
}

bool read_file(const char *path, size_t limit, Bytes *contents, problem *error) {
  FILE *file = fopen(path, "rb");
  if (!file)
    return cannot("read", path, error);
  char chunk[65536];
  size_t total = 0;
  while (total <= limit && !feof(file) && !ferror(file)) {
    const size_t count = fread(chunk, 1, sizeof chunk, file);
    bytes_append(contents, chunk, count);
    total += count;
  }
  const bool ok = !ferror(file) || cannot("read", path, error);
  fclose(file);
  if (total > limit)
    return FAIL(error, "'%s' is larger than the limit of %zu %s", path,
                limit % MIB ? limit : limit / MIB, limit % MIB ? "bytes" : "MiB");
  return ok;
}

bool write_all(int descriptor, const void *data, size_t length) {
  for (size_t done = 0; done < length;) {
    const ssize_t count = write(descriptor, (const char *)data + done, length - done);
    if (count < 0 && (errno != EINTR || interrupted()))
      return false;
    done += count > 0 ? (size_t)count : 0;
  }
  return true;
}

static bool write_and_close(int descriptor, const Bytes *contents) {
  if (descriptor < 0)
    return false;
  const bool written = write_all(descriptor, contents->data, contents->length);
  return close(descriptor) == 0 && written;
}

bool write_new_file(const char *path, const Bytes *contents, mode_t mode, problem *error) {
  return write_and_close(open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode), contents) ||
         FAIL(error, "cannot write %s: %s; TMPDIR chooses the folder", path, strerror(errno));
}

bool create_file(const char *path, const Bytes *contents, problem *error) {
  for (const char *slash = path; (slash = strchr(slash + 1, '/'));) {
    char *folder = format_text("%.*s", (int)(slash - path), path);
    mkdir(folder, 0777); // if it is needed and cannot be made, the file says so
    free(folder);
  }
  return write_and_close(open(path, O_WRONLY | O_CREAT | O_EXCL, 0666), contents) ||
         cannot("write", path, error);
}

static mode_t mode_for(const char *path) {
  struct stat old;
  if (stat(path, &old) == 0)
    return old.st_mode & 0777;
  const mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

static bool replace_file(const char *path, const Bytes *contents, problem *error) {
  char *resolved = realpath(path, NULL); // so that a link stays a link
  const char *target = resolved ? resolved : path;
  char *draft = format_text("%s.XXXXXX", target);
  const int descriptor = mkstemp(draft);
  const bool ok = write_and_close(descriptor, contents) && chmod(draft, mode_for(target)) == 0 &&
                  rename(draft, target) == 0;
  if (!ok)
    cannot("write", path, error);
  if (!ok && descriptor >= 0)
    unlink(draft);
  free(draft);
  free(resolved);
  return ok;
}

bool is_special_file(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && !S_ISREG(status.st_mode);
}

bool is_standard_output(const char *path) {
  return !path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

bool write_file(const char *path, const Bytes *contents, problem *error) {
  if (is_standard_output(path))
    return (fflush(stdout) == 0 && write_all(STDOUT_FILENO, contents->data, contents->length)) ||
           FAIL(error, "cannot write to standard output: %s", strerror(errno));
  if (is_special_file(path))
    return write_and_close(open(path, O_WRONLY), contents) || cannot("write", path, error);
  return replace_file(path, contents, error);
}

void guard_standard_streams(void) {
  for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
    if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", O_RDONLY) != stream)
      exit(EXIT_TROUBLE);
  setvbuf(stderr, NULL, _IOLBF, BUFSIZ); // so that each line is written whole
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
}

bool check_writable(const char *path, problem *error) {
  if (is_standard_output(path))
    return (fcntl(STDOUT_FILENO, F_GETFL) & O_ACCMODE) != O_RDONLY ||
           FAIL(error, "cannot write to standard output: it is closed");
  if (is_folder(path))
    return FAIL(error, "cannot write '%s': it is a folder", path);
  char *folder = folder_of(path);
  const char *needed = is_special_file(path) ? path : *folder ? folder : ".";
  const bool ok = access(needed, W_OK) == 0 || cannot("write", path, error);
  free(folder);
  return ok;
}

bool is_same_file(const char *a, const char *b) {
  struct stat first, second;
  return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
         first.st_ino == second.st_ino;
}

bool is_folder(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

char *join_path(const char *folder, const char *name) {
  if (!*folder || *name == '/')
    return copy_text(name);
  return format_text("%s%s%s", folder, has_suffix(folder, "/") ? "" : "/", name);
}

const char *base_name(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

char *folder_of(const char *path) {
  return format_text("%.*s", (int)(base_name(path) - path), path);
}

// Sorts the entries of root/relative into files and folders.
static bool list_entries(const char *root, const char *relative, TextList *files, TextList *folders,
                         problem *error) {
  char *folder = join_path(root, relative);
  DIR *listing = opendir(folder);
  const bool ok = listing || cannot("read", folder, error);
  for (const struct dirent *entry; listing && (entry = readdir(listing));) {
    if (entry->d_name[0] == '.')
      continue;
    struct stat status;
    const bool nested = fstatat(dirfd(listing), entry->d_name, &status, AT_SYMLINK_NOFOLLOW) == 0 &&
                        S_ISDIR(status.st_mode);
    char *path = join_path(relative, entry->d_name);
    text_list_add(nested ? folders : files, path);
    free(path);
  }
  if (listing)
    closedir(listing);
  free(folder);
  return ok;
}

bool list_files(const char *folder, TextList *paths, problem *error) {
  TextList folders = {0};
  text_list_add(&folders, "");
  bool ok = true;
  for (size_t i = 0; ok && i < folders.count; i++)
    ok = list_entries(folder, folders.items[i], paths, &folders, error);
  text_list_free(&folders);
  text_list_sort(paths);
  return ok;
}

char *temp_folder_create(problem *error) {
  catch_interrupts();
  // Without a descriptor to spare, the folder could be neither filled nor emptied.
  const int spare = dup(STDERR_FILENO);
  if (spare < 0 && errno == EMFILE) {
    problem_set(error, "cannot make a temporary folder: %s", start_failure_text(errno));
    return NULL;
  }
  close(spare);
  const char *setting = getenv("TMPDIR");
  const char *parent = setting && *setting ? setting : is_folder("/tmp") ? "/tmp" : ".";
  // Absolute, so that it neither looks like an option nor breaks when a child changes folder.
  char *absolute = realpath(parent, NULL);
  char *path = join_path(absolute ? absolute : parent, "bfbench-XXXXXX");
  free(absolute);
  if (mkdtemp(path))
    return path;
  cannot("make a temporary folder in", parent, error);
  free(path);
  return NULL;
}

// Removes what it can of the folder's entries, and lists the folders that have entries themselves.
static void empty_folder(const char *folder, TextList *full) {
  DIR *listing = opendir(folder);
  for (const struct dirent *entry; listing && (entry = readdir(listing));) {
    if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0)
      continue;
    char *path = join_path(folder, entry->d_name);
    if (remove(path) != 0 && (errno == ENOTEMPTY || errno == EEXIST))
      text_list_add(full, path);
    free(path);
  }
  if (listing)
    closedir(listing);
}

// Not nftw, which gives up when descriptors are short, and in musl below a depth as well.
void temp_folder_remove(char *path) {
  TextList folders = {0};
  if (path)
    text_list_add(&folders, path);
  for (size_t i = 0; i < folders.count; i++)
    empty_folder(folders.items[i], &folders);
  for (size_t i = folders.count; i-- > 0;)
    rmdir(folders.items[i]);
  text_list_free(&folders);
  free(path);
}
