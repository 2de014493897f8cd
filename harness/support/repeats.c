#include "support/support.h"

enum { LONGEST_PIECE = 64 };

// The shortest piece that stands at least `fewest` times at the start of the text, or one byte.
static Piece repetition_at(const char *text, size_t room, size_t fewest) {
  for (size_t length = 1; length <= LONGEST_PIECE && length * fewest <= room; length++) {
    size_t end = length;
    while (end < room && text[end] == text[end - length])
      end++;
    if (end / length >= fewest)
      return (Piece){text, length, end / length};
  }
  return (Piece){text, 1, 1};
}

PieceList find_repeats(const Bytes *whole, size_t fewest) {
  PieceList pieces = {0};
  for (size_t at = 0; at < whole->length;) {
    const Piece next = repetition_at(whole->data + at, whole->length - at, fewest);
    Piece *last = pieces.count > 0 ? &pieces.items[pieces.count - 1] : NULL;
    if (last && last->count == 1 && next.count == 1)
      last->length++;
    else
      *APPEND(pieces.items, pieces.count) = next;
    at += next.length * next.count;
  }
  return pieces;
}
