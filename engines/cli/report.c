#include "report.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { CONTEXT_BYTES = 36, CELLS_PER_ROW = 8 };

void report(const char *origin, const char *kind, const char *format, ...) {
  char message[8192];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(message, sizeof message, format, arguments);
  va_end(arguments);
  print_note("%s: %s: %s", origin, kind, message);
}

int print_excerpt(FILE *out, const char *text, size_t from, size_t to) {
  int columns = 0;
  for (size_t length; from < to; from += length ? length : 1, columns++) {
    length = bf_printable_length(text + from, to - from);
    fputc(length == 1 ? text[from] : text[from] == '\t' ? ' ' : '?', out);
  }
  return columns;
}

void report_at(const SourceFile *source, size_t position, const char *message) {
  const bf_location at = bf_locate(source->text, source->length, position);
  print_escaped(stderr, source->name);
  fprintf(stderr, ":%zu:%zu: error: %s\n", at.line, at.column, message);

  const bool clip_left = position - at.line_start > CONTEXT_BYTES;
  const bool clip_right = at.line_end - position > CONTEXT_BYTES;
  int indent = fprintf(stderr, clip_left ? "  ..." : "  ");
  indent += print_excerpt(stderr, source->text,
                          clip_left ? position - CONTEXT_BYTES : at.line_start, position);
  print_excerpt(stderr, source->text, position,
                clip_right ? position + CONTEXT_BYTES : at.line_end);
  fprintf(stderr, "%s\n%*s^\n", clip_right ? "..." : "", indent, "");
}

static bool row_matters(const bf_tape_view *tape, int64_t row) {
  for (int64_t cell = row; cell < row + CELLS_PER_ROW; cell++)
    if (cell == bf_tape_pointer(tape) || bf_tape_cell(tape, cell) != 0)
      return true;
  return false;
}

void report_tape(const bf_tape_view *tape) {
  int64_t first;
  int64_t last;
  bf_tape_extent(tape, &first, &last);
  const int64_t pointer = bf_tape_pointer(tape);
  fprintf(stderr, "tape: pointer at cell %" PRId64 "; cells not shown are 0\n", pointer);
  for (int64_t row = first & -CELLS_PER_ROW; row <= last; row += CELLS_PER_ROW) {
    if (!row_matters(tape, row))
      continue;
    fprintf(stderr, "%7" PRId64 ":", row);
    for (int64_t cell = row; cell < row + CELLS_PER_ROW && cell <= last; cell++)
      fprintf(stderr, cell == pointer ? " [%" PRIu64 "]" : " %" PRIu64, bf_tape_cell(tape, cell));
    fputc('\n', stderr);
  }
}
