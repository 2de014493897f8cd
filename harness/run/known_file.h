// The text of a known-failures file: lines of the form `[SUBJECT] ID # COMMENT`.
#ifndef RUN_KNOWN_FILE_H
#define RUN_KNOWN_FILE_H

#include "support/file_tree.h"

typedef struct {
  char *text;     // as written, without its line end
  size_t comment; // the offset of the comment, or the length of the text
  char *subject;  // null: every subject
  char *id;       // null: the line has no entry
} KnownLine;

// All zeros is the empty file.
typedef struct {
  KnownLine *lines;
  size_t count;
  bool crlf;
} KnownFile;

// The file is the caller's to free on failure too.
bool known_file_read(const FileTree *tree, const char *path, KnownFile *file, problem *error);
void known_file_free(KnownFile *file);

// Appends an entry that reads back exactly, with no line end. The subject may be null.
void append_known_entry(Bytes *out, const char *subject_name, const char *id);

#endif
