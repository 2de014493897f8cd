// Files, on disk or built in.
#ifndef SUPPORT_FILES_H
#define SUPPORT_FILES_H

#include "support/support.h"

#include <sys/types.h>

// ---- files.c
// Whole files and folders on disk.

// Appends a file, or all that a pipe gives. Fails beyond `limit` bytes.
bool read_file(const char *path, size_t limit, Bytes *contents, problem *error);

// Writes all of the data, in spite of short and interrupted writes. Sets errno on failure.
bool write_all(int descriptor, const void *data, size_t length);

// Replaces a file whole or not at all. A null path or "-" is standard output; a device or a pipe
// is written in place.
bool write_file(const char *path, const Bytes *contents, problem *error);

// For a file in a temporary folder, where there are no earlier contents to take care of.
bool write_new_file(const char *path, const Bytes *contents, mode_t mode, problem *error);

// Makes the folders on the way too. Fails if the file exists.
bool create_file(const char *path, const Bytes *contents, problem *error);

// For the start of a command. Keeps a closed standard stream from being taken by the next file that
// is opened, and makes a closed pipe or a limit on file size an error like any other.
void guard_standard_streams(void);

// Whether write_file is likely to work: to be asked before a long job.
bool check_writable(const char *path, problem *error);

bool is_standard_output(const char *path);
bool is_folder(const char *path);

// Whether the path leads to anything but a regular file, such as a pipe or a device.
bool is_special_file(const char *path);

// Whether both paths, which may be null, lead to one existing file.
bool is_same_file(const char *a, const char *b);

// A new string. An empty folder or an absolute name gives the name alone.
char *join_path(const char *folder, const char *name);

// The folder part of a path as a new string, empty if there is none.
char *folder_of(const char *path);
const char *base_name(const char *path);

// Every file below a folder, as sorted relative paths. Leaves out hidden entries and does not
// follow links to folders.
bool list_files(const char *folder, TextList *paths, problem *error);

// A new private folder under $TMPDIR, else /tmp, else the working folder; or null. Starts catching
// interrupts (see interrupt.c), so that the caller gets to remove it.
char *temp_folder_create(problem *error);

// Removes the folder with all that it holds, and frees the path. Accepts null.
void temp_folder_remove(char *path);

// ---- file_tree.c
// A set of files, on disk or built into the command, so that loaders need not know which.

// ci/embed.sh writes arrays of these, ended by a null path.
typedef struct {
  const char *path;
  const char *data;
  size_t length;
} EmbeddedFile;

typedef struct {
  const char *folder;           // for embedded files, only what messages call it
  const EmbeddedFile *embedded; // null: the files are on disk
} FileTree;

// Takes paths as the user gave them.
#define WORKING_FOLDER (&(const FileTree){.folder = ""})

// The sorted paths of all files, relative to the tree.
bool tree_list(const FileTree *tree, TextList *paths, problem *error);
bool tree_has(const FileTree *tree, const char *path);

// The sorted folders that match a pattern as in the shell, with no slash at the end. Only a tree on
// disk has any. For the caller to free.
TextList tree_match_folders(const FileTree *tree, const char *pattern);

// Appends a file. Fails beyond `limit` bytes.
bool tree_read(const FileTree *tree, const char *path, size_t limit, Bytes *contents,
               problem *error);

// Reads a program into an empty buffer, decoded as `bf` would.
bool tree_read_source(const FileTree *tree, const char *path, Bytes *source, problem *error);

// ---- encoding.c

// Reads a file into an empty buffer, with UTF-16 turned into UTF-8 and no leading byte-order mark.
// The bytes of a legacy code page stay as they are. Refuses a file that holds a NUL.
bool read_text_file(const FileTree *tree, const char *path, Bytes *text, problem *error);

#endif
