// Names, suggestions, encodings and locations.
#include <bfengine.h>

#include <criterion/criterion.h>
#include <stdlib.h>
#include <string.h>

static void expect_decoded(const char *file, size_t length, const char *source) {
  char *bytes = malloc(length);
  memcpy(bytes, file, length);
  cr_expect_eq(bf_decode_source(&bytes, &length), BF_OK);
  cr_expect(length == strlen(source) && memcmp(bytes, source, length) == 0, "for %s", source);
  free(bytes);
}

#define EXPECT_DECODED(file, source) expect_decoded(file, sizeof(file) - 1, source)

Test(text, utf16_letters_are_not_commands) {
  // U+2B2E is the bytes of "+.", and U+1F600 takes two units.
  EXPECT_DECODED("\xff\xfe+\0\x2e\x2b", "+\xe2\xac\xae");
  EXPECT_DECODED("\xfe\xff\0+\xd8\x3d\xde\x00", "+\xf0\x9f\x98\x80");
  EXPECT_DECODED("\xff\xfe\x2b\xd8", "\xef\xbf\xbd");
}

Test(text, utf32_has_no_surrogate_pairs) {
  EXPECT_DECODED("\0\0\xfe\xff\0\0\xd8\x3d\0\0\xde\x00", "\xef\xbf\xbd\xef\xbf\xbd");
}

Test(text, only_a_first_line_with_a_path_is_skipped) {
  EXPECT_DECODED("#!/bf -x\n+", "        \n+");
  EXPECT_DECODED("\xef\xbb\xbf#!/-\r+", "    \r+");
  EXPECT_DECODED("#!+\n", "#!+\n");
}

Test(text, every_line_ending_counts_once) {
  const char source[] = "a\nb\r\nc\r\xc3\xa9\xff]x\ny";
  const bf_location at = bf_locate(source, sizeof source - 1, 10);
  cr_expect(at.line == 4 && at.column == 3 && at.line_start == 7 && at.line_end == 12);
}

Test(text, dialects_are_set_from_names) {
  bf_dialect dialect = bf_default_dialect();
  cr_expect(bf_dialect_set(&dialect, BF_FIELD_CELL_BITS, "64") && dialect.cell_bits == 64);
  cr_expect(bf_dialect_set(&dialect, BF_FIELD_EOF, "zero") && dialect.eof == BF_EOF_ZERO);
  cr_expect(bf_dialect_set(&dialect, BF_FIELD_TAPE, "grow") && dialect.tape == BF_TAPE_GROW);
  const char *const bad_sizes[] = {"", "0", "-1", " 5", "5k", "99999999999999999999"};
  for (size_t i = 0; i < sizeof bad_sizes / sizeof *bad_sizes; i++)
    cr_expect_not(bf_dialect_set(&dialect, BF_FIELD_TAPE_SIZE, bad_sizes[i]), "%s", bad_sizes[i]);
  cr_expect_eq(dialect.tape_size, 30000);
}

Test(text, slips_get_a_suggestion_and_nonsense_none) {
  const char *const *tapes = bf_dialect_choices(BF_FIELD_TAPE);
  cr_expect_str_eq(bf_closest_name("warp", tapes), "wrap");
  cr_expect_str_eq(bf_closest_name("inf", tapes), "infinite");
  cr_expect_str_eq(bf_closest_name("MINUS_ONE", bf_dialect_choices(BF_FIELD_EOF)), "minus-one");
  cr_expect_null(bf_closest_name("banana", tapes));
}
