#include "report/parts.h"

enum { LABEL_WIDTH = 12 };

void write_label(Bytes *out, const Palette *colours, const char *label) {
  bytes_format(out, "  %s%-*s%s", colours->dim, LABEL_WIDTH - 2, label, colours->reset);
}

void write_line(Bytes *out, const Palette *colours, const char *label, const char *text) {
  write_label(out, colours, label);
  append_printable(out, text);
  bytes_append_byte(out, '\n');
}

void write_prose(Bytes *out, const Palette *colours, const char *label, const char *text) {
  if (!text)
    return;
  write_label(out, colours, label);
  append_wrapped(out, text, LABEL_WIDTH, LABEL_WIDTH);
  bytes_append_byte(out, '\n');
}

void write_excerpt(Bytes *out, const Palette *colours, const char *label, const Bytes *data,
                   size_t start, size_t columns) {
  write_label(out, colours, label);
  append_excerpt(out, data, start, columns);
  bytes_append_byte(out, '\n');
}

void write_outputs(Bytes *out, const Palette *colours, const TestCase *test,
                   const Observation *seen) {
  const Bytes *expected = &test->output, *actual = &seen->output;
  const size_t start = excerpt_start(test, seen);
  if (test->checks_output)
    write_excerpt(out, colours, "expected", expected, start, OUTPUT_COLUMNS);
  if (has_output_to_show(seen))
    write_excerpt(out, colours, "actual", actual, start, OUTPUT_COLUMNS);
  if (!test->checks_output || !has_output_to_show(seen) || bytes_equal(expected, actual))
    return;
  const size_t opening = start > 0 ? sizeof "...\"" - 1 : 1;
  const size_t same = bytes_common_prefix(expected, actual);
  bytes_repeat(out, ' ', LABEL_WIDTH + opening + escaped_width(expected, start, same));
  bytes_format(out, "%s^ first difference%s\n", colours->red, colours->reset);
}
