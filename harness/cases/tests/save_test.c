#include "tests/fixture.h"

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

static const char NEW_CASE[] =
    "cases:\n"
    "- {name: a, about: 'it''s: #1', level: dialect, program: '[-]>,.<<', input_hex: 00ff,\n"
    "   requires: {cell_bits: [16, 64], tape: error, tape_size: 7},\n"
    "   expect: {output_hex: '00', error: tape}}\n";

// Saves to a file that holds `before`, or to a new one if that is null.
static bool save_after(const char *before, Bytes *after) {
  problem error = {0};
  char *folder = temp_folder_create(&error);
  char *path = join_path(folder, "t.yaml");
  const Bytes old = bytes_of(before ? before : "");
  cr_assert(!before || write_file(path, &old, &error));
  Suite found = suite_from(NEW_CASE);
  const bool saved = save_cases(&found, path, &error);
  cr_assert(read_file(path, 1 << 20, after, &error));
  suite_free(&found);
  free(path);
  temp_folder_remove(folder);
  return saved;
}

Test(fuzz_save, a_saved_case_loads_as_it_was) {
  Bytes text = {0};
  cr_assert(save_after(NULL, &text));
  Suite wanted = suite_from(NEW_CASE), loaded = suite_from(text.data);
  const TestCase *a = wanted.cases, *b = loaded.cases;
  cr_expect_str_eq(a->about, b->about);
  cr_expect(bytes_equal(&a->program, &b->program) && bytes_equal(&a->input, &b->input) &&
            bytes_equal(&a->output, &b->output) && a->error == b->error && a->level == b->level);
  cr_expect(memcmp(a->needs.allowed, b->needs.allowed, sizeof a->needs.allowed) == 0);
  cr_expect_eq(b->needs.tape_sizes[0], 7);
  suite_free(&wanted);
  suite_free(&loaded);
  bytes_free(&text);
}

#define OLD "{name: a, program: '', expect: {output: x}}"

Test(fuzz_save, the_file_keeps_its_text_and_its_cases) {
  static const struct {
    const char *text;
    size_t cases;
  } files[] = {
      {"", 0},
      {"# only a comment", 0},
      {"cases: [] # none yet\n", 0},
      {"{cases: [" OLD ",], hint: h}", 1},
      {"cases:\n- " OLD " # last", 1},
      {"\xef\xbb\xbf# \xc3\xa9\xe2\x82\xac\r\ncases:\r\n    - " OLD "\r\n# c\r\nhint: h\r\n", 1},
      {"---\n  cases:\n  - " OLD "\n  hint: h\n...\n", 1},
      {"cases:\n  - name: a\n    program: ''\n    expect:\n      output: |\n        x", 1},
  };
  for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
    Bytes text = {0};
    const Bytes before = bytes_of(files[i].text);
    cr_assert(save_after(files[i].text, &text), "%s", files[i].text);
    cr_expect(has_suffix(text.data, before.data + bytes_common_prefix(&before, &text)), "%s",
              text.data);
    Suite loaded = suite_from(text.data);
    cr_expect_eq(loaded.count, files[i].cases + 1, "%s", text.data);
    for (size_t k = 0; k < loaded.count; k++)
      if (loaded.cases[k].program.length == 0)
        cr_expect_str_eq(loaded.cases[k].output.data, "x");
    suite_free(&loaded);
    bytes_free(&text);
  }
}

Test(fuzz_save, any_other_file_is_left_alone) {
  static const char *const files[] = {"+[-]\n", "cases: [\n", "engines: []\n", "cases: 3\n", NULL};
  for (const char *const *file = files; *file; file++) {
    Bytes text = {0};
    cr_expect(!save_after(*file, &text));
    cr_expect_str_eq(text.data, *file);
    bytes_free(&text);
  }
}
