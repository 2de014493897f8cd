// Folders of NAME.b or NAME.bf, with NAME.out and maybe NAME.in (or NAME.b.out and NAME.b.in).
#ifndef CASES_FOLDER_H
#define CASES_FOLDER_H

#include "support/file_tree.h"

#define MAX_DATA_BYTES ((size_t)64 << 20)

typedef struct {
  char *name; // the path in the tree, without its extension unless another program shares that
  char *path;
  bytes program; // decoded
  bytes input;
  bytes output;
} folder_program;

// All zeros is the empty value.
typedef struct {
  folder_program *items;
  size_t count;
  text_list unchecked; // programs left out because they have no expected output
} folder_programs;

bool is_program_path(const char *path);

// Adds every program of the tree, sorted by path.
bool folder_load(const file_tree *tree, folder_programs *programs, problem *error);

// Adds one program.
bool folder_load_one(const file_tree *tree, const char *path, folder_programs *programs,
                     problem *error);

void folder_programs_free(folder_programs *programs);

#endif
