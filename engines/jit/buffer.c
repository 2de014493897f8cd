#include "jit/buffer.h"

#include <stdlib.h>

// An unconditional jump reaches 128 MiB on AArch64, and more on x86-64.
enum { FIRST_CAPACITY = 1 << 12, MAX_CAPACITY = 1 << 27 };

bool bf_buffer_grow(Buffer *buffer) {
  const size_t capacity = buffer->capacity ? buffer->capacity * 2 : FIRST_CAPACITY;
  const bool possible = !buffer->out_of_memory && capacity <= MAX_CAPACITY;
  unsigned char *bytes = possible ? realloc(buffer->bytes, capacity) : NULL;
  if (!bytes) {
    buffer->out_of_memory = true;
    return false;
  }
  buffer->bytes = bytes;
  buffer->capacity = capacity;
  return true;
}
