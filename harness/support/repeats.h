// Finds the stretches of a text in which a short piece stands over and over.
#ifndef SUPPORT_REPEATS_H
#define SUPPORT_REPEATS_H

#include "support/bytes.h"

typedef struct {
  const char *text; // within the whole
  size_t length;
  size_t count; // 1 for what lies between repetitions
} Piece;

typedef struct {
  Piece *items; // for the caller to free
  size_t count;
} PieceList;

// Cuts the whole text into pieces. A repetition has at least `fewest` copies.
PieceList find_repeats(const Bytes *whole, size_t fewest);

#endif
