// A set of files, on disk or built into the command, so that loaders need not know which.
#ifndef SUPPORT_FILE_TREE_H
#define SUPPORT_FILE_TREE_H

#include "support/files.h"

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

// Appends a file. Fails beyond `limit` bytes.
bool tree_read(const FileTree *tree, const char *path, size_t limit, Bytes *contents,
               problem *error);

// Reads a program into an empty buffer, decoded as `bf` would.
bool tree_read_source(const FileTree *tree, const char *path, Bytes *source, problem *error);

// ---- encoding.c

#define MAX_TEXT_FILE_BYTES ((size_t)16 << 20)

// Reads a file into an empty buffer, with UTF-16 turned into UTF-8 and no leading byte-order mark.
// The bytes of a legacy code page stay as they are. Refuses a file that holds a NUL.
bool read_text_file(const FileTree *tree, const char *path, Bytes *text, problem *error);

#endif
