#include "tests/fixture.h"

#include <criterion/criterion.h>
#include <string.h>

bool load_yaml(const char *text, Suite *cases, problem *error) {
  const EmbeddedFile files[] = {{"t.yaml", text, strlen(text)}, {0}};
  return suite_add_tree(cases, &(FileTree){"", files}, error);
}

Suite suite_from(const char *text) {
  Suite cases = {0};
  problem error = {0};
  const bool ok = load_yaml(text, &cases, &error);
  cr_assert(ok, "%s: %s", error.place, error.text);
  return cases;
}

Bytes bytes_of(const char *text) {
  return (Bytes){(char *)text, strlen(text), 0};
}
