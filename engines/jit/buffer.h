// Machine code while it is being written.
#ifndef BF_JIT_BUFFER_H
#define BF_JIT_BUFFER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// A failed allocation sticks, and later bytes are dropped, so that the writer checks just once.
typedef struct {
  unsigned char *bytes;
  size_t length;
  size_t capacity;
  bool out_of_memory;
} Buffer;

bool bf_buffer_grow(Buffer *buffer);

static inline void put_byte(Buffer *buffer, unsigned byte) {
  if (buffer->length < buffer->capacity || bf_buffer_grow(buffer))
    buffer->bytes[buffer->length++] = (unsigned char)byte;
}

// Little-endian.
static inline void put_number(Buffer *buffer, uint64_t number, unsigned size) {
  for (unsigned i = 0; i < size; i++)
    put_byte(buffer, (unsigned)(number >> 8 * i));
}

#endif
