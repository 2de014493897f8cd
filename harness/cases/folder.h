// Folders of NAME.b or NAME.bf, with NAME.out and maybe NAME.in (or NAME.b.out and NAME.b.in).
#ifndef CASES_FOLDER_H
#define CASES_FOLDER_H

#include "support/file_tree.h"

#define MAX_DATA_BYTES ((size_t)64 << 20)

typedef struct {
  char *name; // the path in the tree, without its extension unless another program shares that
  char *path;
  Bytes program; // decoded
  Bytes input;
  Bytes output;
} FolderProgram;

// All zeros is the empty value.
typedef struct {
  FolderProgram *items;
  size_t count;
  TextList unchecked; // programs left out because they have no expected output
} FolderPrograms;

bool is_program_path(const char *path);

// Adds every program of the tree, sorted by path.
bool folder_load(const FileTree *tree, FolderPrograms *programs, problem *error);

// Adds one program.
bool folder_load_one(const FileTree *tree, const char *path, FolderPrograms *programs,
                     problem *error);

void folder_programs_free(FolderPrograms *programs);

#endif
