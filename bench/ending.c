#include "ending.h"

#include <string.h>

enum { MAX_QUOTED_ERROR = 300 };

char *describe_ending(const process_result *run) {
  bytes text = {0};
  process_describe(&text, run);
  const char *line = bytes_text(&run->errors);
  line += strspn(line, " \r\n");
  const size_t length = strcspn(line, "\r\n");
  if (length > 0)
    bytes_format(&text, ": %.*s", length < MAX_QUOTED_ERROR ? (int)length : MAX_QUOTED_ERROR, line);
  return text.data;
}
