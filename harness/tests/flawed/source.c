#include "source.h"

#include <stdio.h>

static bool ends_source(flaw active, int byte, size_t column, size_t length) {
  switch (active) {
  case FIRST_LINE_ONLY:
    return byte == '\n';
  case STOPS_AT_BLANK_LINE:
    return byte == '\n' && column == 0;
  case STOPS_AT_NUL:
    return byte == 0;
  case STOPS_AT_FF:
    return byte == 0xff;
  case STOPS_AT_BANG:
    return byte == '!';
  case SOURCE_LIMIT_64K:
    return length == 65536;
  case SOURCE_LIMIT_1M:
    return length == 1000000;
  default:
    return false;
  }
}

bool read_source(const char *path, flaw active, bytes *source) {
  FILE *file = fopen(path, "rb");
  if (!file)
    return false;
  bool hidden = false, ascii = true;
  size_t column = 0;
  for (int byte;
       (byte = getc(file)) != EOF && !ends_source(active, byte, column, source->length);) {
    column = byte == '\n' ? 0 : column + 1;
    hidden = column > 0 && (hidden || (active == HASH_HIDES_LINE && byte == '#') ||
                            (active == LINE_LIMIT && column > 65536));
    ascii = ascii && byte < 128;
    if (!hidden)
      bytes_append_byte(source, (char)(active == SEVEN_BIT_SOURCE ? byte & 127 : byte));
  }
  const bool readable = !ferror(file);
  fclose(file);
  if (active == DROPS_LAST_BYTE && source->length > 0)
    source->length--;
  return readable && (ascii || active != ASCII_SOURCE_ONLY) &&
         (source->length > 0 || active != REFUSES_EMPTY_SOURCE);
}
