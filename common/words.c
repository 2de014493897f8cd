// Whole numbers, and "did you mean".
#include "words.h"

#include <errno.h>
#include <stdlib.h>

enum { LONGEST_NAME = 48 };

bool bf_read_number(const char **text, uint64_t *number) {
  // strtoull alone would accept blanks and a sign.
  if (**text < '0' || **text > '9')
    return false;
  char *end;
  errno = 0;
  *number = strtoull(*text, &end, 10);
  *text = end;
  return errno == 0;
}

// Case, and '_' for '-', are the commonest slips, so they cost nothing.
static int fold(char letter) {
  if (letter == '_')
    return '-';
  return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

static size_t smaller(size_t a, size_t b) {
  return a < b ? a : b;
}

// Edits to turn one into the other, where swapping two neighbours counts as one.
static size_t distance(const char *word, size_t word_length, const char *name, size_t name_length) {
  unsigned char table[LONGEST_NAME + 1][LONGEST_NAME + 1] = {{0}};
  for (size_t i = 0; i <= word_length; i++) {
    for (size_t j = 0; j <= name_length; j++) {
      size_t best = i + j;
      if (i > 0 && j > 0) {
        best = smaller(table[i - 1][j], table[i][j - 1]) + 1;
        best =
            smaller(best, (size_t)table[i - 1][j - 1] + (fold(word[i - 1]) != fold(name[j - 1])));
      }
      if (i > 1 && j > 1 && word[i - 1] == name[j - 2] && word[i - 2] == name[j - 1])
        best = smaller(best, table[i - 2][j - 2] + 1U);
      table[i][j] = (unsigned char)best;
    }
  }
  return table[word_length][name_length];
}

const char *bf_suggest(const char *word, const char *const *names) {
  const size_t length = strlen(word);
  if (length == 0 || length > LONGEST_NAME)
    return NULL;

  const char *closest = NULL;
  size_t least = (length + 1) / 3 + 1;
  for (; *names; names++) {
    const size_t name_length = strlen(*names);
    if (name_length > LONGEST_NAME)
      continue;
    size_t edits = distance(word, length, *names, name_length);
    if (length >= 3 && strncmp(word, *names, length) == 0)
      edits = smaller(edits, 1);
    if (edits < least) {
      least = edits;
      closest = *names;
    }
  }
  return closest;
}
