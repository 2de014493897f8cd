// A libFuzzer target: each input is read as a case file, an engines file and a known-failures file.
#include "diagnose/diagnose.h"

#include <stdint.h>
#include <stdlib.h>

#define INPUT_NAME "input.yaml"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool holds) {
  if (!holds)
    abort();
}

static void load_cases(const FileTree *tree) {
  enum { TAPE_SIZE = 3 };
  Suite all = {0};
  problem error = {0};
  const bool ok = suite_add_tree(&all, tree, &error);
  require(ok || *error.text);
  for (size_t i = 0; ok && i < all.count; i++) {
    const TestCase *test = &all.cases[i];
    Bytes program = case_program(test, TAPE_SIZE);
    require(program.length >= test->program.length);
    require(test->checks_output || test->error != ERROR_NONE);
    bytes_free(&program);
  }
  suite_free(&all);
}

static void load_engines(const FileTree *tree) {
  const Dialect declared = default_dialect();
  NamedSubjects named = {0};
  problem error = {0};
  const bool ok = read_engines_file(tree, INPUT_NAME, &declared, &named, &error);
  require(ok ? named.external_count > 0 : *error.place != '\0');
  named_subjects_free(&named);
}

static void load_known_failures(const FileTree *tree) {
  KnownFile file = {0};
  problem error = {0};
  Bytes text = {0};
  require((read_text_file(tree, INPUT_NAME, &text, &error) &&
           known_file_parse(INPUT_NAME, bytes_text(&text), &file, &error)) ||
          *error.text);
  bytes_free(&text);
  known_file_free(&file);
}

// NOLINTNEXTLINE(readability-identifier-naming)
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const EmbeddedFile files[] = {
      {INPUT_NAME, (const char *)data, size}, {"a.b", ",.", 2}, {"a.in", "x", 1}, {0}};
  const FileTree tree = {"", files};
  load_cases(&tree);
  load_engines(&tree);
  load_known_failures(&tree);
  return 0;
}
