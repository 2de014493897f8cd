#include "inputs.h"
#include <stdlib.h>
#include <string.h>

int random_below(uint32_t *state, int bound) {
  *state = *state * 1664525U + 1013904223U;
  return (int)(((uint64_t)*state * (uint64_t)bound) >> 32);
}

void append_random(Bytes *text, uint32_t *state, const char *alphabet, int length) {
  const int choices = (int)strlen(alphabet);
  for (int i = 0; i < length; i++)
    bytes_append_byte(text, alphabet[random_below(state, choices)]);
}

void append_words(Bytes *text, int count) {
  uint32_t state = 3;
  for (int i = 0; i < count; i++) {
    append_random(text, &state, "abcdefghijklmnopqrstuvwxyz", 1 + random_below(&state, 9));
    bytes_append(text, "  ", random_below(&state, 8) == 0 ? 2 : 1);
  }
  bytes_append_byte(text, '\n');
}

int take_number(const char **input) {
  char *end = NULL;
  const long number = strtol(*input, &end, 10);
  *input = end + 1;
  return (int)number;
}
