// The ways to write a program, an input or an output in a case file.
#ifndef CASES_YAML_DATA_H
#define CASES_YAML_DATA_H

#include "cases/case.h"
#include "cases/yaml_file.h"
#include "support/file_tree.h"

// The keys NAME, NAME_hex and NAME_file, which stand together in this order in a list of keys.
enum { FORM_TEXT, FORM_HEX, FORM_FILE, FORM_COUNT };

typedef struct {
  const YamlFile *file;
  const FileTree *tree;
  const char *folder;      // of the YAML file, within the tree
  TextList *program_files; // gets the path of each one that is read
} DataReader;

bool any_form_given(const yaml_node_t *const forms[FORM_COUNT]);

// Fills `data` from the one form that is given, if any.
bool read_data(const DataReader *reader, const char *name,
               const yaml_node_t *const forms[FORM_COUNT], Bytes *data);

// As read_data, for the program of a case, whose parts may depend on the size of the tape.
bool read_program(const DataReader *reader, const yaml_node_t *const forms[FORM_COUNT],
                  TestCase *test);

#endif
