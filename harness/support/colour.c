#include "support/support.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

bool wants_colour(int descriptor) {
  const char *refusal = getenv("NO_COLOR");
  const char *terminal = getenv("TERM");
  if ((refusal && *refusal) || (terminal && strcmp(terminal, "dumb") == 0))
    return false;
  return isatty(descriptor);
}

Palette make_palette(bool colour) {
  if (colour)
    return (Palette){"\033[31m", "\033[32m", "\033[33m", "\033[1m", "\033[2m", "\033[0m"};
  return (Palette){"", "", "", "", "", ""};
}
