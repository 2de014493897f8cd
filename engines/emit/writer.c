// Lines and numbers of C.
#include "emit/writer.h"

#include <assert.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define FORMAT_INTO(array, format)                                       \
  va_list arguments;                                                     \
  va_start(arguments, format);                                           \
  const int length = vsnprintf(array, sizeof(array), format, arguments); \
  va_end(arguments);                                                     \
  assert(length >= 0 && (size_t)length < sizeof(array))

void bf_put_bytes(Writer *writer, const char *bytes, size_t length) {
  if (!writer->has_failed && length > 0)
    writer->has_failed = !writer->write(writer->context, (const unsigned char *)bytes, length);
}

void bf_put(Writer *writer, const char *format, ...) {
  char text[256];
  FORMAT_INTO(text, format);
  bf_put_bytes(writer, text, (size_t)length);
}

void bf_put_line(Writer *writer, const char *format, ...) {
  char text[256];
  FORMAT_INTO(text, format);
  writer->depth -= text[0] == '}';
  bf_put(writer, "%*s", 2 * writer->depth, "");
  bf_put(writer, "%s\n", text);
  writer->depth += text[length - 1] == '{';
}

Expression bf_expression(const char *format, ...) {
  Expression made;
  FORMAT_INTO(made.text, format);
  (void)length;
  return made;
}

Expression bf_literal(uint64_t value) {
  return bf_expression("%" PRIu64 "%s", value, value > INT32_MAX ? "U" : "");
}
