// Terminal colours. Where colour is off, every code is the empty string.
#ifndef SUPPORT_COLOUR_H
#define SUPPORT_COLOUR_H

#include <stdbool.h>

typedef struct {
  const char *red, *green, *yellow, *bold, *dim, *reset;
} Palette;

// True for a terminal, unless NO_COLOR is set or TERM is "dumb".
bool wants_colour(int descriptor);

Palette make_palette(bool colour);

#endif
