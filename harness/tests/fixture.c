#include "tests/fixture.h"

#include <criterion/criterion.h>
#include <string.h>

bool load_yaml(const char *text, suite *cases, problem *error) {
  const embedded_file files[] = {{"t.yaml", text, strlen(text)}, {0}};
  return suite_add_tree(cases, &(file_tree){"", files}, error);
}

suite suite_from(const char *text) {
  suite cases = {0};
  problem error = {0};
  const bool ok = load_yaml(text, &cases, &error);
  cr_assert(ok, "%s: %s", error.place, error.text);
  return cases;
}

bytes bytes_of(const char *text) {
  return (bytes){(char *)text, strlen(text), 0};
}
