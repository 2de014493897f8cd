// Program files as text: encodings, the "#!" line, and lines and columns.
#include "words.h"

#include <bfengine.h>
#include <stdlib.h>

bf_status bf_decode_source(char **bytes, size_t *length) {
  // Without decoding, a part of a letter in a comment could be read as a command.
  const WideEncoding *encoding = bf_marked_encoding(*bytes, *length);
  if (encoding) {
    const Decoded decoded = bf_decode_wide(*bytes, *length, *encoding);
    if (!decoded.text)
      return BF_OUT_OF_MEMORY;
    free(*bytes);
    *bytes = decoded.text;
    *length = decoded.length;
  }
  char *text = *bytes;
  const size_t mark = mark_length(text, *length);
  if (mark > 0)
    memmove(text, text + mark, *length -= mark);
  // Blanked rather than cut, so that line numbers stay those of the file.
  if (*length >= 3 && memcmp(text, "#!/", 3) == 0)
    for (size_t at = 0; at < *length && text[at] != '\n' && text[at] != '\r'; at++)
      text[at] = ' ';
  return BF_OK;
}

bf_location bf_locate(const char *source, size_t length, size_t position) {
  bf_location location = {.line = 1, .column = 1};
  if (position > length)
    position = length;
  for (size_t at = 0; at < position; at++) {
    if (ends_line(source + at, length - at)) {
      location.line++;
      location.line_start = at + 1;
    }
  }
  for (size_t at = location.line_start; at < position;
       at += column_length(source + at, length - at))
    location.column++;
  location.line_end = location.line_start;
  while (location.line_end < length && source[location.line_end] != '\n' &&
         source[location.line_end] != '\r')
    location.line_end++;
  return location;
}
