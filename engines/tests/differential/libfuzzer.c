// The libFuzzer target for the source decoder, the parser, the optimizer and the engines.
// The input is a dialect's seed, a few bytes for the program to read, and a program file.
#include "compare.h"

#include <stdlib.h>
#include <string.h>

enum { SEED_BYTES = 2, INPUT_BYTES = 6, HEADER_BYTES = SEED_BYTES + INPUT_BYTES };

// NOLINTBEGIN(readability-redundant-declaration): libFuzzer has no header for C
size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t capacity);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
// NOLINTEND(readability-redundant-declaration)

// Random bytes seldom make a loop worth optimizing, so now and then a piece of a generated
// program is spliced in. libFuzzer then bends it in ways that the generator never would.
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed) {
  enum { ONE_IN = 8 };
  if (seed % ONE_IN != 0 || size < HEADER_BYTES)
    return LLVMFuzzerMutate(data, size, capacity);
  static FuzzCase made;
  const bf_dialect dialect = fuzz_dialect(seed);
  fuzz_generate(seed, &dialect, &made);
  const size_t at = HEADER_BYTES + seed / ONE_IN % (size - HEADER_BYTES + 1);
  const size_t length = made.source_length < capacity - at ? made.source_length : capacity - at;
  memcpy(data + at, made.source, length);
  return at + length > size ? at + length : size;
}

// Unless the file is to stay as it is, drops each ']' that has no partner and adds those missing.
static void take_source(FuzzCase *trial, const char *text, size_t length, bool balanced) {
  size_t depth = 0;
  trial->source_length = 0;
  for (size_t i = 0; i < length && i < FUZZ_MAX_SOURCE / 2; i++) {
    if (balanced && text[i] == ']' && depth == 0)
      continue;
    depth += (size_t)(text[i] == '[') - (text[i] == ']');
    trial->source[trial->source_length++] = text[i];
  }
  for (; balanced && depth > 0; depth--)
    trial->source[trial->source_length++] = ']';
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  if (size <= HEADER_BYTES)
    return 0;
  size_t length = size - HEADER_BYTES;
  char *text = malloc(length);
  if (!text ||
      (memcpy(text, data + HEADER_BYTES, length), bf_decode_source(&text, &length)) != BF_OK)
    abort();
  if (bf_locate(text, length, length / 2).line_end > length)
    abort();

  static FuzzCase trial;
  Execution current = {.seed = (uint64_t)data[0] << 8 | data[1], .trial = &trial};
  trial.dialect = fuzz_dialect(current.seed);
  trial.max_tape_bytes = 1 << 18;
  trial.endless_from = BF_NO_POSITION;
  trial.input_length = INPUT_BYTES;
  memcpy(trial.input, data + SEED_BYTES, INPUT_BYTES);
  take_source(&trial, text, length, data[0] != 0);
  free(text);
  if (!case_passes(&current, &(Tally){0}))
    abort();
  return 0;
}
